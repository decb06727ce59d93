import type { Corner } from '../area.ts';
import type { Position } from '../distance.ts';
import type { Bounds } from '../layer.ts';
import { COMPASS, type Location } from '../location.ts';
import { type Closest, closestOn, offsetBetween } from '../streets/line.ts';
import type { Segment } from '../streets/segment.ts';
import { crossStreetsOf, namesOfCrossStreets } from './cross-streets.ts';
import { houseAt } from './houses.ts';
import type { StreetMap } from './street-map.ts';

/** Further than this from every street, a position is off the map. */
const REACH_METRES = 10_000;
/** Within this, "near" says enough. */
const NEAR_METRES = 150;
const AT_CORNER_METRES = 10;

const metresTo = (point: Corner, other: Corner) => Math.hypot(...offsetBetween(point, other));
const nearestIn = ([west, south, east, north]: Bounds, [lon, lat]: Corner): Corner => [
  Math.max(west, Math.min(east, lon)),
  Math.max(south, Math.min(north, lat)),
];

async function nearestStreet(map: StreetMap, point: Corner) {
  const parts = (await map.contents())
    .map(({ bounds }, number) => ({ number, metres: metresTo(point, nearestIn(bounds, point)) }))
    .sort((a, b) => a.metres - b.metres);
  let best: (Closest & { segment: Segment }) | undefined;
  for (const { number, metres } of parts) {
    if (metres > (best?.metres ?? REACH_METRES)) break;
    for (const segment of await map.part(number)) {
      const closest = segment.name && closestOn(segment.line, point);
      if (closest && closest.metres < (best?.metres ?? REACH_METRES)) best = { ...closest, segment };
    }
  }
  return best;
}

function offsetOf(from: Corner, point: Corner): Location['offset'] {
  const [east, north] = offsetBetween(from, point);
  const meters = Math.round(Math.hypot(east, north));
  const direction = COMPASS.at(Math.round((Math.atan2(east, north) / Math.PI) * 4));
  return direction && meters > NEAR_METRES ? { meters, direction } : undefined;
}

/** The nearest house by the ranges; or, at a corner or where there are no ranges, the nearest intersection. */
export async function nearestAddress(
  map: StreetMap,
  { lat, lon }: Position,
): Promise<Pick<Location, 'matched' | 'crossStreets' | 'offset'>> {
  const point: Corner = [lon, lat];
  const nearest = await nearestStreet(map, point);
  if (!nearest) return {};
  const { segment, side, share, corner } = nearest;
  const crossing = await crossStreetsOf(map, segment);
  const [junction] = crossing.toSorted((a, b) => metresTo(point, a.corner) - metresTo(point, b.corner));
  const range = segment[side] ?? segment.left ?? segment.right;
  const crossStreets = namesOfCrossStreets(crossing);
  if (junction && (!range || metresTo(point, junction.corner) <= AT_CORNER_METRES))
    return {
      matched: [segment.name, junction.name].sort().join(' / '),
      offset: offsetOf(junction.corner, point),
    };
  const matched = range ? `${houseAt(share, range)} ${segment.name}` : segment.name;
  return { matched, crossStreets, offset: offsetOf(corner, point) };
}
