import { type Command, InvalidArgumentError } from 'commander';

/** Adds a command with `--json` and the examples its `--help` shows. */
export function addCommand(parent: Command, usage: string, summary: string, examples: string[]): Command {
  return parent
    .command(usage)
    .description(summary)
    .option('--json', 'print the result as JSON on standard output')
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}

/** The noun that several verbs share, such as `policy`. */
export const commandGroup = (program: Command, noun: string, summary: string) =>
  program.command(noun).description(summary);

/** An action that is in a module which loads only when the command runs. */
export const lazily =
  <Name extends string>(
    load: () => Promise<Record<NoInfer<Name>, (...args: never[]) => unknown>>,
    name: Name,
  ) =>
  async (...args: unknown[]) => {
    await (await load())[name](...(args as never[]));
  };

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

/** Collects a repeated `--flag NAME=VALUE`. */
export function pairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const split = text.indexOf('=');
  const name = text.slice(0, Math.max(0, split)).trim();
  if (!name) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is given twice.`);
  return { ...earlier, [name]: text.slice(split + 1).trim() };
}
