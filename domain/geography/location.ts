import { z } from 'zod';
import { line, remark } from '../ledger/text.ts';
import { apartmentIn } from './address.ts';
import { metresBetween } from './distance.ts';
import { remarksIn } from './remarks.ts';

export const Latitude = z
  .number()
  .min(-90, 'A latitude is from -90 to 90; are lat and lon swapped?')
  .max(90, 'A latitude is from -90 to 90; are lat and lon swapped?');
export const Longitude = z.number().min(-180).max(180);

export const Position = z.strictObject({ lat: Latitude, lon: Longitude }).meta({ id: 'Position' });

const fields = {
  address: line(300),
  lat: Latitude.optional(),
  lon: Longitude.optional(),
  beat: z.union([z.string().trim().max(40), z.int().transform(String)]).optional(),
  jurisdiction: remark(60).describe('Where it happened, if the map does not say.'),
  place: remark(100).describe('The name of the business, school or park.'),
  apartment: remark(40),
};

export const COMPASS = [
  'north',
  'northeast',
  'east',
  'southeast',
  'south',
  'southwest',
  'west',
  'northwest',
] as const;

/** What the map says. It is accepted so that a location that was read can be sent back, and is worked out afresh. */
const found = {
  verified: z.boolean().optional().describe('False for an address that the tenant’s map does not know.'),
  matched: z
    .string()
    .optional()
    .describe('The map’s spelling of the address; or, for a position alone, the nearest address.'),
  candidates: z
    .array(z.string())
    .optional()
    .describe('The likeliest spellings of an address that was not matched. Their hazards are shown too.'),
  crossStreets: z.array(z.string()).optional(),
  offset: z
    .object({ meters: z.int(), direction: z.enum(COMPASS) })
    .optional()
    .describe('Where a position lies from its nearest address, if that is not close by.'),
};

/** Any one of an address, a position and a beat is enough to send help. */
export const GivenLocation = z
  .strictObject({ ...fields, ...found })
  .refine(({ lat, lon }) => (lat === undefined) === (lon === undefined), 'Give both lat and lon, or neither')
  .refine(
    ({ address, place, lat, beat }) => address || place || beat || lat !== undefined,
    'Give an address, a lat and lon, or a beat',
  )
  .meta({ id: 'GivenLocation' });

export const Location = z
  .object({
    ...fields,
    beat: z.string().optional(),
    ...found,
  })
  .meta({ id: 'Location' });
export type Location = z.infer<typeof Location>;

export function positionOf({ lat, lon }: Location) {
  return lat === undefined || lon === undefined ? undefined : { lat, lon };
}

export function asGiven(location: Location): Location {
  const { verified, matched, candidates, crossStreets, offset, ...given } = location;
  return given;
}

const METRES_IN_A_MILE = 1609.344;

function typedName(location: Location): string {
  const position = positionOf(location);
  if (location.address) return location.address;
  return position
    ? `${position.lat.toFixed(5)}, ${position.lon.toFixed(5)}`
    : location.place || `beat ${location.beat}`;
}

/** The place as it is shown and said: in the map's spelling, with whatever else the call taker wrote. */
export function placeName(location: Location): string {
  const { address = '', matched, place, apartment, offset } = location;
  const from = offset
    ? `${(offset.meters / METRES_IN_A_MILE).toFixed(1)} miles ${offset.direction} of`
    : 'near';
  const spot = matched
    ? address || location.verified
      ? matched
      : `${from} ${matched}`
    : typedName(location);
  const isWritten = apartment && !matched && apartmentIn(address) === apartment.toUpperCase();
  const unit =
    apartment && !isWritten && (/^\p{L}{3}/u.test(apartment) ? apartment : `apartment ${apartment}`);
  const remarks = matched && address ? remarksIn(address, `${place ?? ''} ${spot}`) : [];
  return [place !== spot && place, spot, unit, ...remarks].filter(Boolean).join(', ');
}

export function betweenStreets({ crossStreets = [] }: Pick<Location, 'crossStreets'>): string | undefined {
  if (crossStreets.length === 0) return undefined;
  return `${crossStreets.length > 1 ? 'between' : 'off'} ${crossStreets.join(' and ')}`;
}

/** Nearer than this, a position is of the same place. */
export const SCENE_METRES = 100;

/** True only where both positions are known. */
export function isFar(location: Location, position: z.infer<typeof Position> | undefined): boolean {
  const known = positionOf(location);
  return Boolean(known && position && metresBetween(known, position) > SCENE_METRES);
}

/** To mend a spelling, or to add an apartment or a place's name, is not to move. */
export function hasMoved(before: Location, now: Location): boolean {
  if (before.apartment && before.apartment !== now.apartment) return true;
  if (before.matched && now.matched && isFar(before, positionOf(now))) return true;
  const isRespelt = before.address && now.address && before.matched && before.matched === now.matched;
  return !isRespelt && typedName(before) !== typedName(now);
}
