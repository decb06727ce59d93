import type { Script } from './script.ts';

export type Grid = Script['streets'][number];
export type Running = 'eastWest' | 'northSouth';

/** A straight line across the whole town, at a latitude or a longitude. */
export interface LatticeLine {
  at: number;
  /** What the script's grids call it. */
  named: { grid: Grid; name: string }[];
  /** What it is called where the script gives it no name. */
  invented: string;
}

const BEGINNINGS =
  'Alder Birch Cedar Dove Elm Fern Hazel Ivy Juniper Lark Maple Oak Quail Rose Sage Willow'.split(' ');
const ENDINGS = {
  eastWest: ['wood Av', 'field Av', 'brook Av', 'hurst Av', 'mont Av'],
  northSouth: ['dale St', 'crest St', 'view St', 'gate St', 'ridge St'],
};

/** The script's streets that run one way, with side streets about `spacing` degrees apart between and beyond them. */
export function latticeLines(
  grids: Grid[],
  running: Running,
  [low, high]: [number, number],
  spacing: number,
) {
  const given = grids
    .flatMap((grid) => Object.entries(grid[running]).map(([name, at]) => ({ grid, name, at })))
    .sort((a, b) => a.at - b.at);
  const lines: LatticeLine[] = [];
  const add = (at: number, named: LatticeLine['named']) => {
    const count = lines.length;
    const ending = ENDINGS[running][Math.floor(count / BEGINNINGS.length) % ENDINGS[running].length];
    lines.push({ at, named, invented: `${BEGINNINGS[count % BEGINNINGS.length]}${ending}` });
  };
  const fillTo = (end: number) => {
    const start = lines.at(-1)?.at ?? low;
    const gaps = Math.round((end - start) / spacing);
    for (let gap = 1; gap < gaps; gap++) add(start + ((end - start) * gap) / gaps, []);
  };
  for (const street of given) {
    const last = lines.at(-1);
    if (last && street.at - last.at < spacing / 2 && !last.named.some(({ grid }) => grid === street.grid)) {
      last.named.push(street);
      continue;
    }
    fillTo(street.at);
    add(street.at, [street]);
  }
  fillTo(high);
  return lines;
}

/** A main street keeps its name beyond its own grid, except in a quadrant where another street has that name. */
export function mainName(
  grids: Grid[],
  running: Running,
  { named }: LatticeLine,
  here: Grid,
): string | undefined {
  const isTaken = (name: string) =>
    grids.some((grid) => grid.quadrant === here.quadrant && name in grid[running]);
  const own =
    named.find(({ grid }) => grid === here) ?? named.find(({ grid }) => grid.quadrant === here.quadrant);
  return (own ?? named.find(({ name }) => !isTaken(name)))?.name;
}

export function nearestGrid(grids: Grid[], [lon, lat]: [number, number]): Grid | undefined {
  const outside = (value: number, streets: Record<string, number>) =>
    Math.max(0, Math.min(...Object.values(streets)) - value, value - Math.max(...Object.values(streets)));
  const away = (grid: Grid) => Math.hypot(outside(lat, grid.eastWest), outside(lon, grid.northSouth));
  const distances = grids.map(away);
  return grids[distances.indexOf(Math.min(...distances))];
}
