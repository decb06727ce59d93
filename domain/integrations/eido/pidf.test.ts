import { expect, test } from 'vitest';
import { pidfOf, readPidf } from './pidf.ts';

const within = (shape) => `<presence><gp:location-info>${shape}</gp:location-info></presence>`;

test.each([
  { address: '400 Roma Av NW', lat: 35.0889, lon: -106.6516 },
  { address: 'Peña & <4th>' },
  { lat: -33.5, lon: 151 },
])('a place comes back as it was written: %j', (place) => {
  expect(readPidf(pidfOf(place, 'call@centre.example'))).toEqual(place);
});

test.each([
  ['a circle', '<gs:Circle><gml:pos>35 -106</gml:pos><gs:radius uom="m">80</gs:radius></gs:Circle>'],
  ['a point with a height', '<gml:Point><gml:pos srsDimension="3">35 -106 1500</gml:pos></gml:Point>'],
  [
    'a ring as a list',
    '<gml:LinearRing><gml:posList>34 -107 34 -105 36 -105 36 -107 34 -107</gml:posList></gml:LinearRing>',
  ],
  [
    'a ring with heights',
    '<gml:LinearRing><gml:posList>34 -107 9 34 -105 9 37 -106 9 34 -107 9</gml:posList></gml:LinearRing>',
  ],
  [
    'a ring of points',
    `<gml:LinearRing>${['34 -107', '34 -105', '37 -106', '34 -107'].map((it) => `<gml:pos>${it}</gml:pos>`).join('')}</gml:LinearRing>`,
  ],
])('%s is taken at its centre', (_, shape) => {
  expect(readPidf(within(shape))).toEqual({ lat: 35, lon: -106 });
});

test.each([
  '',
  '<presence>',
  within('<pos>135 20</pos>'),
  within('<pos>north</pos>'),
  `<!DOCTYPE p [<!ENTITY a "35 -106">]>${within('<pos>&a;</pos>')}`,
])('no place is read from %j', (xml) => {
  expect(readPidf(xml)).toEqual({});
});
