import { Refusal } from '../ledger/refusal.ts';
import { metresBetween, type Position } from './distance.ts';
import type { Bounds } from './layer.ts';

const NEARBY_METRES = 400_000;
/** Swapping turns the eastern United States into Antarctica, where every number is still in range. */
const ANTARCTIC = -60;

/** Refuses a layer whose latitudes and longitudes have changed places, and warns of one that is far from the centre. */
export function checkBounds([west, south, east, north]: Bounds, centre?: Position): string[] {
  const middle = { lat: (south + north) / 2, lon: (west + east) / 2 };
  const away = centre ? metresBetween(middle, centre) : 0;
  const swappedIsNear = centre && metresBetween({ lat: middle.lon, lon: middle.lat }, centre) < NEARBY_METRES;
  if (north < ANTARCTIC || (away > NEARBY_METRES && swappedIsNear)) {
    const where = `latitude ${middle.lat.toFixed(2)}, longitude ${middle.lon.toFixed(2)}`;
    throw new Refusal(
      'invalid',
      `Latitude and longitude look swapped: as written, this lies at ${where}. In GeoJSON and WKT longitude comes first.`,
    );
  }
  return away > NEARBY_METRES
    ? [`This lies ${Math.round(away / 1000)} km from the centre that the policy gives. Is it the right file?`]
    : [];
}
