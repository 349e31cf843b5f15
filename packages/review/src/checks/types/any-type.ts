import { ancestorsOf, dottedName, keyOf, linesOf, type Node, parentOf } from '@qvac/code/javascript/nodes';
import type { Codebase } from '@qvac/code/modules/codebase';
import { code } from '@qvac/core/text/words';
import type { Check } from '../check.js';

const habits = new WeakMap<Codebase, boolean>();

/** Where `any` is everywhere, one more is no news. */
function avoidsAny(codebase: Codebase, path: string): boolean {
  const { snapshot } = codebase;
  const avoids =
    habits.get(codebase) ??
    snapshot.search([': any', 'as any', '<any>'], ['*.ts', '*.tsx']).filter((other) => other !== path).length <=
      snapshot.paths().filter((other) => /\.tsx?$/.test(other)).length / 50;
  habits.set(codebase, avoids);
  return avoids;
}

function subjectOf(node: Node): string {
  const holder = ancestorsOf(node).find(
    ({ type }) => !/^TS(TypeAnnotation|TypeReference|TypeParameterInstantiation|\w+Type)$/.test(type),
  );
  if (!holder) return '';
  return holder.type === 'TSAsExpression'
    ? dottedName(holder.expression)
    : (keyOf(holder) ?? dottedName('id' in holder && holder.id ? holder.id : holder));
}

export const anyType: Check = {
  rules: {
    'types/any': {
      severity: 'medium',
      confidence: 85,
      summary: 'A new `any`. Low where more than one file in fifty already has one, or inside a generic type.',
    },
  },
  roles: ['product'],
  *inFile(file, codebase) {
    if (file.path.endsWith('.d.ts')) return;
    for (const node of file.script?.nodes('TSAnyKeyword') ?? []) {
      // In a constraint or a rest parameter, `any` is the usual way to say "any function".
      if (
        ancestorsOf(node).some(({ type }) =>
          /^(TSTypeParameter|TSConditionalType|RestElement|TSFunctionType)$/.test(type),
        )
      )
        continue;
      const subject = subjectOf(node);
      const isWhole =
        /^TS(TypeAnnotation|AsExpression)$/.test(parentOf(node)?.type ?? '') &&
        !ancestorsOf(node)
          .slice(0, 3)
          .some(({ type }) => type === 'CatchClause');
      yield {
        ...linesOf(node),
        rule: 'types/any',
        key: subject,
        ...(!(isWhole && avoidsAny(codebase, file.path)) && { severity: 'low' }),
        message: `\`any\` switches off type checking for ${/^\w/.test(subject) ? code(subject, 60) : 'this value'} and all that is read from it.`,
        fix: 'Give the real type, or use `unknown` and narrow it.',
      };
    }
  },
};
