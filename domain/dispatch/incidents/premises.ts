import { metresBetween } from '../../geography/distance.ts';
import { type Location, positionOf } from '../../geography/location.ts';
import { filingKey, isSameAddress, lookupKeys } from '../../geography/same-address.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { Indexes, RecordKind } from '../../ledger/record-kind.ts';

/** About 550 m north to south. */
const CELL_DEGREES = 0.005;
const METRES_PER_DEGREE = 111_320;
/** Bounds the cells read for a large radius, or near a pole. */
const MAX_REACH_DEGREES = 0.02;

const step = (degrees: number) => Math.floor(degrees / CELL_DEGREES);

/** Files a record by its address and by its square of the map. `sort` must be unique within its kind. */
export function premisesIndexes(kind: { name: string }, location: Location, sort: string): Indexes {
  const [address, position] = [filingKey(location), positionOf(location)];
  return {
    ...(address && { place: { partition: `${kind.name}-at#${address}`, sort } }),
    ...(position && {
      cell: { partition: `${kind.name}-in#${step(position.lat)},${step(position.lon)}`, sort },
    }),
  };
}

export const atAddress = (kind: { name: string }, location: Location) =>
  lookupKeys(location).map((key) => ({ index: 'place', partition: `${kind.name}-at#${key}` }) as const);

export interface Nearby<T> {
  record: T;
  sameAddress: boolean;
  metres: number | undefined;
}

/** The latest records at this address, at one that it may mean, or within `metres` of it. */
export function findNear<T extends { id: string; location: Location }>(
  ledger: Ledger,
  kind: RecordKind<T>,
  location: Location,
  { metres, from, limit }: { metres: number; from?: string; limit: number },
): Nearby<T>[] {
  const position = positionOf(location);
  const candidates = (location.candidates ?? []).map((matched) => ({ address: matched, matched }));
  const addresses = [location, ...candidates].flatMap((it) => atAddress(kind, it));
  const places = [
    ...new Map(addresses.map((it) => [it.partition, it])).values(),
    ...(position ? cellsAround(position, metres) : []).map(
      (cell) => ({ index: 'cell', partition: `${kind.name}-in#${cell}` }) as const,
    ),
  ];
  const found = new Map<string, Nearby<T>>();
  for (const record of places.flatMap((place) =>
    ledger.list(kind, { ...place, from, limit, descending: true }),
  )) {
    const there = positionOf(record.location);
    const apart = position && there ? Math.round(metresBetween(position, there)) : undefined;
    const sameAddress = isSameAddress(location, record.location);
    const mayBeSame = candidates.some((candidate) => isSameAddress(candidate, record.location));
    if (sameAddress || mayBeSame || (apart !== undefined && apart <= metres))
      found.set(record.id, { record, sameAddress, metres: apart });
  }
  return [...found.values()];
}

function cellsAround({ lat, lon }: { lat: number; lon: number }, metres: number): string[] {
  const northSouth = Math.min(metres / METRES_PER_DEGREE, MAX_REACH_DEGREES);
  const eastWest = Math.min(northSouth / Math.cos((lat * Math.PI) / 180), MAX_REACH_DEGREES);
  const cells: string[] = [];
  for (let row = step(lat - northSouth); row <= step(lat + northSouth); row++) {
    for (let column = step(lon - eastWest); column <= step(lon + eastWest); column++)
      cells.push(`${row},${column}`);
  }
  return cells;
}
