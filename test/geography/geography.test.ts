import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { fileSource } from '../../cli/files/file-source.ts';
import { areaFinder } from '../../domain/geography/area.ts';
import { readLayer } from '../../files/geography/read-layer.ts';
import { CommandLine } from '../support/command-line.ts';
import { sharedServer } from '../support/server.ts';
import { lacksSharedData, sharedData } from '../support/shared-data.ts';

const server = sharedServer();
const cli = new CommandLine();
afterAll(() => cli.remove());

const square = (west, south, size = 0.1) => [
  [
    [west, south],
    [west + size, south],
    [west + size, south + size],
    [west, south + size],
    [west, south],
  ],
];
const areas = (named) => ({
  type: 'FeatureCollection',
  features: Object.entries(named).map(([name, coordinates]) => ({
    type: 'Feature',
    properties: { name },
    geometry: { type: 'Polygon', coordinates },
  })),
});
const DOWNTOWN = { lat: 35.0894, lon: -106.6517 };

async function mappedCentre() {
  const centre = await server.centre();
  const path = `/v1/tenants/${centre.id}/geography`;
  await centre.admin.put(
    `${path}/beats?source=Sketch`,
    areas({ 224: square(-106.7, 35), 225: square(-106.6, 35) }),
  );
  const locationOf = async (location) => (await centre.call('10-15', { location })).location;
  return { ...centre, path, locationOf, tenfour: cli.as(server, centre.admin) };
}

test('intake finds the beat from a position, and the position from an address or a corner', async () => {
  const { locationOf, tenfour } = await mappedCentre();
  const filler = Array.from({ length: 9000 }, (_, at) => `${at} Long Rd,35.05,-106.55`);
  const points = [
    'Address,Lat,Lon',
    '400 ROMA AVE NW,35.0894,-106.6517',
    '4th St NW & Roma Ave NW,35.0893,-106.6505',
    ...filler,
  ];
  expect(
    await tenfour.json('geography', 'load', 'addresses', cli.file('points.csv', points.join('\n'))),
  ).toMatchObject({ loaded: 9002 });

  expect(await locationOf(DOWNTOWN)).toEqual({ ...DOWNTOWN, beat: '224' });
  const address = '400 Roma Av NW Apt 3';
  expect(await locationOf({ address })).toEqual({ address, ...DOWNTOWN, beat: '224', verified: true });
  expect(await locationOf({ address: 'ROMA AV NW / 4TH ST NW' })).toMatchObject({
    lat: 35.0893,
    verified: true,
  });
  expect(await locationOf({ address: '8123 Long Road' })).toMatchObject({ beat: '225', verified: true });
  expect(await locationOf({ address, beat: '999' })).toMatchObject({ beat: '999' });
  expect(await locationOf({ address: 'by the old mill', verified: true })).toEqual({
    address: 'by the old mill',
    verified: false,
  });
});

test('a layer changes only when its last step succeeds, and then at once', async () => {
  const { admin, path, locationOf } = await mappedCentre();
  const text = JSON.stringify([{ name: 'new', polygons: [square(-106.7, 35)] }]);
  const upload = `${path}/uploads/${(await admin.post(`${path}/uploads`, { layer: 'beats', parts: 2 })).id}`;
  await admin.put(`${upload}/parts/0`, { text: text.slice(0, 20) });
  expect((await admin.send('POST', `${upload}/activate`)).status).toBe(409);
  expect((await admin.send('PUT', `${upload}/parts/0`, { text: 'other' })).status).toBe(409);
  await admin.put(`${upload}/parts/1`, { text: text.slice(20) });
  expect((await locationOf(DOWNTOWN)).beat).toBe('224');
  await admin.post(`${upload}/activate`);
  expect((await locationOf(DOWNTOWN)).beat).toBe('new');

  // This clears away the first version, and is itself refused.
  const swapped = await admin.send('PUT', `${path}/beats`, areas({ 1: square(35, -85) }));
  expect(swapped).toMatchObject({ status: 422, body: { detail: expect.stringContaining('swapped') } });
  await admin.put(`${path}/jurisdictions`, areas({ Albuquerque: square(-107, 35, 1) }));
  expect(await locationOf(DOWNTOWN)).toMatchObject({ beat: 'new', jurisdiction: 'Albuquerque' });
  await admin.delete(`${path}/beats`);
  expect((await locationOf(DOWNTOWN)).beat).toBeUndefined();
});

test('the map is the tenant’s own', async () => {
  const { dispatcher } = await mappedCentre();
  expect(await dispatcher.get('/v1/areas')).toMatchObject({
    sources: ['Sketch'],
    features: [{ properties: { name: '224', layer: 'beats' } }, { properties: { name: '225' } }],
  });
  expect((await (await server.centre()).dispatcher.get('/v1/areas')).features).toEqual([]);
});

const PARKS = 'geo/abq_parks.geojson';
test.skipIf(lacksSharedData(PARKS))(
  'a file larger than an item loads, with a warning of its one invalid polygon',
  async () => {
    const { tenfour, dispatcher, locationOf } = await mappedCentre();
    const parks = JSON.parse(readFileSync(sharedData(PARKS), 'utf8')).features.length;
    expect(await tenfour.json('geography', 'load', 'beats', sharedData(PARKS))).toMatchObject({
      loaded: parks,
      warnings: [expect.stringContaining('invalid polygon')],
    });
    expect((await locationOf({ lat: 35.097, lon: -106.666 })).beat).toMatch(/TIGUEX/);
    const map = await dispatcher.get('/v1/areas');
    expect(map.features).toHaveLength(parks);
    expect(JSON.stringify(map).length).toBeLessThan(500_000);
  },
);

const LIMITS = 'geo/limits_albuquerque_nm.geojson';
test.skipIf(lacksSharedData(LIMITS))(
  '28,586 of the Albuquerque calls are inside the city limits',
  async () => {
    const { parts } = await readLayer(await fileSource(sharedData(LIMITS)), 'jurisdictions');
    const find = areaFinder(JSON.parse(parts.join('')));
    const inside = readFileSync(sharedData('calls/albuquerque_apd_2020.csv'), 'utf8')
      .split('\n')
      .map((line) => line.split(',').slice(-2).map(Number))
      .filter(([lat, lon]) => lat && find({ lat, lon }) === 'Albuquerque');
    expect(inside).toHaveLength(28_586);
  },
);
