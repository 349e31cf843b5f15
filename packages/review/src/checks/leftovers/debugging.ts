import { dottedName, parentOf } from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';
import { code } from '@qvac/core/text/words';
import { at, type Check, type Hit } from '../check.js';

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
      summary: 'A `debugger` statement or Python breakpoint.',
    },
    'leftovers/console-log': { severity: 'low', confidence: 70, summary: 'A `console.log` in product code.' },
  },
  *inFile(file) {
    const { script, python } = file;
    for (const call of python?.nodes('call') ?? [])
      if (/^(breakpoint|i?pdb\.set_trace)\(\)$/.test(call.text)) yield breakpoint(at(call), call.text);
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
