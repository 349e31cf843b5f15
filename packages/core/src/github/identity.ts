import type { GitHub } from './client.js';
import { hasStatus } from './failures.js';

/** GraphQL names an app `name` where REST says `name[bot]`. */
export const restLogin = (actor: { login: string; __typename?: string } | null): string =>
  !actor ? 'ghost' : actor.__typename === 'Bot' && !actor.login.endsWith('[bot]') ? `${actor.login}[bot]` : actor.login;

const logins = new WeakMap<GitHub, string>();

async function lookUp(github: GitHub): Promise<string> {
  try {
    return (await github.get<{ login: string }>('//user')).login;
  } catch (error) {
    if (!hasStatus(error, 403, 404)) throw error;
  }
  // An installation token may not ask REST who it is, but GraphQL answers.
  try {
    const { viewer } = await github.graphql<{ viewer: { login: string } }>('query { viewer { login } }', {});
    return restLogin({ login: viewer.login, __typename: 'Bot' });
  } catch (error) {
    if (!hasStatus(error, 403, 404, 422)) throw error;
    return 'github-actions[bot]';
  }
}

/** The login under which this token writes. */
export async function ownLogin(github: GitHub): Promise<string> {
  const login = logins.get(github) ?? (await lookUp(github));
  logins.set(github, login);
  return login;
}
