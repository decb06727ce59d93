import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { metresBetween } from '../../domain/geography/distance.ts';
import { at, street } from '../../domain/geography/routing/streets.fixture.ts';
import { pack } from '../../domain/policy/packs.fixture.ts';
import { readScripts } from './script.ts';
import { onStreetFile } from './street-file.ts';
import { postOf, scriptedPlace, townOf } from './town.ts';

const folder = mkdtempSync(join(tmpdir(), 'tenfour-streets-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the demo moves to the streets of another city', async () => {
  const corners = Array.from({ length: 400 }, (_, i) => [(i % 20) * 400, Math.floor(i / 20) * 400]);
  const grid = corners.flatMap(([east, north]) => [
    street(`BANK ${east} RD`, [
      [east, north],
      [east, north + 400],
    ]),
    street(`BRIDGE ${north} RD`, [
      [east, north],
      [east + 400, north],
    ]),
  ]);
  const features = grid.map(({ name, line }) => ({
    type: 'Feature',
    properties: { name, FromAddr_R: 100, ToAddr_R: 198 },
    geometry: { type: 'LineString', coordinates: line },
  }));
  const path = join(folder, 'river.geojson');
  writeFileSync(path, JSON.stringify({ type: 'FeatureCollection', features }));
  const { script, streets } = await onStreetFile(readScripts()[0], path);
  const town = townOf(script, pack(script.template), streets);
  const scripted = scriptedPlace(town, script.opening.hazards[0].at);
  expect([streets.source, scripted.address]).toEqual(['river.geojson', expect.stringMatching(/Bank|Bridge/)]);
  const [[callSign, beat]] = Object.entries(script.roster[0].units);
  expect(metresBetween(postOf(town, callSign, beat), at(4000, 4000))).toBeLessThan(5700);
});
