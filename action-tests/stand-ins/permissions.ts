import { Refusal } from './server.js';

/** The permission behind each route, from GitHub's list of those that an installation token needs. Any one will do. */
const SCOPES = [
  [/^\/user$|\/collaborators\//, []],
  [/\/check-runs$/, ['checks']],
  [/\/status$/, ['statuses']],
  [/\/actions\//, ['actions']],
  [/\/merge$|\/compare\/|\/git\/|\/commits\//, ['contents']],
  [/\/pulls/, ['pull-requests']],
  [/\/issues\/.*(comments|labels|events)/, ['issues', 'pull-requests']],
  [/\/issues/, ['issues']],
];

/** `granted` is a workflow's `permissions` block. A person's token has none, and may do anything. */
export const allows = (granted, scope, level) => !granted || ['write', level].includes(granted[scope]);

export function checkPermission(granted, method, path) {
  const [, scopes] = SCOPES.find(([pattern]) => pattern.test(path));
  if (scopes.length && !scopes.some((scope) => allows(granted, scope, method === 'GET' ? 'read' : 'write')))
    throw new Refusal(403, 'Resource not accessible by integration');
}
