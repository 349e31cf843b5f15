import { parseConfig } from '@qvac/core/config/load';
import { testRepository } from '@qvac/core/testing/repository';
import { gatherChange } from '../change/change.js';
import { selectRange } from '../change/selection.js';
import { reviewChange } from '../review.js';

/** Reviews the change from one set of files to another. */
export async function reviewOf(
  base,
  head,
  { config = '', branches = ['main', 'change'], options = {}, ...proposal } = {},
) {
  const { repository, git, commit } = testRepository(base);
  if (branches[0] !== 'main') git('branch', branches[0]);
  git('switch', '-q', '-C', branches[1]);
  commit(head);
  return reviewChange(
    await gatherChange(selectRange(repository, { base: branches[0] }), parseConfig(config, 'qvac.yml'), proposal),
    options,
  );
}

export const loud = ({ findings }) => findings.filter(({ severity }) => !['low', 'info'].includes(severity));
export const rulesOf = async (base, head, options?) =>
  loud(await reviewOf(base, head, options)).map(({ rule }) => rule);

/** Each loud finding as one line: its rule, its places and its message. */
export const linesOf = async (base, head, options?) =>
  loud(await reviewOf(base, head, options)).map(
    (found) =>
      `${found.rule} ${[found, ...(found.related ?? [])].map(({ file, line }) => `${file}:${line}`).join(' ')} ${found.message}`,
  );
