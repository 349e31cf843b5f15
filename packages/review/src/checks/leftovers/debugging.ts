import type { Language } from '@qvac/code/files/language';
import { dottedName, parentOf } from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';
import { callsIn, unaliased } from '@qvac/code/syntax/tree-calls';
import { code } from '@qvac/core/text/words';
import { at, type Check, type Hit } from '../check.js';

const BREAKPOINTS: Partial<Record<Language, RegExp>> = {
  python: /^(breakpoint|(i?pdb|pudb|pytest)\.set_trace)$/,
  ruby: /^binding\.(pry|irb|break)$/,
  php: /^(dd|xdebug_break)$/,
  csharp: /Debugger\.Launch$/,
};

const breakpoint = (place: ReturnType<typeof at>, text: string): Hit => ({
  ...place,
  rule: 'leftovers/debugger',
  message: `${code(text)} stops the program for a debugger.`,
  fix: 'Remove it.',
});

/** An empty suggestion deletes the line, where the statement is all that it holds. */
const deletion = (file: SourceFile, line: number, text: string): { suggestion?: string } =>
  file.lines()[line - 1]?.trim() === text ? { suggestion: '' } : {};

export const debugging: Check = {
  rules: {
    'leftovers/debugger': {
      severity: 'medium',
      confidence: 100,
      summary: 'A `debugger` statement, or a breakpoint in Python, Ruby, PHP or C#.',
    },
    'leftovers/console-log': { severity: 'low', confidence: 70, summary: 'A `console.log` in product code.' },
  },
  *inFile(file) {
    const { script, tree } = file;
    const pattern = tree && BREAKPOINTS[tree.language];
    for (const { callee, node } of tree && pattern ? callsIn(tree) : [])
      if (tree && pattern?.test(unaliased(tree, callee))) yield breakpoint(at(node), node.text);
    for (const word of tree?.language === 'ruby' ? tree.nodes('identifier') : [])
      if (
        /^(byebug|debugger)$/.test(word.text) &&
        /^(body_statement|program|then|block_body|if_modifier)$/.test(word.parent?.type ?? '')
      )
        yield breakpoint(at(word), word.text);
    if (!script) return;
    for (const node of script.nodes('DebuggerStatement')) {
      const standsAlone = /^(BlockStatement|Program)$/.test(parentOf(node)?.type ?? '');
      yield {
        ...breakpoint(at(node), 'debugger'),
        ...(standsAlone && deletion(file, at(node).line, script.source(node))),
      };
    }
    if (file.role !== 'product' || file.text.startsWith('#!') || /(^|\/)(cli|bin|logg(er|ing))[/.]/.test(file.path))
      return;
    for (const call of script.nodes('CallExpression')) {
      if (dottedName(call.callee) === 'console.log')
        yield {
          ...at(call),
          rule: 'leftovers/console-log',
          message: '`console.log` is left in product code.',
          fix: "Remove it, or use the project's logger.",
        };
    }
  },
};
