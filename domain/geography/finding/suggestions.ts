import { z } from 'zod';
import { parseAddress, spellAddress } from '../address.ts';
import { betweenStreets, Location } from '../location.ts';
import { DOUBT } from './doubt.ts';
import { crossStreetsAt, findMatches, type Gazetteer } from './finder.ts';
import { apartmentBeside } from './places.ts';
import { segmentsNamed } from './street-map.ts';
import { namesLike } from './street-names.ts';

const MOST = 8;

export const Suggestion = z
  .object({
    label: z.string().describe('No two in one answer are the same.'),
    location: Location.describe('Send it as a call’s location. A street alone has no position.'),
  })
  .meta({ id: 'LocationSuggestion' });
export type Suggestion = z.infer<typeof Suggestion>;

/** Streets to go on typing from. After a house number, only those that have no ranges to rule it out. */
async function streetNames({ streets }: Gazetteer, text: string, placed: boolean) {
  const address = parseAddress(text);
  if (!streets || address.kind === 'intersection' || (address.kind !== 'place' && placed)) return [];
  const names = namesLike(await streets.contents(), address.street, true).slice(0, MOST);
  const found = names.map(async ({ known: { name, parts }, doubt }) => {
    const segments = address.kind === 'place' ? [] : await segmentsNamed(streets, name, parts);
    if (segments.some(({ left, right }) => left ?? right)) return [];
    const label = spellAddress({ ...address, street: { name } });
    return { label, location: { address: label, verified: false }, doubt: Math.max(doubt, DOUBT.shortened) };
  });
  return (await Promise.all(found)).flat();
}

/** Namesakes are told apart by their town and cross streets, or else by where they lie from each other. */
function toldApart(items: (Suggestion & { town?: string | undefined })[]): Suggestion[] {
  const twinsOf = (item: Suggestion, all: Suggestion[]) => all.filter(({ label }) => label === item.label);
  const described = items.map(({ town, ...item }) => {
    const more = twinsOf(item, items).length > 1 ? [town, betweenStreets(item.location)] : [];
    return { ...item, label: [item.label, ...more].filter(Boolean).join(', ') };
  });
  return described.map((item) => {
    const twins = twinsOf(item, described);
    if (twins.length === 1) return item;
    const spread = (axis: 'lat' | 'lon') =>
      twins.map(({ location }) => location[axis] ?? 0).sort((a, b) => a - b);
    const width = (values: number[]) => (values.at(-1) ?? 0) - (values[0] ?? 0);
    const axis = width(spread('lat')) > width(spread('lon')) ? 'lat' : 'lon';
    const [low, high] = axis === 'lat' ? ['south', 'north'] : ['west', 'east'];
    const rank = spread(axis).indexOf(item.location[axis] ?? 0);
    const which = rank === 0 ? low : rank === twins.length - 1 ? high : `number ${rank + 1} from the ${low}`;
    return { ...item, label: `${item.label} (${which})` };
  });
}

/** What a call taker who has typed this much may mean, best first. */
export async function suggest(gazetteer: Gazetteer, text: string): Promise<Suggestion[]> {
  const matches = (await findMatches(gazetteer, text, true)).sort((a, b) => a.doubt - b.doubt).slice(0, MOST);
  const placed = await Promise.all(
    matches.map(async (match) => {
      const { matched, place, position, verified, town, around = [] } = match;
      const apartment = apartmentBeside(text, place);
      const crossStreets = await crossStreetsAt(gazetteer, match);
      return {
        label: place && place !== matched ? `${place}, ${matched}` : matched,
        location: {
          address: [place ?? matched, ...around].join(', '),
          matched,
          place,
          apartment,
          ...position,
          crossStreets,
          verified,
        },
        town,
        doubt: match.doubt,
      };
    }),
  );
  const named = await streetNames(
    gazetteer,
    text,
    matches.some(({ place }) => !place),
  );
  const best = [...placed, ...named].sort((a, b) => a.doubt - b.doubt).slice(0, MOST);
  return toldApart(best.map(({ doubt: _, ...item }) => item));
}
