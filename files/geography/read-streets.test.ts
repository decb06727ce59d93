import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sourceOf } from '../tables/source.ts';
import { openTable } from '../tables/table.ts';
import { POSITION_FIELDS } from '../tables/values/position.ts';
import { readLayer } from './read-layer.ts';
import { readStreets } from './read-streets.ts';
import { shapefileOf } from './shapefile.fixture.ts';
import { rangeOf } from './street-values.ts';

const LINE = [
  [-90.6, 41.5],
  [-90.59, 41.5],
];
const text = (name, content) => sourceOf(name, strToU8(content));
const feature = (properties, coordinates = LINE, type = 'LineString') => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const geoJson = (features, more = {}) =>
  text('map.geojson', JSON.stringify({ type: 'FeatureCollection', ...more, features }));
const zipped = (files) => sourceOf('map.zip', zipSync(files));
const kml = (placemark) =>
  `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><Placemark>${placemark}</Placemark></Folder></Document></kml>`;
const KML_LINE = '<LineString><coordinates>-90.6,41.5,0\n -90.59, 41.5,0</coordinates></LineString>';

test.each([
  {
    St_PreDir: 'North',
    St_Name: 'Peña',
    St_PosTyp: 'Road',
    FromAddr_L: 101,
    ToAddr_L: 199,
    FromAddr_R: 100,
    ToAddr_R: 198,
    Parity_L: 'O',
    Parity_R: 'E',
  },
  { FULLNAME: 'N Pena Rd', LFROMHN: '101', LTOHN: '199', RFROMHN: '100', RTOHN: '198', MTFCC: 'S1400' },
  { FULLNAME: 'N Pena Rd', LFROMADD: '101', LTOADD: '199', RFROMADD: '100', RTOADD: '198' },
  { PREDIR: 'N', ST_NAME: 'PENA RD', ST_TYPE: 'RD', L_F_ADD: 101, L_T_ADD: 199, R_F_ADD: 100, R_T_ADD: 198 },
  { STREETNAME: 'N PENA RD (#2)', LeftLow: '101.0', LeftHigh: '199', RightLow: '100', RightHigh: '198' },
])('the columns of %j need no mapping, in any format', async (properties) => {
  const { shp, dbf } = shapefileOf([
    { line: LINE, properties },
    { line: LINE.toReversed(), properties, deleted: true },
  ]);
  const entries = Object.entries(properties);
  const data = entries.map(([name, value]) => `<Data name="${name}"><value>${value}</value></Data>`).join('');
  const described = entries.map(([name, value]) => `<tr><td>${name}</td> <td>${value}</td></tr>`).join('');
  for (const source of [
    geoJson([feature(properties)]),
    zipped({ 'Roads/R.SHP': shp, 'Roads/R.DBF': dbf, '__MACOSX/Roads/._R.SHP': strToU8('x') }),
    text('map.kml', kml(`<ExtendedData>${data}</ExtendedData>${KML_LINE}`)),
    zipped({
      'doc.kml': strToU8(
        kml(
          `<description><![CDATA[<table>${described}</table>]]></description><MultiGeometry>${KML_LINE}</MultiGeometry>`,
        ),
      ),
    }),
    text(
      'map.csv',
      `${Object.keys(properties)},WKT\n${Object.values(properties)},"LINESTRING (-90.6 41.5, -90.59 41.5)"`,
    ),
  ]) {
    expect((await readStreets(source)).segments).toEqual([
      {
        name: 'N PENA RD',
        left: { from: 101, to: 199, parity: 'odd' },
        right: { from: 100, to: 198, parity: 'even' },
        roadClass: 'minor',
        line: LINE,
      },
    ]);
  }
});

// By the definition of UTM, easting 500,000 on the equator is the zone's central meridian: 93° W for zone 15.
const UTM = [
  [500_000, 0],
  [500_000, 1000],
];
const PRJ = `PROJCS["NAD_1983_UTM_Zone_15N",GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137,298.257222101]],PRIMEM["Greenwich",0],UNIT["Degree",0.017453292519943295]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",-93],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["Meter",1]]`;
const { shp, dbf } = shapefileOf([{ line: UTM, properties: { name: 'Elm St' } }]);

test.each([
  ['a .prj', zipped({ 'a.shp': shp, 'a.dbf': dbf, 'a.prj': strToU8(PRJ) }), {}],
  [
    'GeoJSON’s crs',
    geoJson([feature({ name: 'Elm St' }, UTM)], {
      crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::26915' } },
    }),
    {},
  ],
  ['an option', zipped({ 'a.shp': shp, 'a.dbf': dbf }), { projection: 'EPSG:26915' }],
])('a projection is taken from %s', async (_, source, options) => {
  const [{ line }] = (await readStreets(source, options)).segments;
  expect(line).toEqual([
    [-93, 0],
    [-93, expect.closeTo(1000 / 0.9996 / 110_574, 5)],
  ]);
});

test.each([
  [zipped({ 'a.shp': shp, 'a.dbf': dbf }), /look projected.*--projection/],
  [zipped({ 'a.shp': shp, 'a.dbf': dbf, 'a.prj': strToU8('LOCAL') }), /projection that is not known/],
  [zipped({ 'a.shp': shp }), /no \.dbf/],
  [zipped({ 'a.shp': shp.subarray(0, 150), 'a.dbf': dbf }), /\.shp in map.zip is damaged/],
  [zipped({ 'a.shp': shp, 'a.dbf': dbf.subarray(0, 70) }), /\.dbf in map.zip is damaged/],
  [zipped({ 'a.shp': shp, 'b.shp': shp }), /holds 2 maps/],
  [sourceOf('map.zip', zipSync({ 'a.shp': shp }).subarray(0, 60)), /damaged or incomplete/],
  [sourceOf('a.shp', shp), /Zip the \.shp, \.dbf and \.prj together/],
  [text('map.kml', '<kml>\n<Placemark></kml>'), /not valid KML on line 2/],
  [geoJson([feature({ name: '' })]), /No street in map.geojson has a name/],
  [geoJson([feature({ CODE: 'x' })]), /"CODE" with --map street=/],
  [geoJson([feature({ name: 'Elm', L_F_ADD: 1 })]), /--map leftTo=/],
])('refusal %# names its cause', async (source, message) => {
  await expect(readLayer(source, 'streets')).rejects.toThrow(message);
});

test('the report says what was used, what was not, and how much hangs together', async () => {
  const source = geoJson([
    feature({ name: 'Elm St', OneWay: 'TF', SpeedLimit: '25 mph', RoadClass: 'Primary', Paved: 'y' }),
    feature({ name: 'Route 9' }),
    feature({ name: 'Elm St', OneWay: 'sometimes' }, [LINE[1], [-90.58, 41.5]]),
    feature({ name: 'Oak St', RoadClass: 'Walkway/Pedestrian Trail' }, [
      [-90.58, 41.5],
      [-90.58, 41.51],
    ]),
    feature({ name: 'I-80' }, [
      [-90.595, 41.4],
      [-90.595, 41.6],
    ]),
    feature({ name: 'Mill' }, LINE[0], 'Point'),
  ]);
  expect(await readLayer(source, 'streets')).toMatchObject({
    reading: { unused: ['Paved'] },
    streets: { segments: 4, repeats: 1, names: 3, oneWay: 1, withSpeed: 1, connected: 0.75 },
    rejections: [{ line: 6, reason: 'It is a Point; a street needs a line.' }],
    warnings: expect.arrayContaining([expect.stringMatching(/one-way code of 1 segment .*"sometimes"/)]),
  });
  expect((await readStreets(source)).segments).toMatchObject([
    { aliases: ['RTE 9'], oneWay: 'backward', mph: 25, roadClass: 'major' },
    { roadClass: 'minor' },
    { roadClass: 'path' },
    { roadClass: 'freeway' },
  ]);
});

test.each([
  ['1,101', '1,199', { from: 1101, to: 1199, parity: 'odd' }],
  ['98', '0', { from: 98, to: 0, parity: 'even' }],
  ['1', '50', { from: 1, to: 50, parity: 'both' }],
  ['0', '0', undefined],
  ['', '1199', null],
])('houses from "%s" to "%s" are %j', (from, to, range) => {
  expect(rangeOf(from, to)).toEqual(range);
});

const contentOf = async (source, layer) => JSON.parse((await readLayer(source, layer)).parts.join(''));
const RING = '-90.6,41.5 -90.58,41.5 -90.58,41.52 -90.6,41.5';
const OUTLINE = `<Polygon><outerBoundaryIs><LinearRing><coordinates>${RING}</coordinates></LinearRing></outerBoundaryIs></Polygon>`;

test('KML gives areas, and a place is the middle of its outline', async () => {
  const source = text('map.kml', kml(`<name>A &amp; B</name>${OUTLINE}`));
  expect(await contentOf(source, 'beats')).toEqual([
    { name: 'A & B', polygons: [[RING.split(' ').map((corner) => corner.split(',').map(Number))]] },
  ]);
  expect(await contentOf(source, 'places')).toEqual([{ name: 'A & B', lat: 41.51, lon: -90.59 }]);
});

test('beats are named by the column that tells them apart', async () => {
  const rows = ['0111', '0211'].map((number) => `"POLYGON ((-90 41,-91 41,-91 42,-90 41))",1,${number}`);
  expect(
    await contentOf(text('b.csv', ['the_geom,BEAT,BEAT_NUM', ...rows].join('\n')), 'beats'),
  ).toMatchObject([{ name: '0111' }, { name: '0211' }]);
});

test('an address point keeps a house number that is in a column of its own', async () => {
  const source = geoJson([feature({ ST_NUMBER: '103', ST_NAME: 'ELM', ST_TYPE: 'RD' }, LINE[0], 'Point')]);
  expect(await contentOf(source, 'addresses')).toMatchObject([{ address: '103 ELM RD' }]);
});

test('GeoJSON is a table too, with its points as columns', async () => {
  const table = await openTable(geoJson([feature({ type: 'THEFT' }, LINE[0], 'Point')]), {
    ...POSITION_FIELDS,
    type: { names: [] },
  });
  expect((await table.batches().next()).value.rows).toMatchObject([
    { values: { type: 'THEFT', lat: '41.5', lon: '-90.6' } },
  ]);
});
