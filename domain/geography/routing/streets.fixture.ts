/** Metres east and north of a point on the equator, where a degree is as long each way. */
export const at = (east, north) => ({ lat: north / 111_195, lon: 30 + east / 111_195 });

/** 10 metres a second. */
const MPH = 22.3694;

export const street = (name, corners, more = {}) => ({
  name,
  roadClass: 'minor',
  mph: MPH,
  line: corners.map(([east, north]) => [at(east, north).lon, at(east, north).lat]),
  ...more,
});

/** Two banks 400 m apart and 3 km long, in blocks of 500 m, with a bridge at each end. */
export const riverTown = () => [
  ...[0, 500, 1000, 1500, 2000, 2500].flatMap((north) => [
    street('WEST BANK RD', [
      [0, north],
      [0, north + 500],
    ]),
    street('EAST BANK RD', [
      [400, north],
      [400, north + 500],
    ]),
  ]),
  street('LOW BRIDGE RD', [
    [0, 0],
    [400, 0],
  ]),
  street('HIGH BRIDGE RD', [
    [0, 3000],
    [400, 3000],
  ]),
];
