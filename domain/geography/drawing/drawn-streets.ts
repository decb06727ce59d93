import type { Corner } from '../area.ts';
import { lengthOf } from '../streets/line.ts';
import { nodeKey, type RoadClass, type Segment } from '../streets/segment.ts';

/** A run of segments that are drawn and named as one. A one-way street's line goes the way of its traffic. */
export interface DrawnStreet {
  name: string;
  roadClass: RoadClass;
  oneWay: boolean;
  line: Corner[];
}

/** Where a file names no major roads, a street this long stands in for one, or the map would be blank from afar. */
const LONG_METRES = 2000;

/** Joins lines end to end. Those that may not be turned round join only head to tail. */
function joined(lines: Corner[][], reversible: boolean): Corner[][] {
  const keyAt = (line: Corner[], end: 0 | -1) => nodeKey(line.at(end) as Corner);
  const meeting = new Map<number, Corner[][]>();
  for (const line of lines) {
    for (const key of [keyAt(line, 0), keyAt(line, -1)]) {
      if (!meeting.get(key)?.push(line)) meeting.set(key, [line]);
    }
  }
  const unused = new Set(lines);
  /** Adds to the run's last corner the lines that have their `end` there. */
  function extend(run: Corner[], end: 0 | -1) {
    for (;;) {
      const key = keyAt(run, -1);
      const next = meeting
        .get(key)
        ?.find((line) => unused.has(line) && (reversible || keyAt(line, end) === key));
      if (!next) return run;
      unused.delete(next);
      for (const corner of (keyAt(next, 0) === key ? next : next.toReversed()).slice(1)) run.push(corner);
    }
  }
  const runs = [];
  for (const line of unused) {
    unused.delete(line);
    runs.push(extend(extend([...line], 0).reverse(), -1).reverse());
  }
  return runs;
}

/** A segment is one block long, which is too short to write its name along. */
export function drawnStreets(segments: readonly Segment[]): DrawnStreet[] {
  const streets = new Map<string, Omit<DrawnStreet, 'line'> & { lines: Corner[][] }>();
  for (const { name, roadClass, oneWay, line } of segments) {
    const key = `${roadClass} ${Boolean(oneWay)} ${name}`;
    const street = streets.get(key) ?? { name, roadClass, oneWay: Boolean(oneWay), lines: [] };
    street.lines.push(oneWay === 'backward' ? line.toReversed() : line);
    streets.set(key, street);
  }
  const classed = segments.some(({ roadClass }) => roadClass === 'major');
  return [...streets.values()].flatMap(({ lines, ...street }) =>
    joined(lines, !street.oneWay).map((line) => {
      const standsIn = !classed && street.roadClass === 'minor' && lengthOf(line) >= LONG_METRES;
      return { ...street, roadClass: standsIn ? 'major' : street.roadClass, line };
    }),
  );
}
