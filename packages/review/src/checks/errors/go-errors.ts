import { posix } from 'node:path';
import type { Codebase } from '@qvac/code/modules/codebase';
import type { SourceFile } from '@qvac/code/source-file';
import type { TreeNode } from '@qvac/code/syntax/tree';
import { code } from '@qvac/core/text/words';
import { at, type Check, type Hit, hasComment } from '../check.js';
import { stakesOf } from './stakes.js';

const FALLIBLE =
  /^(os\.(Open\w*|Create|ReadFile|WriteFile|Rename|ReadDir)|(io|ioutil)\.(ReadAll|ReadFile|WriteFile)|(json|yaml|xml)\.Unmarshal|json\.NewDecoder\(.*\)\.Decode|strconv\.(Atoi|Parse\w+)|time\.Parse\w*|url\.Parse|sql\.Open|http\.(Get|Post|NewRequest\w*|ListenAndServe)|(\w+\.)*(db|tx|DB|rows?)\.(Exec\w*|Query(Context)?|Commit|Begin\w*|Scan))$/;

/** What follows the parameters in a function's first line. */
function resultsIn(line: string, name: string): string {
  let depth = 0;
  for (let at = line.indexOf(`${name}(`) + name.length; at < line.length; at++) {
    depth += Number(line[at] === '(') - Number(line[at] === ')');
    if (!depth) return line.slice(at + 1);
  }
  return '';
}

/** Whether every function of this name in the file's package has `error` as its last result. */
function returnsError(file: SourceFile, codebase: Codebase, callee: string): boolean {
  const [, qualifier, name] = /^(?:(\w+)\.)?(?:\w+\.)*(\w+)$/.exec(callee) ?? [];
  if (
    !name ||
    file.go?.nodes('import_spec').some(({ text }) => new RegExp(`^${qualifier}\\s|[/"]${qualifier}"$`).test(text))
  )
    return false;
  const siblings = codebase.snapshot
    .paths()
    .filter((path) => path.endsWith('.go') && posix.dirname(path) === posix.dirname(file.path));
  codebase.snapshot.preload(siblings);
  const declaration = new RegExp(
    qualifier ? `^(?:func \\([^)]*\\) |\\t)${name}\\(.*\\) .*$` : `^func ${name}\\(.*$`,
    'gm',
  );
  const found = siblings.flatMap((path) => codebase.snapshot.read(path)?.match(declaration) ?? []);
  return found.length > 0 && found.every((line) => /\berror\)?( \{.*)?$/.test(resultsIn(line, name)));
}

/** The call whose last result a statement throws away. */
function discardedCall(statement: TreeNode): TreeNode | undefined {
  const values =
    statement.type === 'expression_statement'
      ? statement.children
      : statement.field('left')?.children.at(-1)?.text === '_'
        ? statement.field('right')?.children
        : [];
  return values?.length === 1 && values[0]?.type === 'call_expression' ? values[0] : undefined;
}

const discarded = (node: TreeNode, message: string): Hit => ({
  ...at(node),
  rule: 'errors/discarded-go-error',
  message,
  fix: 'Check it and return it, or say in a comment why it cannot matter.',
});

export const goErrors: Check = {
  rules: {
    'errors/discarded-go-error': {
      severity: 'medium',
      confidence: 85,
      summary:
        'A Go error is thrown away with no comment. Low where `_ =` shows that it is on purpose and nothing is written.',
    },
  },
  roles: ['product'],
  *inFile(file, codebase) {
    for (const statement of file.go?.nodes('expression_statement', 'short_var_declaration', 'assignment_statement') ??
      []) {
      const callee = discardedCall(statement)?.field('function')?.text;
      if (!callee || hasComment(file, statement)) continue;
      const isKnown = FALLIBLE.test(callee);
      const usesValue = statement.field('left')?.children.some(({ text }) => text !== '_');
      const stakes = stakesOf(callee);
      const isBlankedWrite = stakes === 'write' && statement.field('left')?.text === '_';
      if (!isKnown && !isBlankedWrite && (stakes === 'best-effort' || !returnsError(file, codebase, callee))) continue;
      const matters =
        isKnown ||
        (stakes === 'write' && !/Write/.test(callee)) ||
        (!callee.includes('.') && (usesValue || statement.type === 'expression_statement'));
      yield {
        ...discarded(
          statement,
          `The error from ${code(callee, 80)} is discarded, so a failure goes unnoticed${usesValue ? ' and the zero value is used' : ''}.`,
        ),
        key: callee,
        ...(!matters && { severity: 'low' }),
      };
    }
    for (const check of file.go?.nodes('if_statement') ?? []) {
      if (
        check.field('condition')?.shape === '(err != nil)' &&
        !check.field('consequence')?.children.length &&
        !hasComment(file, check)
      )
        yield discarded(check, 'The error is tested, and then nothing is done with it.');
    }
  },
};
