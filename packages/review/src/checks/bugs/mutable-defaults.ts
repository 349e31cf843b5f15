import type { TreeNode } from '@qvac/code/syntax/tree';
import { code } from '@qvac/core/text/words';
import { at, type Check } from '../check.js';

/** Whether the function changes the value, or lets it out where others can. */
function changesOrLeaks(body: TreeNode | undefined, name: string): boolean {
  return (body?.find('identifier') ?? []).some(({ text, role, parent }) => {
    if (text !== name || !parent) return false;
    if (role === 'object')
      return /^(append|extend|insert|add|update|setdefault|pop\w*|remove|discard|clear|sort|reverse)$/.test(
        parent.field('attribute')?.text ?? '',
      );
    if (parent.type === 'subscript') return parent.role === 'left' || parent.parent?.type === 'delete_statement';
    return (
      parent.type === 'return_statement' ||
      parent.type === 'augmented_assignment' ||
      (role === 'right' && parent.field('left')?.type === 'attribute')
    );
  });
}

export const mutableDefaults: Check = {
  rules: {
    'bugs/mutable-default': {
      severity: 'medium',
      confidence: 95,
      summary: 'A Python parameter defaults to a list, dict or set. Low if the function only reads it.',
    },
  },
  *inFile({ python }) {
    for (const parameter of python?.nodes('default_parameter', 'typed_default_parameter') ?? []) {
      const [name, value] = [parameter.field('name')?.text ?? '', parameter.field('value')];
      if (
        !value ||
        !(
          /^(list|dictionary|set)(_comprehension)?$/.test(value.type) ||
          /^(list|dict|set|defaultdict|deque)\(/.test(value.text)
        )
      )
        continue;
      const isShared =
        changesOrLeaks(parameter.closest('function_definition')?.field('body'), name) &&
        !/^_|cache|memo/.test(name) &&
        !/^(\w+\.)?(Mapping|Sequence|Iterable|Collection|AbstractSet)\b/.test(parameter.field('type')?.text ?? '');
      yield {
        ...at(parameter),
        rule: 'bugs/mutable-default',
        ...(!isShared && { severity: 'low' }),
        message: `The default of ${code(name)} is made once and shared by every call, so what one call adds, the next one sees.`,
        fix: `Default to \`None\`, and create ${code(value.text)} inside the function.`,
      };
    }
  },
};
