import { hash } from 'node:crypto';

/**
 * A number from 0 up to 1 that is always the same for the same words. The simulation draws its waits
 * from the ids of things, so it remembers nothing and carries on from any state.
 */
export const randomFor = (words: string) => hash('sha1', words, 'buffer').readUInt32BE() / 2 ** 32;

export const between = (least: number, most: number, words: string) =>
  least + randomFor(words) * (most - least);

export function oneOf<T>(choices: readonly T[], words: string): T {
  const choice = choices[Math.floor(randomFor(words) * choices.length)];
  if (choice === undefined) throw new RangeError(`The demo has nothing to choose from for ${words}.`);
  return choice;
}
