import { type Location, placeName } from '../../domain/geography/location.ts';
import { parseStreet, spellStreet } from '../../domain/geography/street.ts';
import { writtenName } from '../map/street-name.ts';

/** 4TH ST keeps its suffix, as a town may have a 4TH AVE too. */
function asSaid(name: string): string {
  const street = parseStreet(name.split(' '));
  return /^\d/.test(street.name) ? name : spellStreet({ ...street, suffix: undefined });
}

/** A place for a narrow column: not in capitals, and an intersection as it is said, so that its second street shows. */
export function shortPlace(location: Location): string {
  const { matched, place } = location;
  if (!matched || matched === place) return placeName(location);
  const streets = matched.split(' / ');
  const short = (streets.length > 1 ? streets.map(asSaid) : streets).map(writtenName).join(' / ');
  return placeName(location).replace(matched, () => short);
}
