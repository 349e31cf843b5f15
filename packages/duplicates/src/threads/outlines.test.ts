import { expect, onTestFinished, test } from 'vitest';
import { SharedOutlines } from './outlines.js';

function threadOn(channel) {
  const outlines = new SharedOutlines();
  outlines.join(channel);
  onTestFinished(() => outlines.leave());
  return outlines;
}

test('an outline reaches the threads of its pool without a turn of the event loop, and no others', () => {
  const [teller, peer, stranger] = ['one pool', 'one pool', 'another'].map(threadOn);
  teller.set('a.js', 'its outline');
  expect([peer.get('a.js'), stranger.get('a.js')]).toEqual(['its outline', undefined]);
  expect([teller.parsed, peer.parsed]).toEqual([['a.js'], []]);
});
