import type { Policy } from './policy.ts';
import { oncePerPolicy } from './policy-index.ts';

/** Lower case without accents. A comma or a full stop stays, as a word of its own, so that "no, gun" denies nothing. */
const spaced = (words: string) =>
  words
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[,.;:!?\n]+/g, ' . ')
    .replace(/[^\p{L}\p{N}.]+/gu, ' ')
    .trim();

const listed = oncePerPolicy((policy) =>
  [...new Set([...policy.dangerWords, ...policy.tickets.dangerWords])].map((word) => ({
    word,
    // A phrase is the same across a comma or the end of a line.
    pattern: new RegExp(`(?<= )${spaced(word).split(/[ .]+/).join('(?: \\.)* ')}(?:e?s)?(?= )`, 'gu'),
  })),
);

/** As call takers note an answer: "no weapons", "neg gun". */
const DENIAL = / (no|neg|negative|without) $/;

/** The policy's danger words in a text, as whole words or their plurals. `trusted` text may deny one. */
export function dangerWordsIn(policy: Policy, text: string, trusted = false): string[] {
  const written = ` ${spaced(text)} `;
  const isSaid = ({ index }: RegExpExecArray) =>
    !trusted || !DENIAL.test(written.slice(Math.max(0, index - 12), index));
  return listed(policy).flatMap(({ word, pattern }) =>
    [...written.matchAll(pattern)].some(isSaid) ? word : [],
  );
}
