import type { Corner } from '../../domain/geography/area.ts';
import { GEOGRAPHY_LIMITS } from '../../domain/geography/layer.ts';
import { lengthOf } from '../../domain/geography/streets/line.ts';
import { connectedShare } from '../../domain/geography/streets/network.ts';
import { type HouseRange, namesOf, type Segment } from '../../domain/geography/streets/segment.ts';
import { counted, whole } from '../../domain/ledger/counts.ts';
import { listColumns } from '../tables/columns.ts';
import { CellError, FileError, quoted } from '../tables/file-error.ts';
import { Rejections } from '../tables/rejections.ts';
import type { Reading } from '../tables/table.ts';
import { geometryIn, linesOf, SHAPE_FIELD } from './geometry.ts';
import type { MapOptions } from './map-file.ts';
import { type MapSource, mapRows } from './map-rows.ts';
import { STREET_FIELDS } from './street-columns.ts';
import type { StreetSummary } from './street-summary.ts';
import {
  classByName,
  classOf,
  isNoRoad,
  mphOf,
  nameOf,
  oneWayOf,
  rangeOf,
  type StreetValues,
  spelled,
} from './street-values.ts';

export interface StreetFile {
  reading: Reading;
  segments: Segment[];
  accepted: number;
  rejections: Rejections;
  warnings: string[];
  summary: StreetSummary;
}

/** Below this, many drive times would fall back to the straight line. */
const WELL_CONNECTED = 0.8;
const { segments: MOST, streetNameCharacters: LONGEST, segmentCorners } = GEOGRAPHY_LIMITS;

/** A value that cannot be understood costs a segment that one fact, and a warning, but not its place on the map. */
function doubts() {
  const found = new Map<string, { count: number; first: string }>();
  return {
    known<T>(value: T | null, what: string, line: number, written = ''): T | undefined {
      if (value !== null) return value;
      const doubt = found.get(what) ?? { count: 0, first: `${quoted(written)}, at ${line}` };
      found.set(what, { ...doubt, count: doubt.count + 1 });
      return undefined;
    },
    warnings: () =>
      [...found].map(
        ([what, { count, first }]) =>
          `The ${what} of ${counted(count, 'segment')} was not understood, and is left out. The first is ${first}.`,
      ),
  };
}

function describe(
  values: StreetValues,
  line: number,
  { known }: ReturnType<typeof doubts>,
): Omit<Segment, 'line'> {
  if (isNoRoad(values.roadClass)) throw new CellError(`It is not a road: its class is ${values.roadClass}.`);
  const name = nameOf(values).slice(0, LONGEST);
  const aliases = (values.alias?.split(/[/;,|]/) ?? [])
    .map((alias) => spelled(alias).slice(0, LONGEST))
    .filter((alias) => alias && alias !== name);
  const side = (from?: string, to?: string, parity?: string) =>
    known(rangeOf(from, to, parity), 'house range', line, `${from ?? ''} to ${to ?? ''}`);
  const stated = known(classOf(values.roadClass), 'road class', line, values.roadClass);
  return {
    name,
    aliases: aliases.length > 0 ? aliases : undefined,
    town: values.town?.toUpperCase().slice(0, LONGEST),
    left: side(values.leftFrom, values.leftTo, values.leftParity),
    right: side(values.rightFrom, values.rightTo, values.rightParity),
    oneWay: known(oneWayOf(values.oneWay), 'one-way code', line, values.oneWay),
    mph: known(mphOf(values.speed), 'speed', line, values.speed),
    roadClass: classByName(name) ?? stated ?? 'minor',
  };
}

/** A feature drawn in several pieces shares its house numbers among them, by length. */
function piecesOf(street: Omit<Segment, 'line'>, lines: Corner[][]): Segment[] {
  if (lines.length === 1) return lines.map((line) => ({ ...street, line }));
  const total = lines.reduce((sum, line) => sum + lengthOf(line), 0);
  let done = 0;
  return lines.map((line) => {
    const start = done;
    done += lengthOf(line) / total;
    const share = (range?: HouseRange) => {
      const at = (share: number) => Math.round((range?.from ?? 0) * (1 - share) + (range?.to ?? 0) * share);
      return range && { ...range, from: at(start), to: at(done) };
    };
    return { ...street, left: share(street.left), right: share(street.right), line };
  });
}

/** Files repeat a line for each of its names, or for each row of some other table. */
function withoutRepeats(segments: Segment[]): Segment[] {
  const kept = new Map<string, Segment>();
  for (const segment of segments) {
    const key = JSON.stringify([segment.line, segment.left, segment.right]);
    const first = kept.get(key);
    if (!first) kept.set(key, segment);
    else {
      const [name = '', ...aliases] = new Set([...namesOf(first), ...namesOf(segment)]);
      Object.assign(first, { name }, aliases.length > 0 && { aliases });
    }
  }
  return [...kept.values()];
}

function summarise(segments: Segment[], repeats: number): StreetSummary {
  const having = (test: (segment: Segment) => unknown) => segments.filter(test).length;
  return {
    segments: segments.length,
    repeats,
    names: new Set(segments.map(({ name }) => name).filter(Boolean)).size,
    unnamed: having(({ name }) => !name),
    withRanges: having(({ left, right }) => left ?? right),
    oneWay: having(({ oneWay }) => oneWay),
    withSpeed: having(({ mph }) => mph),
    connected: Math.round(connectedShare(segments) * 1000) / 1000,
  };
}

function checkColumns({ file, mapping, unused = [] }: Reading): void {
  if (!mapping.fullName && !mapping.street) {
    const choice = unused.length > 0 ? ` Choose among ${listColumns(unused)} with --map street=COLUMN.` : '';
    throw new FileError(`Nothing in ${file} is known to name its streets.${choice}`);
  }
  for (const side of ['left', 'right']) {
    const [from, to] = [`${side}From`, `${side}To`];
    if (!mapping[from] === !mapping[to]) continue;
    throw new FileError(
      `${file} has one end of its house ranges in "${mapping[from] ?? mapping[to]}". Name the other with --map ${mapping[from] ? to : from}=COLUMN.`,
    );
  }
}

/** Street centrelines from a map file, or from a table with a column of lines. */
export async function readStreets(source: MapSource, options: MapOptions = {}): Promise<StreetFile> {
  const { reading, batches } = await mapRows(source, STREET_FIELDS, SHAPE_FIELD, options);
  checkColumns(reading);
  const rejections = new Rejections();
  const doubted = doubts();
  const all: Segment[] = [];
  let accepted = 0;
  for await (const rows of batches) {
    for (const row of rows) {
      rejections.attempt(row, ({ line: number, values, geometry }) => {
        const lines = linesOf(values.shape ? geometryIn(values.shape) : geometry, reading.file);
        if (lines.some(({ length }) => length > segmentCorners))
          throw new CellError(`It has over ${whole(segmentCorners)} corners. Split it at its junctions.`);
        all.push(...piecesOf(describe(values, number, doubted), lines));
        accepted++;
      });
    }
    if (all.length > MOST)
      throw new FileError(`${reading.file} has over ${whole(MOST)} segments.`, 'too-large');
  }
  const segments = withoutRepeats(all);
  const summary = summarise(segments, all.length - segments.length);
  if (segments.length > 0 && summary.names === 0)
    throw new FileError(`No street in ${reading.file} has a name. Name the column with --map street=COLUMN.`);
  const warnings = doubted.warnings();
  if (segments.length > 0 && summary.withRanges === 0)
    warnings.push('No segment has house numbers, so these streets find intersections but not houses.');
  if (segments.length > 0 && summary.connected < WELL_CONNECTED)
    warnings.push(
      'Much of the network is cut off from the rest. Streets join only where their lines end, so split them at junctions.',
    );
  return { reading, segments, accepted, rejections, warnings, summary };
}
