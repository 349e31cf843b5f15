import { GitHub } from '@qvac/core/github/client';
import { expect, it } from 'vitest';
import { listen, sendJson } from './stand-ins/server.js';

const clientOf = (url, patience = {}) =>
  new GitHub({ apiUrl: url, graphqlUrl: `${url}/graphql`, serverUrl: url, owner: 'o', repo: 'r' }, patience);

it('refuses a list in which an item arrived between two pages', async () => {
  const checks = Array.from({ length: 150 }, (_, id) => ({ id }));
  const url = await listen((request, _, response) => {
    if (request.url.includes('page=2')) {
      checks.unshift({ id: 150 });
      return sendJson(response, 200, { total_count: checks.length, checks: checks.slice(100) });
    }
    const link = `<${url}/checks?page=2>; rel="next"`;
    sendJson(response, 200, { total_count: checks.length, checks: checks.slice(0, 100) }, { link });
  });
  await expect(clientOf(url).list('/checks', {}, 'checks')).rejects.toThrow('only 150 of the 151');
});

it('pauses between writes once there are many', async () => {
  const times = [];
  const url = await listen((_request, _body, response) =>
    sendJson(response, 200, { n: times.push(performance.now()) }),
  );
  const github = clientOf(url, { betweenWritesMs: 200 });
  for (let n = 0; n < 21; n++) await github.set('PATCH', '/issues/1', {});
  expect(times[20] - times[19]).toBeGreaterThanOrEqual(190);
});
