import { Refusal } from '../ledger/refusal.ts';
import { type AddressPoint, addressPages, partOf } from './address-book.ts';
import type { Area } from './area.ts';
import type { CommonPlace } from './common-place.ts';
import { GEOGRAPHY_LIMITS } from './layer.ts';

/** Small enough to read while a call is being entered. */
const USUAL_ADDRESS_PART = 40_000;

/** In ASCII, so that a count of characters is a count of bytes and a cut never splits a letter. */
export const toAscii = (value: unknown) =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Areas and places are always read whole, so their parts are slices of one JSON text. */
export function slicedParts(items: readonly Area[] | readonly CommonPlace[]): string[] {
  const text = toAscii(items);
  const size = GEOGRAPHY_LIMITS.partCharacters;
  return Array.from({ length: Math.ceil(text.length / size) }, (_, number) =>
    text.slice(number * size, (number + 1) * size),
  );
}

/** Each part is a JSON list of the points whose page belongs in it. */
export function addressParts(points: readonly AddressPoint[]): string[] {
  const pages = [...addressPages(points)].map(([key, page]) => ({ key, text: toAscii(page).slice(1, -1) }));
  const length = pages.reduce((sum, { text }) => sum + text.length, 0);
  const count = Math.min(GEOGRAPHY_LIMITS.addressParts, Math.ceil(length / USUAL_ADDRESS_PART));
  const parts = Array.from({ length: count }, (): string[] => []);
  for (const { key, text } of pages) parts[partOf(key, count)]?.push(text);
  const texts = parts.map((part) => `[${part.join()}]`);
  if (texts.some((text) => text.length > GEOGRAPHY_LIMITS.partCharacters)) {
    throw new Refusal(
      'too-large',
      'Thousands of places share one block or name. Is the right column mapped to address?',
    );
  }
  return texts;
}
