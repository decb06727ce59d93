import { streetIn } from '../../domain/geography/address.ts';
import type { Corner } from '../../domain/geography/area.ts';
import { metresBetween, type Position } from '../../domain/geography/distance.ts';
import { boundsAround } from '../../domain/geography/layer.ts';
import { spellStreet } from '../../domain/geography/street.ts';
import { lengthOf, positionAt } from '../../domain/geography/streets/line.ts';
import { endsOf, type Segment } from '../../domain/geography/streets/segment.ts';
import { cutByRiver, withFreeway } from './barriers.ts';
import { type LatticeLine, latticeLines, mainName, nearestGrid, type Running } from './lattice.ts';
import { randomFor } from './random.ts';
import type { Script } from './script.ts';

/** About as many blocks each way in any town: enough to look like one, and few enough to load at once. */
const BLOCKS_ACROSS = 48;
const LEAST_SPACING = 0.0016;
const MISSING_SIDE_BLOCKS = 0.1;
const METRES_TO_A_HUNDRED = 150;

function blocksOf({ streets: grids, areas }: Script, isInTown: (corner: Corner) => boolean): Segment[] {
  const [west, south, east, north] = boundsAround(areas.flatMap(({ outline }) => outline)) ?? [0, 0, 0, 0];
  const spacing = Math.max(LEAST_SPACING, Math.max(north - south, 0.8 * (east - west)) / BLOCKS_ACROSS);
  const rows = latticeLines(grids, 'eastWest', [south, north], spacing);
  const columns = latticeLines(grids, 'northSouth', [west, east], spacing / 0.8);
  const along = (running: Running, streets: LatticeLine[], crossing: LatticeLine[]) =>
    streets.flatMap((street, number) => {
      const corners = crossing.map(
        ({ at }): Corner => (running === 'eastWest' ? [at, street.at] : [street.at, at]),
      );
      return corners.slice(1).flatMap((end, at): Segment | [] => {
        const start = corners[at] ?? end;
        const grid = isInTown(start) && isInTown(end) && nearestGrid(grids, start);
        if (!grid) return [];
        const main = mainName(grids, running, street, grid);
        if (!main && randomFor(`${start} ${running}`) < MISSING_SIDE_BLOCKS) return [];
        const oneWay = main ? undefined : (['forward', 'backward'] as const)[number % 9];
        const name = `${main ?? street.invented} ${grid.quadrant ?? ''}`;
        return { name, roadClass: main ? 'major' : 'minor', line: [start, end], ...(oneWay && { oneWay }) };
      });
    });
  return [...along('eastWest', rows, columns), ...along('northSouth', columns, rows)];
}

/** Numbers one street's blocks, which are in order, from the end that is nearer the origin. */
function numbered(blocks: Segment[], origin: Position): Segment[] {
  const away = (block: Segment | undefined) =>
    block ? metresBetween(origin, positionAt(endsOf(block)[0])) : 0;
  const isBackwards = away(blocks[0]) > away(blocks.at(-1));
  let next = 100;
  return (isBackwards ? blocks.toReversed() : blocks).map((block) => {
    const low = next;
    next += 100 * Math.max(1, Math.round(lengthOf(block.line) / METRES_TO_A_HUNDRED));
    const [from, to] = isBackwards ? [next - 2, low] : [low, next - 2];
    return {
      ...block,
      left: { from: from + 1, to: to + 1, parity: 'odd' },
      right: { from, to, parity: 'even' },
    };
  });
}

/** A made-up network: the script's main streets, side streets between them, and what gets in a driver's way. */
export function syntheticStreets(script: Script, isInTown: (corner: Corner) => boolean): Segment[] {
  const blocks = script.freeways.reduce(
    withFreeway,
    script.rivers.reduce(cutByRiver, blocksOf(script, isInTown)),
  );
  const byName = new Map<string, Segment[]>();
  for (const block of blocks) byName.set(block.name, [...(byName.get(block.name) ?? []), block]);
  return [...byName].flatMap(([written, street]) => {
    const name = spellStreet(streetIn(written));
    const hasHouses = street[0]?.roadClass !== 'freeway';
    return (hasHouses ? numbered(street, script.houseNumbersFrom) : street).map((block) => ({
      ...block,
      name,
    }));
  });
}
