import { parseAddress, readingsOf } from './address.ts';
import { isDirection, spellStreet } from './street.ts';

const BEARING = /^\s*((?:north|south)?(?:east|west)?|[ns]?[ew]?) of (?=\S)/i;
const JOINED = /[@/&](?!2\b)| (?:at|and) /i;
const wordsOf = (text: string): string[] => text.toUpperCase().match(/[\p{L}\d]+/gu) ?? [];

/** The words after a house's street: "rear" in "12 Elm St rear". */
function wordsAfter(piece: string): string {
  const [, shorter] = readingsOf(piece);
  if (!shorter) return '';
  const words = piece.trim().split(/\s+/);
  const end = words.findIndex(
    (_, at) => JSON.stringify(parseAddress(words.slice(0, at).join(' '))) === JSON.stringify(shorter),
  );
  return end > 0 ? words.slice(end).join(' ') : '';
}

/** An apartment is said apart, and a quadrant after a comma is the street's. */
function saysSomething(piece: string): boolean {
  const address = parseAddress(piece);
  return (
    address.kind !== 'place' || (spellStreet(address.street) !== '' && !isDirection(address.street.name))
  );
}

/**
 * What is written beside an address and is no part of it: "Walmart at …", "north of …", "… rear door". The map's
 * spelling replaces the address wherever it is shown, so whatever is not picked out here is never read to a unit.
 * A remark that only repeats words of `shown` is left out.
 */
export function remarksIn(text: string, shown = ''): string[] {
  const { kind } = parseAddress(text);
  const isNumbered = kind === 'house' || kind === 'block';
  const pieces = text.split(/[,;()]/).flatMap((piece) => (isNumbered ? piece.split(JOINED) : piece));
  const at = kind === 'place' ? 0 : pieces.findIndex((piece) => parseAddress(piece).kind === kind);
  const [address = ''] = at < 0 ? [] : pieces.splice(at, 1);
  const within =
    kind === 'intersection'
      ? [BEARING.exec(address)?.[0] ?? '', ...address.split(JOINED).slice(2)]
      : [wordsAfter(address)];
  const known = wordsOf(shown);
  return [...within, ...pieces]
    .map((piece) => piece.trim())
    .filter((piece) => saysSomething(piece) && !wordsOf(piece).every((word) => known.includes(word)));
}
