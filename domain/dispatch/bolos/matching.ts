import type { Ledger } from '../../ledger/ledger.ts';
import { squashed } from '../../ledger/text.ts';
import { plateOf, type Vehicle } from '../incidents/descriptions.ts';
import { ACTIVE_BOLOS, type Bolo, Bolos } from './bolo.ts';

/** A shorter plate would be found in too many ordinary words. */
const SHORTEST_PLATE_IN_TEXT = 4;

export const activeBolos = (ledger: Ledger) =>
  ledger.list(Bolos, ACTIVE_BOLOS).filter(({ expiresAt }) => expiresAt > ledger.at);

/** Each word, and each pair of neighbours, since "ABC 123" is one plate. Only those with a digit, to spare most calls a read. */
function platesIn(text: string): string[] {
  const words = text.split(/[^\p{L}\p{N}]+/u).map(squashed);
  return words
    .flatMap((word, i) => [word, word + (words[i + 1] ?? '')])
    .filter((word) => word.length >= SHORTEST_PLATE_IN_TEXT && /\d/.test(word));
}

/** The active BOLOs whose plate is on one of these vehicles, or in these words. */
export function bolosMatching(ledger: Ledger, vehicles: readonly Vehicle[] = [], text = ''): Bolo[] {
  const plates = new Set([...vehicles.map(plateOf).filter(Boolean), ...platesIn(text)]);
  return plates.size === 0 ? [] : activeBolos(ledger).filter(({ vehicle }) => plates.has(plateOf(vehicle)));
}
