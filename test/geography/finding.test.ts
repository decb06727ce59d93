import { expect, test } from 'vitest';
import { addressPages } from '../../domain/geography/address-book.ts';
import { metresBetween } from '../../domain/geography/distance.ts';
import { findLocation } from '../../domain/geography/finding/find-location.ts';
import { suggest } from '../../domain/geography/finding/suggestions.ts';
import { at, PLACES, streetMapOf, TOWN } from '../../domain/geography/finding/town.fixture.ts';
import { hasMoved, placeName } from '../../domain/geography/location.ts';
import { filingKey, isSameAddress, lookupKeys } from '../../domain/geography/same-address.ts';
import { mapOfGeoJson } from '../../files/geography/map-file.ts';
import { readStreets } from '../../files/geography/read-streets.ts';

const { segments } = await readStreets(await mapOfGeoJson('town', TOWN));
const town = { streets: streetMapOf(segments), places: PLACES };
const find = (address, position?) => findLocation(town, { address }, position);
const labels = async (text) => (await suggest(town, text)).map(({ label }) => label);

test.each([
  // Even numbers are on the right, which is south of a street drawn eastward.
  [
    '3748 CENTRAL AVE SE',
    98,
    -12,
    [
      '3748 Central Avenue Southeast',
      '3748 central',
      '3748 Centrl',
      '3748 Cnetral Av',
      '3748 Central Avenu SE',
      '3748 Hwy 66',
      '3748 Central Ave SE Springfield NM 87102',
    ],
  ],
  ['3799 CENTRAL AVE SE', 198, 12, ['3799 Central']],
  ['3800 BLOCK CENTRAL AVE SE', 250, 0, ['3800 blk of Central', '38XX Centrall Av']],
  ['149 MOUNTAIN VIEW DR', 388, 245, ['149 Mtn View', '149 Mountainview Drive', '149 Montain View']],
  ['149 3RD ST', -12, 245, ['149 Third', '149 03RD ST']],
  [
    '3RD ST / CENTRAL AVE SE',
    0,
    0,
    ['Central & 3rd', 'third and centarl', '3 St / Route 66', 'Central St @ 3rd'],
  ],
  [
    'CENTRAL AVE SE / I25',
    1000,
    0,
    ['I-25 & Central', 'Interstate 25 northbound / Central', 'I25 off ramp at Central'],
  ],
  ['DEAD END RD / I25', 1020, 1500, ['I25 / Dead End']],
  [
    '3750 CENTRAL AVE SE',
    100,
    -20,
    ['city hall', 'The Government Ctr', 'Ctiy Hall', 'City Hall, north door'],
  ],
  ['Saint Mary’s Hospital', 390, 300, ['St Marys Hosp']],
  ['148 ELM ST', 98, -5012, ['148 Elm St, Downton']],
])('%s is found however it is typed', async (matched, east, north, typed) => {
  for (const text of typed) {
    const found = await find(text);
    expect(found, text).toMatchObject({ matched, verified: true });
    expect(metresBetween(found, at(east, north)), text).toBeLessThan(5);
  }
});

test.each([
  ['450 Roma', ['450 ROMA AVE NE', '450 ROMA AVE NW']],
  ['150 Leaf Ave', ['150 LEAD AVE', '150 LEAL AVE']],
  ['150 Elm St', ['150 ELM ST, DOWNTON', '150 ELM ST, UPTON']],
  ['3rd & Vista', ['3RD ST / VISTA LOOP (north)', '3RD ST / VISTA LOOP (south)']],
  [
    'Fire Station One',
    [
      'Fire Station 1, between CENTRAL AVE SE and ROMA AVE NE',
      'Fire Station 1, between ROMA AVE NE and LEAD AVE',
    ],
  ],
  // Each of these is one keystroke or word from a place, but names another street that exists or none.
  ['250 Lead Ave', ['250 LEAL AVE']],
  ['350 S Pine St', ['350 PINE ST']],
  ['3750 Central Ave NW', ['3750 CENTRAL AVE SE']],
  ['3750 Central St', ['3750 CENTRAL AVE SE']],
  ['hospital', ['Saint Mary’s Hospital']],
  // The words around an address may say that the place is elsewhere.
  ['Safeway 3750 Central upstairs', ['3750 CENTRAL AVE SE']],
  ['in front of 3750 Central Ave', ['3750 CENTRAL AVE SE']],
  ['24 Hour Fitness, 3750 Central', ['3750 CENTRAL AVE SE']],
  ['Walmart at Central and 3rd', ['3RD ST / CENTRAL AVE SE']],
  ['2 miles north of Central & 3rd', ['3RD ST / CENTRAL AVE SE']],
  ['150 18th St', []],
  ['9000 Central', []],
  ['Lead & Central', []],
])('"%s" is not guessed at, and what it may be is offered', async (text, offered) => {
  expect(await find(text)).not.toHaveProperty('lat');
  expect((await labels(text)).sort()).toEqual(offered);
  for (const { location } of await suggest(town, text))
    expect(await find(location.address, location)).toMatchObject({
      matched: location.matched,
      lat: location.lat,
    });
});

test.each([
  ['3750 Ce', '3750 CENTRAL AVE SE'],
  ['3750 Central Aven', '3750 CENTRAL AVE SE'],
  ['450 Roma Ave N', '450 ROMA AVE NE'],
  ['Central & mou', 'CENTRAL AVE SE / MOUNTAIN VIEW DR'],
  ['moun', 'MOUNTAIN VIEW DR'],
  ['city h', 'City Hall, 3750 CENTRAL AVE SE'],
])('"%s" suggests %s first, but is not taken for it', async (text, first) => {
  expect((await labels(text))[0]).toBe(first);
  expect((await find(text)).matched).toBeUndefined();
});

test('cross streets are the first named ones each way, past a split that is no junction', async () => {
  expect(await find('3850 Central Apt 4')).toMatchObject({
    crossStreets: ['13TH ST', 'MOUNTAIN VIEW DR'],
    apartment: '4',
  });
});

test('an address point is found through a slip, and stands in for the range', async () => {
  const pages = addressPages([{ address: '3748 CENTRAL AVE SE', ...at(60, -40) }]);
  const withPoints = { ...town, addresses: async (page) => pages.get(page) ?? [] };
  expect(await findLocation(withPoints, { address: '3748 Centrl' }, undefined)).toMatchObject({
    ...at(60, -40),
    crossStreets: ['3RD ST', '13TH ST'],
  });
});

test.each([
  [98, -30, 'near 3748 CENTRAL AVE SE'],
  [198, 40, 'near 3799 CENTRAL AVE SE'],
  [402, -3, 'near CENTRAL AVE SE / MOUNTAIN VIEW DR'],
  [98, 5805, '0.5 miles north of 149 ELM ST'],
])('the position %i m east and %i m north is "%s"', async (east, north, said) => {
  expect(placeName(await findLocation(town, {}, at(east, north)))).toBe(said);
});

test('a position far from every street keeps its coordinates', async () => {
  expect(await findLocation(town, {}, at(50_000, 0))).toEqual({});
});

test('a place is said in the map’s spelling, with all else that was typed', async () => {
  const address = 'Corner Shop at 3748 Centrl #2, rear door';
  expect(placeName({ address, ...(await find(address)) })).toBe(
    '3748 CENTRAL AVE SE, apartment 2, Corner Shop, rear door',
  );
});

test.each([
  ['3748 Central Ave rear door', '3748 CENTRAL AVE SE, rear door'],
  ['3748 Central Ave SE Oakland', '3748 CENTRAL AVE SE, Oakland'],
  ['3748 Central, 2 story house', '3748 CENTRAL AVE SE, 2 story house'],
  ['3748 Central Ave, SE', '3748 CENTRAL AVE SE'],
  ['north of Mountain View and Central', 'CENTRAL AVE SE / MOUNTAIN VIEW DR, north of'],
  ['Central & 3rd & 13th', '3RD ST / CENTRAL AVE SE, 13th'],
  ['Central & 3rd apt 4', '3RD ST / CENTRAL AVE SE, apartment 4'],
  ['3700 block Central lot 9', '3700 BLOCK CENTRAL AVE SE, apartment 9'],
  ['City Hall, room 12', 'City Hall, 3750 CENTRAL AVE SE, apartment 12'],
])('no word of "%s" is lost to the map’s spelling', async (address, said) => {
  expect(placeName({ address, ...(await find(address)) })).toBe(said);
});

test('a suggestion keeps the words around the address', async () => {
  const [{ location }] = await suggest(town, 'Safeway 3750 Central upstairs');
  expect(placeName(location)).toBe('3750 CENTRAL AVE SE, Safeway, upstairs');
});

test('an apartment written before its house is not taken for the house', async () => {
  expect(await find('102-450 3rd St')).not.toHaveProperty('lat');
  expect(await find('102-106 3rd St')).toHaveProperty('lat');
});

test('to mend a spelling or add an apartment is not to move, but to change the apartment is', () => {
  const was = { address: '3748 Centrl', matched: '3748 CENTRAL AVE SE' };
  expect(hasMoved(was, { ...was, address: '3748 Central', apartment: '2' })).toBe(false);
  expect(hasMoved({ ...was, apartment: '2' }, { ...was, apartment: '3' })).toBe(true);
  expect(hasMoved(was, { address: '3750 Centrl', matched: '3750 CENTRAL AVE SE' })).toBe(true);
});

test.each([
  [{ address: '450 Rona NE', matched: '450 ROMA AVE NE' }, { address: '450 Roma Av' }, true],
  [{ address: '450 Roma' }, { address: '450 Rona NE', matched: '450 ROMA AVE NE' }, true],
  [{ address: '450 Rona NE', matched: '450 ROMA AVE NE' }, { address: '450 Roma Av NW' }, false],
  [
    { address: '450 Roma', matched: '450 ROMA AVE NE' },
    { address: '450 Roma', matched: '450 ROMA AVE NW' },
    false,
  ],
  [
    { address: '450 Roma', matched: '450 ROMA AVE NE' },
    { address: '450 Roma', matched: '450 ROMA AVE' },
    true,
  ],
])('a call at %j finds a record at %j: %s', (call, record, isFound) => {
  expect(lookupKeys(call).includes(filingKey(record)) && isSameAddress(call, record)).toBe(isFound);
});
