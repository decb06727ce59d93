import { parseAddress } from '../address.ts';
import type { Position } from '../distance.ts';
import type { Location } from '../location.ts';
import { crossStreetsAt, findMatches, type Gazetteer, onlyMatch } from './finder.ts';
import { nearestAddress } from './nearest-address.ts';

/** What the streets and common places know of a location. `position` is where it is already known to be. */
export async function findLocation(
  gazetteer: Gazetteer,
  given: Location,
  position: Position | undefined,
): Promise<Location> {
  const text = given.address || (position ? undefined : given.place);
  const match = text ? onlyMatch(await findMatches(gazetteer, text), text, position) : undefined;
  const address = parseAddress(given.address ?? '');
  const apartment = 'apartment' in address && !match?.place ? address.apartment : undefined;
  if (match) {
    const { matched, place, verified } = match;
    return {
      ...match.position,
      matched,
      place,
      apartment,
      verified,
      crossStreets: await crossStreetsAt(gazetteer, match),
    };
  }
  const nearest = gazetteer.streets && position ? await nearestAddress(gazetteer.streets, position) : {};
  // Beside an address that is unknown, the nearest one would pass for its spelling.
  return text ? { apartment, crossStreets: nearest.offset ? undefined : nearest.crossStreets } : nearest;
}
