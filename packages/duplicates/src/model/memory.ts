import type { Claude } from '@qvac/core/claude/client';
import { data } from '@qvac/core/claude/prompts';
import type { Question } from '@qvac/core/claude/question';
import { type Place, placeText } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { digest } from '@qvac/core/text/digest';
import { clip } from '@qvac/core/text/words';
import type { Register } from '../register/format.js';

/** Asks each question once. Answers live in the register, under a digest of all that was asked. */
export class Memory {
  readonly failures: string[] = [];

  constructor(
    readonly claude: Claude,
    private readonly snapshot: Snapshot,
    private readonly earlier: Register['answers'],
    readonly kept: Register['answers'] = {},
  ) {}

  /** `topic` starts the key, so that a scan can drop its own old answers and keep the report's. */
  async ask<T>(topic: string, question: Question<T>): Promise<T | undefined> {
    const key = `${topic} ${digest(question.tier, question.instructions, question.text)}`;
    const { value, failure } =
      key in this.earlier && question.schema.safeParse(this.earlier[key]).success
        ? { value: this.earlier[key] as T, failure: undefined }
        : await this.claude.ask(question);
    if (value === undefined) this.failures.push(failure as string);
    else this.kept[key] = value;
    return value;
  }

  /** Numbered pieces of code. They are labelled without line numbers, so that an edit above them asks nothing again. */
  async quote(places: (Place & { name: string })[]): Promise<string> {
    for (const file of new Set(places.map((place) => place.file)))
      await this.claude.masker.learn(file, this.snapshot.read(file) ?? '');
    return places
      .map(({ file, line, endLine, name }, n) =>
        data(
          `${n + 1}: ${name} in ${placeText({ file })}`,
          clip(
            this.claude.masker.text(
              (this.snapshot.read(file) ?? '')
                .split('\n')
                .slice(line - 1, endLine)
                .join('\n'),
            ),
            4000,
          ),
        ),
      )
      .join('\n');
  }
}
