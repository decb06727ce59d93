import { contentsOf, segmentsIn, streetParts } from '../streets/street-parts.ts';

/** Segments as a function reads them from the table, with a record of the parts that were asked for. */
export function streetMapOf(segments) {
  const parts = streetParts(segments).map((text) => segmentsIn(JSON.parse(text)));
  const contents = parts.map(contentsOf);
  const asked = new Set();
  return {
    asked,
    contents: async () => contents,
    async part(number) {
      asked.add(number);
      return parts[number];
    },
  };
}

/** Metres east and north of the town's centre. */
export const at = (east: number, north: number) => ({ lat: 35 + north / 111_195, lon: -106 + east / 91_086 });

function street(name: string, metres: number[][], from?: number, more = {}) {
  const ranges = from && { FromAddr_L: from + 1, ToAddr_L: from + 99, FromAddr_R: from, ToAddr_R: from + 98 };
  const coordinates = metres
    .map(([east = 0, north = 0]) => at(east, north))
    .map(({ lon, lat }) => [lon, lat]);
  return {
    type: 'Feature',
    properties: { FullName: name, ...ranges, ...more },
    geometry: { type: 'LineString', coordinates },
  };
}
const across = (name: string, north: number, west: number, east: number, from?: number, more = {}) =>
  street(
    name,
    [
      [west, north],
      [east, north],
    ],
    from,
    more,
  );
const up = (name: string, east: number, south: number, north: number, from?: number, more = {}) =>
  street(
    name,
    [
      [east, south],
      [east, north],
    ],
    from,
    more,
  );

/** An invented town, with one of each thing that makes a place hard to find. */
export const TOWN = {
  type: 'FeatureCollection',
  features: [
    across('Central Ave SE', 0, 0, 200, 3700, { Alias: 'Route 66' }),
    across('Central Ave SE', 0, 200, 300, 3800),
    across('Central Ave SE', 0, 300, 400, 3900),
    across('Central Ave SE', 0, 400, 1400),
    ...[up('3rd St', 0, 0, 500, 100), up('3rd St', 0, 500, 1000, 200), up('13th St', 200, -200, 0, 100)],
    up('Mountain View Dr', 400, 0, 500, 100),
    ...[across('Roma Ave NE', 500, 0, 400, 400), across('Roma Ave NW', 500, 0, -900, 400)],
    ...[
      across('Lead Ave', 1000, 0, 200, 100),
      across('Leal Ave', 2000, 0, 200, 100),
      across('Leal Ave', 2000, 200, 400, 200),
    ],
    ...[across('S Pine St', -1000, 0, 200, 100), across('Pine St', -2000, 0, 200, 300)],
    ...[
      across('Elm St', 5000, 0, 200, 100, { City: 'Upton' }),
      across('Elm St', -5000, 0, 200, 100, { City: 'Downton' }),
    ],
    // It leaves 3rd St and comes back to it.
    street('Vista Loop', [
      [0, 100],
      [-100, 250],
      [0, 400],
    ]),
    // Two carriageways pass over Central, and end short of Dead End Rd.
    ...[up('I-25', 980, -2000, 2000), up('I-25', 1020, -2000, 2000), across('Dead End Rd', 1500, 1100, 1400)],
  ],
};

export const PLACES = [
  { name: 'City Hall', aliases: ['Government Center'], address: '3750 CENTRAL AVE SE', ...at(100, -20) },
  { name: 'Fire Station 1', ...at(10, 200) },
  { name: 'Fire Station 1', ...at(10, 900) },
  { name: 'Saint Mary’s Hospital', ...at(390, 300) },
];
