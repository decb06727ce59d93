import { createInterface } from 'node:readline/promises';
import { FileQuestion } from '../../files/tables/file-error.ts';
import { Failure } from '../terminal/failure.ts';
import { note } from '../terminal/output.ts';

const FLAGS = { dateOrder: '--date-order', sheet: '--sheet', encoding: '--encoding' };

async function ask({ question, option, choices }: FileQuestion): Promise<string> {
  const spelled = choices.map(
    ({ value, label }) =>
      `${/\W/.test(value) && option === 'sheet' ? `"${value}"` : value}${label && ` (${label})`}`,
  );
  const unanswered = new Failure(
    'usage',
    `${question} Say which with ${FLAGS[option]} ${spelled.join(' or ')}.`,
  );
  if (!process.stdin.isTTY || !process.stderr.isTTY) throw unanswered;
  note([question, ...spelled.map((choice, index) => `  ${index + 1}. ${choice}`)].join('\n'));
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt: 'Which? ' });
  terminal.prompt();
  for await (const typed of terminal) {
    const choice = choices.find(({ value }) => value === typed.trim()) ?? choices[Number(typed) - 1];
    if (choice) {
      terminal.close();
      return choice.value;
    }
    terminal.prompt();
  }
  throw unanswered;
}

/** Runs `read`, and again with the user's answer whenever the file raises a question. Off a terminal, names the flag. */
export async function askingQuestions<O extends object, T>(
  options: O,
  read: (options: O) => Promise<T>,
): Promise<T> {
  try {
    return await read(options);
  } catch (error) {
    if (!(error instanceof FileQuestion)) throw error;
    return askingQuestions({ ...options, [error.option]: await ask(error) }, read);
  }
}
