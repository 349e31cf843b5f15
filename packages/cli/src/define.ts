import { type Command, Option } from 'commander';

export interface Definition {
  usage: string;
  summary: string;
  /** Beside `text` and `json`. */
  formats?: string[];
  examples: string[];
  /** It can use Claude. */
  deep?: boolean;
}

/** Adds a command with the flags that all commands take. */
export function define(parent: Command, { usage, summary, formats = [], examples, deep }: Definition): Command {
  const command = parent
    .command(usage)
    .description(summary)
    .option('-C <dir>', 'run as if started in this folder')
    .option('--config <file>', 'read this config file in place of .github/qvac.yml')
    .addOption(
      new Option('--format <format>', 'how to print the result').choices(['text', 'json', ...formats]).default('text'),
    )
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  qvac-actions ${example}`).join('\n')}`);
  return deep
    ? command
        .option(
          '--engine <engine>',
          'local (the default) or claude, which reads ANTHROPIC_API_KEY or ANTHROPIC_AUTH_TOKEN',
        )
        .option('--provider <cloud>', 'reach Claude through bedrock, vertex or foundry')
        .option('--token-budget <n>', 'the most tokens that Claude may use')
    : command;
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
