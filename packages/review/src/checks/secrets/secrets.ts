import { roleOf } from '@qvac/code/files/role';
import { SECRET_KINDS, type Secret } from '@qvac/core/secrets/find';
import { sha256 } from '@qvac/core/text/digest';
import { squeezed } from '@qvac/core/text/words';
import type { Hit, Rule } from '../check.js';

export const SECRET_RULES: Record<string, Rule> = Object.fromEntries(
  SECRET_KINDS.map((kind) => [
    `secrets/${kind}`,
    {
      severity: 'critical',
      confidence: 90,
      exact: true,
      summary: `A credential that secretlint's \`${kind}\` rule knows. Low where it looks like a sample.`,
    },
  ]),
);

const PLACEHOLDER = /example|x{6}|0{10}|123456789|your[-_]|placeholder|changeme|\$\{|<\w+>/i;
const LOCAL_LOGIN = /:\/\/[^@]*@(localhost|127\.0\.0\.1|[\w-]+)(:\d+)?(\/|$|["'\s])|:\/\/\w+:(\w*pass(word)?|secret)@/i;

export function secretHit(path: string, { kind, line, endLine, values: [matched, reported = matched] }: Secret): Hit {
  const isLogin = /basicauth|database/.test(kind);
  // A host such as db.example.com does not make the password a sample.
  const isSample = isLogin
    ? LOCAL_LOGIN.test(matched) || PLACEHOLDER.test(matched.replace(/@.*/, ''))
    : kind !== 'privatekey' && PLACEHOLDER.test(matched);
  const harmless = isSample || (roleOf(path) === 'test' && (isLogin || kind === 'privatekey'));
  return {
    rule: `secrets/${kind}`,
    line,
    endLine,
    key: sha256(squeezed(reported)),
    ...(harmless && { severity: 'low', confidence: 50 }),
    message: `A credential (${kind}) is committed here${harmless ? ', though it looks like a sample' : ''}.`,
    fix: 'Revoke it, since git history keeps it, and read the new one from the environment or a secret store.',
  };
}
