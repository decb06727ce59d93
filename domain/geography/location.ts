import { z } from 'zod';
import { remark } from '../ledger/text.ts';
import { metresBetween } from './distance.ts';

export const Latitude = z
  .number()
  .min(-90, 'A latitude is from -90 to 90; are lat and lon swapped?')
  .max(90, 'A latitude is from -90 to 90; are lat and lon swapped?');
export const Longitude = z.number().min(-180).max(180);

export const Position = z.strictObject({ lat: Latitude, lon: Longitude }).meta({ id: 'Position' });

const fields = {
  address: remark(300),
  lat: Latitude.optional(),
  lon: Longitude.optional(),
  beat: z.union([z.string().trim().max(40), z.int().transform(String)]).optional(),
  jurisdiction: remark(60).describe('Where it happened, if the map does not say.'),
};

/** Any one of an address, a position and a beat is enough to send help. */
export const GivenLocation = z
  // `verified` is the server's to say, and is accepted so that a location that was read can be sent back.
  .strictObject({ ...fields, verified: z.boolean().optional() })
  .refine(({ lat, lon }) => (lat === undefined) === (lon === undefined), 'Give both lat and lon, or neither')
  .refine(
    ({ address, lat, beat }) => address || beat || lat !== undefined,
    'Give an address, a lat and lon, or a beat',
  )
  .meta({ id: 'GivenLocation' });

export const Location = z
  .object({
    ...fields,
    beat: z.string().optional(),
    verified: z.boolean().optional().describe('False for an address that the tenant’s map does not know.'),
  })
  .meta({ id: 'Location' });
export type Location = z.infer<typeof Location>;

export function positionOf({ lat, lon }: Location) {
  return lat === undefined || lon === undefined ? undefined : { lat, lon };
}

export function placeName(location: Location): string {
  const position = positionOf(location);
  return (
    location.address ||
    (position ? `${position.lat.toFixed(5)}, ${position.lon.toFixed(5)}` : `beat ${location.beat}`)
  );
}

/** Nearer than this, a position is of the same place. */
const SAME_PLACE_METRES = 100;

/** True only where both positions are known. */
export function isFar(location: Location, position: z.infer<typeof Position> | undefined): boolean {
  const known = positionOf(location);
  return Boolean(known && position && metresBetween(known, position) > SAME_PLACE_METRES);
}
