import { expect, test } from 'vitest';
import { areaFinder } from '../../domain/geography/area.ts';
import { fileOf } from '../tables/table.fixture.ts';
import { readLayer } from './read-layer.ts';

const square = (west, south, size) => [
  [west, south],
  [west + size, south],
  [west + size, south + size],
  [west, south + size],
  [west, south],
];
const feature = (name, ...rings) => ({
  type: 'Feature',
  properties: { OBJECTID: 9, Beat: name },
  geometry: { type: 'Polygon', coordinates: rings },
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
const read = (text, layer = 'beats', options = {}) => readLayer(fileOf(text, 'map'), layer, options);
const finderOf = ({ parts }) => areaFinder(JSON.parse(parts.join('')));

test('a hole is outside its area, and the smaller of two overlapping areas wins', async () => {
  const find = finderOf(
    await read(
      collection(
        feature('city', square(-107, 35, 1), square(-106.9, 35.1, 0.1)),
        feature(7, square(-106.5, 35.5, 0.1)),
      ),
    ),
  );
  const at = (lat, lon) => find({ lat, lon });
  expect([at(35.9, -106.1), at(35.15, -106.85), at(35.55, -106.45), at(35, -107), at(34, -106)]).toEqual([
    'city',
    undefined,
    '7',
    'city',
    undefined,
  ]);
});

test('areas come from a table of well-known text too', async () => {
  const file = await read(
    'BEAT;WKT\nA;POLYGON ((-107 35, -106 35, -106 36, -107 35))\nB;MULTIPOLYGON(((-105 35,-104 35,-104 36,-105 35)))\nC;POLYGON ((-1',
  );
  expect(finderOf(file)({ lat: 35.2, lon: -104.1 })).toBe('B');
  expect(file).toMatchObject({
    accepted: 2,
    rejections: [{ line: 4, reason: expect.stringContaining('not a whole POLYGON') }],
  });
});

test('a ring left open is closed, a bow tie is kept with a warning, and what has no area is listed', async () => {
  const bowTie = [
    [-107, 35],
    [-106, 36],
    [-106, 35],
    [-107, 36],
    [-107, 35],
  ];
  const file = await read(
    collection(
      feature('open', square(-105, 35, 1).slice(0, 4)),
      feature('bow', bowTie),
      feature('line', [
        [-107, 35],
        [-106, 35],
        [-107, 35],
      ]),
      { ...feature('none'), geometry: null },
    ),
  );
  expect(file).toMatchObject({
    accepted: 2,
    warnings: [expect.stringContaining('"bow" is an invalid polygon')],
    rejections: [{ line: 3 }, { line: 4 }],
  });
  expect(finderOf(file)({ lat: 35.5, lon: -104.5 })).toBe('open');
});

test.each([
  [collection(feature('A', square(1_521_000, 1_486_000, 5000))), /look projected.*EPSG:4326/],
  [collection(feature('A', square(35, -107, 1))), /look swapped/],
  [collection(feature('A', square(42, -85, 1))), /look swapped/],
  [collection(), /no features/],
  ['{"type":"Topology"}', /TopoJSON/],
  ['{\n"type": "FeatureCollection",\n"features": [],\n}', /not valid JSON on line 4/],
  [
    collection(...Array.from({ length: 5001 }, () => feature('A', square(-107, 35, 1)))),
    /5001 areas, and the most is 5000/,
  ],
])('refusal %# names its cause', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  'Address,Latitude,Longitude\n400 Roma Av NW Apt 1,35.1,-106.6\n400 Roma Av NW Apt 2,35.1,-106.6',
  'Add_Number,St_Name,St_PosTyp,St_PosDir,X,Y\n400.0,Roma,Avenue,Northwest,-106.6,35.1',
  collection({
    type: 'Feature',
    properties: { number: 400, street: 'Roma Av NW' },
    geometry: { type: 'Point', coordinates: [-106.6, 35.1, 1500] },
  }),
])('address points %# are one building', async (text) => {
  expect(JSON.parse((await read(text, 'addresses')).parts[0])).toEqual([
    { address: '400 ROMA AVE NW', lat: 35.1, lon: -106.6 },
  ]);
});
