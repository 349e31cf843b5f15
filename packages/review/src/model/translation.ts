import type { Claude } from '@qvac/core/claude/client';
import { data, inLanguage, prompt } from '@qvac/core/claude/prompts';
import type { Finding } from '@qvac/core/findings';
import * as z from 'zod';

const MAX_FINDINGS = 40;
const schema = z.object({ translations: z.array(z.object({ number: z.int(), message: z.string(), fix: z.string() })) });

const quotedIn = (text = ''): string => String(text.match(/`[^`]*`/g)?.sort());

/** The model's translation of local findings, by id. One that changes any quoted code is left out. */
export async function translationsOf(
  findings: Finding[],
  claude: Claude,
  language: string,
): Promise<Map<string, Pick<Finding, 'message' | 'fix'>>> {
  const asked = findings.slice(0, MAX_FINDINGS);
  const text = data(
    'findings',
    JSON.stringify(asked.map(({ message, fix = '' }, n) => ({ number: n + 1, message, fix }))),
  );
  const { value } = await claude.ask({
    tier: 'small',
    instructions: `${prompt('review', 'translate')}\n\n${inLanguage(language)}`,
    text,
    schema,
  });
  return new Map(
    (value?.translations ?? []).flatMap(({ number, message, fix }) => {
      const own = asked[number - 1];
      return own && message && quotedIn(message) === quotedIn(own.message) && quotedIn(fix) === quotedIn(own.fix)
        ? [[own.id, { message, fix: fix || undefined }] as const]
        : [];
    }),
  );
}
