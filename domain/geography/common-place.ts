import { z } from 'zod';
import { GEOGRAPHY_LIMITS } from './layer.ts';
import { Latitude, Longitude } from './location.ts';

const Name = z.string().min(1).max(GEOGRAPHY_LIMITS.streetNameCharacters);

/** What callers name in place of an address: a school, a park, a shop. */
export const CommonPlaces = z
  .array(
    z.strictObject({
      name: Name,
      aliases: z.array(Name).optional(),
      address: Name.optional(),
      lat: Latitude,
      lon: Longitude,
    }),
  )
  .min(1)
  .max(GEOGRAPHY_LIMITS.places);
export type CommonPlace = z.infer<typeof CommonPlaces>[number];
