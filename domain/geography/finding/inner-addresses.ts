import { parseAddress } from '../address.ts';

const LEADS_IN = /,$|^(?:@|at|of|on|from|to|near|behind|outside)$/i;
const MOST_WORDS_AFTER = 3;
/** Each is looked up, at every keystroke. */
const MOST = 4;

/** The parts of a text that could be an address by themselves, each with the words around it: "Safeway 20 Elm upstairs". */
export function innerAddresses(text: string): { inner: string; around: string[] }[] {
  const words = text.trim().split(/\s+/, 30);
  const between = (from: number, to?: number) => words.slice(from, to).join(' ').replace(/,$/, '');
  const starts = [...words.keys()].filter(
    (at) => at === 0 || LEADS_IN.test(words[at - 1] ?? '') || /^\d+$/.test(words[at] ?? ''),
  );
  const cuts = Array.from({ length: MOST_WORDS_AFTER + 1 }, (_, cut) => words.length - cut);
  return cuts
    .flatMap((end) => starts.filter((start) => start + 1 < end).map((start) => [start, end] as const))
    .slice(1)
    .map(([start, end]) => ({
      inner: between(start, end),
      around: [between(0, start).replace(/ (?:at|@)$/i, ''), between(end)].filter(Boolean),
    }))
    .filter(({ inner }) => parseAddress(inner).kind !== 'place')
    .slice(0, MOST);
}
