import type { Position } from '../distance.ts';
import type { Location } from '../location.ts';
import { candidatesFor } from './candidates.ts';
import { crossStreetsAt, findMatches, type Gazetteer, onlyMatch } from './finder.ts';
import { nearestAddress } from './nearest-address.ts';
import { apartmentBeside } from './places.ts';

/** What the streets and common places know of a location. `position` is where it is already known to be. */
export async function findLocation(
  gazetteer: Gazetteer,
  given: Location,
  position: Position | undefined,
): Promise<Location> {
  const text = given.address || (position ? undefined : given.place);
  const matches = text ? await findMatches(gazetteer, text) : [];
  const match = onlyMatch(matches, text ?? '', position);
  const apartment = apartmentBeside(given.address ?? '', match?.place);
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
  const crossStreets = nearest.offset ? undefined : nearest.crossStreets;
  return text
    ? { apartment, candidates: await candidatesFor(gazetteer, text, matches), crossStreets }
    : nearest;
}
