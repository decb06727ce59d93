import { basename } from 'node:path';
import type { Corner } from '../../domain/geography/area.ts';
import { boundsAround } from '../../domain/geography/layer.ts';
import { endsOf, type Segment } from '../../domain/geography/streets/segment.ts';
import { readStreets } from '../../files/geography/read-streets.ts';
import { fileSource } from '../files/file-source.ts';
import { Failure } from '../terminal/failure.ts';
import type { Script } from './script.ts';
import { outlineTest, type TownStreets } from './town.ts';

/** With this share of a file's streets inside them, the script's areas are taken to be of the same city. */
const SAME_CITY = 1 / 3;

/** Stretches the areas over the streets, less the outlying twentieth on each side. */
function areasOver(areas: Script['areas'], corners: Corner[]): Script['areas'] {
  const bounds = boundsAround(areas.flatMap(({ outline }) => outline)) ?? [0, 0, 1, 1];
  const mover = (axis: 0 | 1, from: number, to: number) => {
    const sorted = Float64Array.from(corners, (corner) => corner[axis]).sort();
    const [low = 0, high = 0] = [0.05, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
    return (value: number) => low + ((value - from) / (to - from)) * (high - low);
  };
  const [east, north] = [mover(0, bounds[0], bounds[2]), mover(1, bounds[1], bounds[3])];
  return areas.map((area) => ({
    ...area,
    outline: area.outline.map(([lon, lat]) => [east(lon), north(lat)]),
  }));
}

function scriptOver(script: Script, segments: Segment[]): Script {
  const corners = segments.map((segment) => endsOf(segment)[0]);
  const inside = corners.filter(outlineTest(script.areas.map(({ outline }) => outline)));
  return inside.length >= SAME_CITY * corners.length
    ? script
    : { ...script, areas: areasOver(script.areas, corners) };
}

/** A centre's script, moved on to the streets in a file. */
export async function onStreetFile(
  script: Script,
  path: string,
): Promise<{ script: Script; streets: TownStreets }> {
  const { segments } = await readStreets(await fileSource(path));
  if (segments.length === 0) throw new Failure('input', `${path} has no streets.`);
  return { script: scriptOver(script, segments), streets: { source: basename(path), segments } };
}
