import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normaliseAddress, parseAddress, readingsOf, toBlock } from './address.ts';
import { addressPages, findAddress, pageOf } from './address-book.ts';
import { metresBetween } from './distance.ts';

test.each([
  [
    '400 ROMA AVE NW',
    [
      '400 Roma Av NW ',
      '400 roma avenue northwest',
      '400 Roma Ave., N.W.',
      '400 Roma Av NW, Springfield, NM 87102',
      'Apt 4, 400 Roma Av NW',
      '400 ROMA AV NW #12B',
      '400 Roma Av NW 12',
      'City Hall at 400 Roma Av NW',
    ],
  ],
  [
    '3600 BLOCK MENAUL BLVD NE',
    [
      '3600 BLOCK MENAUL BL NE',
      '3600 blk of Menaul Boulevard NE',
      '36XX MENAUL BL NE',
      '36XX BLOCK OF MENAUL BL NE',
    ],
  ],
  ['UNIT BLOCK HOTEL CIR NE', ['UNIT BLOCK HOTEL CI NE', '0 Block of Hotel Circle NE']],
  [
    '2ND ST NW / MENAUL BLVD NW',
    ['MENAUL BL NW / 2ND ST NW', 'Second Street NW & Menaul Blvd NW', 'corner of 2 St NW and Menaul Bl NW'],
  ],
  ['8TH AVE S / S KING ST', ['S KING ST / 8 AV S', 'South King Street @ 8th Avenue South']],
  ['COAL AVE SE / I25 NB SE', ['I25 NORTHBOUND SE / COAL AV SE', 'I-25 NB SE/Coal Ave SE']],
  ['12 1/2 PENA BLVD', ['12½ Peña Bl', '12 1/2 Pena Boulevard']],
  ['9 NORTH ST', ['9 North Street']],
  ['9 ST JOSEPHS DR', ['9 Saint Joseph’s Drive', "9 St. Joseph's Dr"]],
  ['7 COUNTY RD 12', ['7 County Road 12', '7 County Rd 12']],
  ['7 HWY 66', ['7 Highway 66']],
])('%s is the one spelling', (expected, spellings) => {
  expect(spellings.map(normaliseAddress)).toEqual(spellings.map(() => expected));
});

test('the apartment is kept apart', () => {
  expect(parseAddress('400 Roma Av NW Apt. 12-B')).toMatchObject({ number: '400', apartment: '12-B' });
});

test.each([
  ['3612 Menaul Bl NE Apt 7', '3600 BLOCK MENAUL BLVD NE'],
  ['42B Elm St', 'UNIT BLOCK ELM ST'],
  ['600 Block of POWELL ST', '600 BLOCK POWELL ST'],
  ['Elm St & I-40', 'ELM ST / I40'],
  ['1234 Highway 66', '1200 BLOCK HWY 66'],
  ['behind 2712 Elm St, unit 9', 'BEHIND 27XX ELM ST'],
  ['2712 Elm St upstairs call 5055550100', '2700 BLOCK ELM ST UPSTAIRS CALL XX'],
])('%s is published as %s', (address, block) => {
  expect(toBlock(address)).toBe(block);
});

const word = fc.constantFrom(
  ...'12 4 3612 Main North N NE St Av Bl Apt # B / & and at , block of unit XX 1/2 - I Hwy é ( First'.split(
    ' ',
  ),
);
const anyText = fc.oneof(
  fc.array(word).map((words) => words.join(' ')),
  fc.string({ unit: 'binary', maxLength: 400 }),
);

test('any text has a spelling, whatever its case and padding, and its block hides the house', () => {
  const property = fc.property(anyText, (text) => {
    expect(normaliseAddress(`${text.replace(/[a-z]/g, (letter) => letter.toUpperCase())} `)).toBe(
      normaliseAddress(text),
    );
    expect(toBlock(text)).not.toMatch(/(?<!HWY )\b3612\b/);
  });
  fc.assert(property, { seed: 104, numRuns: 5000 });
});

test('spelling a real address twice changes nothing, so stored addresses are found again', () => {
  const street = fc
    .tuple(
      fc.constantFrom('', 'N', 'West'),
      fc.constantFrom('Main', 'North', 'Court', '4', 'First', 'St Paul', 'E', 'Old Coors'),
      fc.constantFrom('St', 'Av', 'Blvd By', 'Loop'),
      fc.constantFrom('', 'NE', 'South'),
    )
    .map((parts) => parts.join(' '));
  const address = fc.oneof(
    fc.tuple(fc.constantFrom('7', '12B', '12 1/2', '300 block'), street).map((parts) => parts.join(' ')),
    fc.tuple(street, street).map((sides) => sides.join(' & ')),
  );
  fc.assert(
    fc.property(
      address,
      (text) => expect(normaliseAddress(normaliseAddress(text))).toBe(normaliseAddress(text)) && undefined,
    ),
    { seed: 104, numRuns: 2000 },
  );
});

const BOOK = addressPages([
  { address: '400 ROMA AVE NW', lat: 35.0894, lon: -106.6517 },
  { address: '440 ROMA AVE NW', lat: 35.0895, lon: -106.6522 },
  { address: '400 ROMA AVE NE', lat: 35.0885, lon: -106.6421 },
  { address: '4TH ST NW / ROMA AVE NW', lat: 35.0893, lon: -106.6505 },
  { address: '9 ELM ST', lat: 35.1, lon: -106.6, town: 'Upton' },
  { address: '9 ELM ST', lat: 35.2, lon: -106.6, town: 'Downton' },
]);
const lookUp = (text) =>
  readingsOf(text)
    .map((said) => findAddress(BOOK.get(pageOf(said)) ?? [], said, text))
    .find(Boolean);

test.each([
  ['400 Roma Av NE Apt 2', 35.0885, true],
  ['400 Roma NW', 35.0894, true],
  ['440 Roma', 35.0895, true],
  ['400 Roma Ave NW Springfield NM 87102', 35.0894, true],
  ['400 block Roma Av NW', 35.0895, true],
  ['Roma and Fourth', 35.0893, true],
  ['9 Elm St, Downton', 35.2, true],
  ['436 Roma Av NW', 35.0895, false],
])('%s is found', (text, lat, exact) => {
  expect(lookUp(text)).toMatchObject({ point: { lat }, exact });
});

test.each(['400 Roma Av', '400 Roma Av SE', '400 Roma St NW', '900 Roma Av NW', '9 Elm St', ''])(
  '"%s" is not guessed at',
  (text) => {
    expect(lookUp(text)).toBeUndefined();
  },
);

test('a minute of latitude is a nautical mile', () => {
  expect(metresBetween({ lat: 35, lon: -106 }, { lat: 35 + 1 / 60, lon: -106 })).toBeCloseTo(1853, 0);
});
