import type { Corner } from '../area.ts';

/** `service` is an alley, a car park or a private drive. No vehicle uses a `path`. */
export const ROAD_CLASSES = ['freeway', 'ramp', 'major', 'minor', 'service', 'path'] as const;
export type RoadClass = (typeof ROAD_CLASSES)[number];

export const PARITIES = ['odd', 'even', 'both'] as const;

/** The house numbers on one side. `from` is at the start of the line, and may be the higher. */
export interface HouseRange {
  from: number;
  to: number;
  parity: (typeof PARITIES)[number];
}

/** A stretch of centreline, usually from one junction to the next. */
export interface Segment {
  /** As `spellStreet` has it, so `streetIn` gives its parts. Empty for a road with no name. */
  name: string;
  aliases?: string[];
  town?: string;
  left?: HouseRange;
  right?: HouseRange;
  /** Along the line, or against it. */
  oneWay?: 'forward' | 'backward';
  /** The posted limit, where the file gives one. */
  mph?: number;
  roadClass: RoadClass;
  line: Corner[];
}

export const namesOf = ({ name, aliases = [] }: Segment): string[] => (name ? [name, ...aliases] : aliases);

export const endsOf = ({ line }: Segment): [Corner, Corner] => [line[0] ?? [0, 0], line.at(-1) ?? [0, 0]];

/** Segments join where their ends have one key, which is to about a metre. Lines that only cross are a bridge. */
export const nodeKey = ([lon, lat]: Corner): number =>
  Math.round((lon + 180) * 1e5) * 2e7 + Math.round((lat + 90) * 1e5);
