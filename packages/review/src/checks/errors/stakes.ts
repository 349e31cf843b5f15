import { wordsOf } from '@qvac/core/text/words';

const WRITES = new Set(
  'save write insert update upsert create commit charge pay refund transfer send post put patch publish store persist upload submit record enqueue migrate execute exec append sync rename'.split(
    ' ',
  ),
);
const BEST_EFFORT = new Set(
  'close destroy dispose abort cancel unlink rm rmdir rmtree remove cleanup clean clear kill stop disconnect release rollback focus blur play pause track log logger console cache storage clipboard analytics telemetry metrics prefetch preload mkdir chmod parse stat access require resolve import scroll set'.split(
    ' ',
  ),
);

/** What is lost if a call of this name fails unseen. */
export function stakesOf(callee: string): 'write' | 'best-effort' | 'unknown' {
  if (wordsOf(callee).some((word) => BEST_EFFORT.has(word))) return 'best-effort';
  return wordsOf(callee.split('.').at(-1) ?? '').some((word) => WRITES.has(word)) ? 'write' : 'unknown';
}
