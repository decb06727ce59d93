import MVT from 'ol/format/MVT.js';
import { expect, test } from 'vitest';
import { streetTiles } from './street-tiles.ts';

const street = (name, roadClass, lat) => ({
  name,
  roadClass,
  line: [
    [0.001, lat],
    [0.04, lat],
  ],
});
const segments = [
  street('ALLEY', 'service', 0.01),
  street('CAÑON ST', 'minor', 0.02),
  street('GRAND BLVD', 'major', 0.03),
];

/** The tile just north-east of where the equator meets the prime meridian. */
const namesAt = (cut, z) =>
  new MVT().readFeatures(cut(z, 2 ** (z - 1), 2 ** (z - 1) - 1)).map((feature) => feature.get('name'));

test('smaller roads drop out of wider tiles', () => {
  const cut = streetTiles(segments);
  expect(namesAt(cut, 13)).toEqual(['GRAND BLVD', 'CAÑON ST', 'ALLEY']);
  expect(namesAt(cut, 11)).toEqual(['GRAND BLVD', 'CAÑON ST']);
  expect(namesAt(cut, 10)).toEqual(['GRAND BLVD']);
  expect(new MVT().readFeatures(cut(13, 0, 0))).toEqual([]);
});

test('a tile that is too large to send loses its least important roads', () => {
  const whole = streetTiles(segments)(13, 4096, 4095).length;
  expect(namesAt(streetTiles(segments, whole - 1), 13)).toEqual(['GRAND BLVD', 'CAÑON ST']);
});
