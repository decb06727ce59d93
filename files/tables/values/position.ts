import type { Position } from '../../../domain/geography/distance.ts';
import { isBlank } from '../cell.ts';
import type { Fields } from '../columns.ts';
import { CellError, quoted } from '../file-error.ts';
import type { Rejections } from '../rejections.ts';
import { parseDecimal } from './numbers.ts';

const WELL_KNOWN_TEXT = /^POINT ?Z? ?\( ?(\S+) (\S+?)(?: \S+?)? ?\)$/i;
const PAIR = /^[([]? ?([-+−]?\d+\.\d+) ?[,; ] ?([-+−]?\d+\.\d+) ?[)\]]?$/;
const SEXAGESIMAL = /^(-?)(\d{1,3})[°º: ] ?(\d\d?(?:\.\d+)?)['′: ]? ?(?:(\d\d?(?:\.\d+)?)["″]?)?$/;

/** Both coordinates in one cell, as latitude and longitude. */
function splitPoint(text: string): [string, string] | undefined {
  const [, lon, lat] = WELL_KNOWN_TEXT.exec(text) ?? [];
  if (lat && lon) return [lat, lon];
  const [, first, second] = PAIR.exec(text) ?? [];
  return first && second ? [first, second] : undefined;
}

export const holdsPoints = (values: string[]): boolean =>
  values.filter(splitPoint).length > values.length / 2;

export const POSITION_FIELDS = {
  lat: {
    names: [
      'latitude',
      'lat',
      'incident latitude',
      'geo lat',
      'gps lat',
      'point y',
      'y',
      'y coordinate',
      'y coord',
    ],
  },
  lon: {
    names: [
      'longitude',
      'lon',
      'long',
      'lng',
      'incident longitude',
      'geo lon',
      'gps lon',
      'point x',
      'x',
      'x coordinate',
      'x coord',
    ],
  },
  point: {
    names: [
      'location',
      'coordinates',
      'incident location',
      'case location',
      'report location',
      'geolocation',
      'lat lon',
      'lat long',
      'position',
      'the geom',
      'geometry',
      'geom',
      'wkt',
      'shape',
    ],
    fits: holdsPoints,
  },
} as const satisfies Fields<string>;

function degrees(text: string, what: string): number {
  const bare = text.replace(/^[NSEW] ?| ?[NSEW]$/gi, '').replace(/[°º]$/, '');
  const [, minus, whole, minutes, seconds = 0] = SEXAGESIMAL.exec(bare) ?? [];
  const value = whole
    ? (minus ? -1 : 1) * (Number(whole) + Number(minutes) / 60 + Number(seconds) / 3600)
    : parseDecimal(bare);
  if (value === undefined) throw new CellError(`The ${what} ${quoted(text)} is not a number.`);
  return /^[SW]|[SW]$/i.test(text) ? -Math.abs(value) : value;
}

/** Why these cannot be degrees of latitude and longitude, if they cannot. */
export function positionFault({ lat, lon }: Position): string | undefined {
  if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return undefined;
  if (Math.abs(lat) <= 180 && Math.abs(lon) <= 90) {
    return `Latitude ${lat} and longitude ${lon} look swapped: a latitude is never beyond 90.`;
  }
  if (Math.max(Math.abs(lat), Math.abs(lon)) <= 360)
    return `Latitude ${lat}, longitude ${lon} is nowhere on Earth.`;
  return `The coordinates ${lon}, ${lat} look projected (feet or metres), not degrees. Export them as WGS 84 (EPSG:4326).`;
}

/** Undefined where the row has none. Systems write 0, 0 and -1, -1 for a call they could not place. */
export function parsePosition(values: { lat?: string; lon?: string; point?: string }): Position | undefined {
  const given = [values.lat ?? '', values.lon ?? ''];
  const together = given.every(isBlank)
    ? values.point
    : given[0] === given[1] || !given[1]
      ? given[0]
      : undefined;
  const [latText = '', lonText = ''] = splitPoint(together ?? '') ?? given;
  if (isBlank(latText) && isBlank(lonText)) return undefined;
  if (isBlank(latText) || isBlank(lonText))
    throw new CellError('Only one of latitude and longitude is given.');
  const position = { lat: degrees(latText, 'latitude'), lon: degrees(lonText, 'longitude') };
  if (position.lat === position.lon && (position.lat === 0 || position.lat === -1)) return undefined;
  const fault = positionFault(position);
  if (fault) throw new CellError(fault);
  return position;
}

/** Coordinates that cannot be read cost a call its place on the map, and a warning, but not the call. */
export function positionOrWarning(
  { line, values }: { line: number; values: Parameters<typeof parsePosition>[0] },
  warnings: Rejections,
) {
  try {
    return parsePosition(values);
  } catch (error) {
    if (!(error instanceof CellError)) throw error;
    warnings.add(line, error.message);
    return undefined;
  }
}
