import { z } from 'zod';
import type { Corner } from '../area.ts';
import { type Bounds, boundsAround, GEOGRAPHY_LIMITS } from '../layer.ts';
import { Latitude, Longitude } from '../location.ts';
import { toAscii } from '../parts.ts';
import { endsOf, namesOf, PARITIES, ROAD_CLASSES, type Segment } from './segment.ts';

/** Small enough that a function with nothing in memory can read a few while a call is being entered. */
const USUAL_PART = 100_000;
const PER_DEGREE = 1e6;

const Name = z.string().max(GEOGRAPHY_LIMITS.streetNameCharacters);
const Range = z.strictObject({ from: z.int().min(0), to: z.int().min(0), parity: z.enum(PARITIES) });

const isOnEarth = ([lon, lat]: Corner) => Longitude.safeParse(lon).success && Latitude.safeParse(lat).success;

/** A line is stored as steps of longitude and latitude in millionths of a degree, the first from 0, 0. */
export const StoredSegments = z
  .array(
    z.tuple([
      Name,
      z.enum(ROAD_CLASSES),
      z
        .array(z.int())
        .min(4)
        .refine((steps) => steps.length % 2 === 0 && lineOf(steps).every(isOnEarth), 'Not a line on Earth'),
      z
        .strictObject({
          aliases: z.array(Name.min(1)),
          town: Name,
          left: Range,
          right: Range,
          oneWay: z.enum(['forward', 'backward']),
          mph: z.number().positive(),
        })
        .partial(),
    ]),
  )
  .min(1);
type StoredSegments = z.infer<typeof StoredSegments>;

function stepsOf(line: readonly Corner[]): number[] {
  const whole = line.flat().map((degrees) => Math.round(degrees * PER_DEGREE));
  return whole.map((value, at) => value - (whole[at - 2] ?? 0));
}

function lineOf(steps: readonly number[]): Corner[] {
  let [lon, lat] = [0, 0];
  return Array.from({ length: steps.length / 2 }, (_, at) => {
    lon += steps[2 * at] ?? 0;
    lat += steps[2 * at + 1] ?? 0;
    return [lon / PER_DEGREE, lat / PER_DEGREE];
  });
}

export const segmentsIn = (stored: StoredSegments): Segment[] =>
  stored.map(([name, roadClass, steps, rest]) => ({ name, roadClass, line: lineOf(steps), ...rest }));

/** Halves the map until each piece fits a part, so that a part is one neighbourhood. */
export function streetParts(segments: readonly Segment[]): string[] {
  const split = (rows: { start: Corner; text: string }[]): string[] => {
    const length = rows.reduce((sum, { text }) => sum + text.length + 1, 0);
    if (length <= USUAL_PART || rows.length === 1) return [`[${rows.map(({ text }) => text).join()}]`];
    const [west, south, east, north] = boundsAround(rows.map(({ start }) => start)) ?? [0, 0, 0, 0];
    const axis = east - west > north - south ? 0 : 1;
    rows.sort((a, b) => a.start[axis] - b.start[axis]);
    const half = rows.length >> 1;
    return [...split(rows.slice(0, half)), ...split(rows.slice(half))];
  };
  const rows = segments.map((segment) => {
    const { name, roadClass, line, ...rest } = segment;
    return { start: endsOf(segment)[0], text: toAscii([name, roadClass, stepsOf(line), rest]) };
  });
  return rows.length > 0 ? split(rows) : [];
}

/** What is in one part. The contents of all the parts say which few a look-up must read. */
export interface PartContents {
  bounds: Bounds;
  names: string[];
}

export const contentsOf = (segments: readonly Segment[]): PartContents => ({
  bounds: boundsAround(segments.flatMap(({ line }) => line)) ?? [0, 0, 0, 0],
  names: [...new Set(segments.flatMap(namesOf))],
});
