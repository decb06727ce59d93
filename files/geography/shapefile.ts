/// <reference path="./shpjs.d.ts" />
import { parseShp } from 'shpjs';
import { FileError } from '../tables/file-error.ts';
import { sourceOf } from '../tables/source.ts';
import { decoderFor } from '../tables/text/code-pages.ts';
import { detectEncoding } from '../tables/text/encoding.ts';
import type { Feature } from './feature.ts';

const SHP_HEADER = 100;
const SHP_CODE = 9994;
const DESCRIPTOR = 32;
const END_OF_COLUMNS = 0x0d;
const DELETED = 0x2a;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const incomplete = (name: string, part: string) =>
  new FileError(`The ${part} in ${name} is damaged or incomplete. Export the shapefile again.`);

/** A .cpg says "UTF-8", "1252", "ANSI 1252", "88591" or "OEM 437". */
export function encodingInCpg(text: string): string | undefined {
  const label = text.trim().replace(/^(?:ANSI|OEM) /i, '');
  if (/^(?:system|oem|)$/i.test(label)) return undefined;
  if (label === '65001') return 'utf-8';
  return label
    .replace(/^8859-?(\d+)$/, 'iso-8859-$1')
    .replace(/^125\d$/, 'windows-$&')
    .replace(/^\d{3}$/, 'cp$&');
}

/** Undefined stands for a deleted row. The readers on npm keep those, and do not notice a file cut short. */
async function rowsOf(name: string, dbf: Uint8Array, stated: string | undefined) {
  if (dbf.length < DESCRIPTOR) throw incomplete(name, '.dbf');
  const view = viewOf(dbf);
  const [count, start, width] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  if (width === 0 || start + count * width > dbf.length) throw incomplete(name, '.dbf');
  const body = dbf.subarray(start, start + count * width);
  const isAscii = (bytes: Uint8Array) => bytes.every((byte) => byte < 128);
  const rowAt = (number: number) => body.subarray(number * width, (number + 1) * width);
  const rows = Array.from({ length: count }, (_, number) => rowAt(number));
  const spaced = () =>
    sourceOf(
      name,
      body.map((byte) => byte || 32),
    );
  const decode = decoderFor(stated ?? (rows.every(isAscii) ? 'utf-8' : await detectEncoding(spaced())));
  const textOf = (bytes: Uint8Array) => decode(bytes) + decode(new Uint8Array());
  const columns: { heading: string; from: number; to: number; numeric: boolean }[] = [];
  for (let at = DESCRIPTOR; at + DESCRIPTOR <= start && dbf[at] !== END_OF_COLUMNS; at += DESCRIPTOR) {
    const from = columns.at(-1)?.to ?? 1;
    columns.push({
      heading: textOf(dbf.subarray(at, at + 11)).replace(/\0.*/s, ''),
      from,
      to: from + view.getUint8(at + 16),
      numeric: /[NF]/.test(String.fromCharCode(view.getUint8(at + 11))),
    });
  }
  return rows.map((row) => {
    if (row[0] === DELETED) return undefined;
    const whole = isAscii(row) ? decode(row) : undefined;
    const properties: Feature['properties'] = {};
    for (const { heading, from, to, numeric } of columns) {
      const cell = (whole?.slice(from, to) ?? textOf(row.subarray(from, to))).replaceAll('\0', '').trim();
      // An empty number is written as stars.
      properties[heading] = numeric && cell ? String(Number(cell)).replace('NaN', '') : cell;
    }
    return properties;
  });
}

function shapesOf(name: string, shp: Uint8Array): unknown[] {
  const view = viewOf(shp);
  if (shp.length < SHP_HEADER || view.getInt32(0) !== SHP_CODE || view.getInt32(24) * 2 > shp.length)
    throw incomplete(name, '.shp');
  try {
    return parseShp(shp);
  } catch {
    throw incomplete(name, '.shp');
  }
}

export async function shapefileFeatures(
  name: string,
  { shp, dbf, encoding }: { shp: Uint8Array; dbf: Uint8Array; encoding: string | undefined },
): Promise<Feature[]> {
  const shapes = shapesOf(name, shp);
  const rows = await rowsOf(name, dbf, encoding);
  if (shapes.length !== rows.length) {
    throw new FileError(
      `${name} has ${shapes.length} shapes and ${rows.length} rows to describe them. Export the shapefile again.`,
    );
  }
  return rows.flatMap((properties, at) =>
    properties ? { number: at + 1, properties, geometry: shapes[at] } : [],
  );
}
