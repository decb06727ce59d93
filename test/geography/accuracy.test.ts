import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { fileSource } from '../../cli/files/file-source.ts';
import { metresBetween } from '../../domain/geography/distance.ts';
import { findMatches, onlyMatch } from '../../domain/geography/finding/finder.ts';
import { streetMapOf } from '../../domain/geography/finding/town.fixture.ts';
import { readStreets } from '../../files/geography/read-streets.ts';
import { lacksSharedData, sharedData } from '../support/shared-data.ts';

/** Further than this from the publisher's position is another place, and not a poor estimate of the right one. */
const ELSEWHERE_METRES = 500;

const rowsOf = (path) => parse(readFileSync(sharedData(path)), { columns: true });

async function score(path, cases, metres) {
  const { segments, summary } = await readStreets(await fileSource(sharedData(path)));
  const streets = streetMapOf(segments);
  const found = new Map();
  const counts = { hits: 0, nearby: 0, wrongPlace: 0, offered: 0, unknown: 0 };
  let mostParts = 0;
  for (const { text, ...truth } of cases) {
    streets.asked.clear();
    if (!found.has(text)) found.set(text, await findMatches({ streets }, text));
    mostParts = Math.max(mostParts, streets.asked.size);
    const match = onlyMatch(found.get(text), text);
    const error = match && metresBetween(match.position, truth);
    if (!match) counts[found.get(text).length > 0 ? 'offered' : 'unknown']++;
    else counts[error <= metres ? 'hits' : error <= ELSEWHERE_METRES ? 'nearby' : 'wrongPlace']++;
  }
  console.log(`${path}, ${cases.length} cases, a hit within ${metres} m: ${JSON.stringify(counts)}`);
  return { ...counts, summary, shareRead: mostParts / (await streets.contents()).length };
}

const [COUNTY, CALLS] = ['streets/bernalillo_road_inventory.zip', 'calls/albuquerque_apd_2020.csv'];

test.skipIf([COUNTY, CALLS].some(lacksSharedData))(
  '93% of Albuquerque’s intersection calls land within 100 m',
  async () => {
    const cases = rowsOf(CALLS)
      .filter((row) => row.Location.includes('/') && row.Latitude !== 'nan')
      .map((row) => ({ text: row.Location, lat: Number(row.Latitude), lon: Number(row.Longitude) }));
    expect(cases).toHaveLength(9136);
    const { hits, wrongPlace, summary, shareRead } = await score(COUNTY, cases, 100);
    expect(hits / cases.length).toBeGreaterThanOrEqual(0.93);
    expect(wrongPlace / cases.length).toBeLessThan(0.005);
    expect(summary.connected).toBeGreaterThan(0.95);
    expect(shareRead).toBeLessThan(0.75);
  },
);

const [CITY, POINTS] = ['streets/sf_sweep_routes.zip', 'streets/sf_address_points.csv'];

test.skipIf([CITY, POINTS].some(lacksSharedData))(
  '92% of San Francisco’s address points land within 60 m, from the ranges alone',
  async () => {
    const cases = rowsOf(POINTS).map((row) => ({
      text: row.address,
      lat: Number(row.lat),
      lon: Number(row.lon),
    }));
    const { hits, wrongPlace, summary } = await score(CITY, cases, 60);
    expect(hits / cases.length).toBeGreaterThanOrEqual(0.92);
    expect(wrongPlace).toBe(0);
    // The file has 37,904 rows, and this many distinct segment numbers.
    expect(summary.segments).toBe(12_239);
  },
);
