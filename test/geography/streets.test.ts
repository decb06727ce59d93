import { afterAll, describe, expect, test } from 'vitest';
import { at, TOWN } from '../../domain/geography/finding/town.fixture.ts';
import { expectAccessible, lacksChromium, useBrowser } from '../support/browser.ts';
import { CommandLine } from '../support/command-line.ts';
import { sharedServer } from '../support/server.ts';

const server = sharedServer();
const cli = new CommandLine();
afterAll(() => cli.remove());

const loadTown = ({ admin, id }) => admin.put(`/v1/tenants/${id}/geography/streets`, TOWN);
const scriptOf = async ({ dispatcher }, id) =>
  (await dispatcher.get(`/v1/incidents/${id}/recommendation`)).script;

test('intake matches what was typed, and a bad file leaves the streets as they were', async () => {
  const centre = await server.centre();
  const tenfour = cli.as(server, centre.admin);
  expect(
    await tenfour.json('geography', 'load', 'streets', cli.file('town.geojson', JSON.stringify(TOWN))),
  ).toMatchObject({ loaded: TOWN.features.length, streets: { oneWay: 0 } });
  const { lat, lon } = at(100, -20);
  await tenfour.json(
    'geography',
    'load',
    'places',
    cli.file('places.csv', `Name,Address,Lat,Lon\nCity Hall,3750 Central Av SE,${lat},${lon}`),
  );
  expect(
    (
      await tenfour.run(
        'geography',
        'load',
        'streets',
        cli.file('cut.geojson', JSON.stringify(TOWN).slice(0, 900)),
      )
    ).code,
  ).not.toBe(0);
  const uploads = `/v1/tenants/${centre.id}/geography/uploads`;
  const { id } = await centre.admin.post(uploads, { layer: 'streets', parts: 1 });
  expect(
    (await centre.admin.send('PUT', `${uploads}/${id}/parts/0`, { text: '[["ELM ST","minor",[1,2,3],{}]]' }))
      .status,
  ).toBe(422);

  const call = await centre.call('10-15', {
    location: { address: '3716 Centrl apt 2', place: 'Corner Shop' },
  });
  expect(call.location).toMatchObject({
    address: '3716 Centrl apt 2',
    matched: '3716 CENTRAL AVE SE',
    apartment: '2',
    crossStreets: ['3RD ST', '13TH ST'],
    verified: true,
  });
  expect(await scriptOf(centre, call.id)).toContain(
    'Corner Shop, 3716 CENTRAL AVE SE, apartment 2, between 3RD ST and 13TH ST',
  );
  // What the map said is accepted back, and worked out afresh.
  expect(await centre.dispatcher.post('/v1/locate', { ...call.location, matched: 'ELSEWHERE' })).toEqual(
    call.location,
  );
  expect(await centre.dispatcher.post('/v1/locate', { place: 'city hall' })).toMatchObject({
    matched: '3750 CENTRAL AVE SE',
  });
  expect((await centre.call('10-15', { location: { address: '450 Roma' } })).location).toEqual({
    address: '450 Roma',
    candidates: ['450 ROMA AVE NE', '450 ROMA AVE NW'],
    verified: false,
  });
  const { items } = await centre.dispatcher.get('/v1/locate/suggestions?q=450+rom');
  expect(items.map(({ label }) => label)).toEqual(['450 ROMA AVE NE', '450 ROMA AVE NW']);
  expect((await centre.call('10-15', { location: items[1].location })).location).toMatchObject(
    items[1].location,
  );
});

test('hazards, duplicates and search use the matched place, and find what was stored before the streets', async () => {
  const centre = await server.centre();
  const { dispatcher, supervisor } = centre;
  const callAt = async (address) => (await centre.call('10-15', { location: { address } })).id;
  const { kinds } = (await dispatcher.get('/v1/policy')).policy.hazards;
  await supervisor.post('/v1/hazards', {
    kind: kinds[0].id,
    text: 'Dog',
    location: { address: '3716 Cnetral' },
  });
  const before = [await callAt('3716 Central Av'), await callAt('3716 Central Av SE')];
  const elsewhere = await callAt('3716 Central Av NW');
  expect(await dispatcher.get('/v1/locate/suggestions?q=3716+Cen')).toEqual({ items: [] });
  await loadTown(centre);
  const here = [...before, await callAt('3716 Route 66'), await callAt('3716 Centrall')].sort();
  await server.settle();

  const { hazards, duplicates } = await dispatcher.post('/v1/advisories', {
    location: { address: '3716 Centrl' },
  });
  expect(hazards).toMatchObject([{ text: 'Dog', sameAddress: true }]);
  expect(duplicates.map(({ id }) => id).sort()).toEqual(here);
  const found = async (address) =>
    (await dispatcher.all(`/v1/incidents?limit=1&address=${encodeURIComponent(address)}`))
      .map(({ id }) => id)
      .sort();
  expect(await found('3716 Centrl')).toEqual(here);
  expect(await found('3716 Central Av NW')).toEqual([elsewhere]);

  await centre.admin.delete(`/v1/tenants/${centre.id}/geography/streets`);
  expect(
    (await dispatcher.post('/v1/advisories', { location: { address: '3716 Central Ave' } })).hazards,
  ).toHaveLength(1);
});

test('no radio script reads coordinates: not a caller’s, an officer’s, or those of a call from before the streets', async () => {
  const centre = await server.centre();
  const early = await centre.call('10-15', { location: at(98, -30) });
  await loadTown(centre);
  expect(await scriptOf(centre, early.id)).toContain('near 3748 CENTRAL AVE SE');
  expect((await centre.call('10-15', { location: at(98, -30) })).location.matched).toBe(
    '3748 CENTRAL AVE SE',
  );
  await centre.signOn('A1');
  const { emergency } = await centre.dispatcher.post('/v1/units/A1/emergency', { position: at(-20, 245) });
  expect((await centre.incident(emergency.incidentId)).location.matched).toBe('149 3RD ST');
});

test('an address that is not matched shows the hazards and duplicates of what it may mean', async () => {
  const centre = await server.centre();
  await loadTown(centre);
  const { kinds } = (await centre.dispatcher.get('/v1/policy')).policy.hazards;
  const location = { address: '150 Lead Ave' };
  await centre.supervisor.post('/v1/hazards', { kind: kinds[0].id, text: 'Dog', location });
  const { id } = await centre.call('10-15', { location });
  for (const address of ['150 Leaf Ave', '150 Lead St', 'Safeway 150 Lead Ave', '150 Lead upstairs'])
    expect(await centre.dispatcher.post('/v1/advisories', { location: { address } }), address).toMatchObject({
      hazards: [{ text: 'Dog', sameAddress: false }],
      duplicates: [{ id }],
      earlier: [],
    });
});

test('a hazard is found through a slip on streets that have no ranges, and only in its own quadrant', async () => {
  const centre = await server.centre();
  const { kinds } = (await centre.dispatcher.get('/v1/policy')).policy.hazards;
  const location = { address: '3716 Central Av SE' };
  await centre.supervisor.post('/v1/hazards', { kind: kinds[0].id, text: 'Dog', location });
  const features = [{ ...TOWN.features[0], properties: { FullName: 'Central Ave' } }];
  await centre.admin.put(`/v1/tenants/${centre.id}/geography/streets`, { ...TOWN, features });
  const hazardsAt = async (address) =>
    (await centre.dispatcher.post('/v1/advisories', { location: { address } })).hazards;
  for (const address of ['3716 Central Ave SE', '3716 Central', '3716 Centrl', '3716 Centrl Av SE'])
    expect(await hazardsAt(address), address).toHaveLength(1);
  for (const address of ['3716 Centrl Av NW', '3718 Central']) expect(await hazardsAt(address)).toEqual([]);
});

test('a location that is read, corrected and sent back keeps nothing that the map gave the old one', async () => {
  const centre = await server.centre();
  await loadTown(centre);
  const corrected = async (first, address) => {
    const { id, location } = await centre.call('10-15', { location: first });
    return (await centre.dispatcher.patch(`/v1/incidents/${id}`, { location: { ...location, address } }))
      .location;
  };
  const afresh = (address) => centre.dispatcher.post('/v1/locate', { address });
  const chosen = (await centre.dispatcher.get('/v1/locate/suggestions?q=450+Roma')).items[0].location;
  for (const first of [{ address: '3716 Central apt 4' }, { ...chosen, address: '450 Roma' }])
    for (const address of ['150 Lead Ave', '3716 Central apt 5', 'The old mill'])
      expect(await corrected(first, address)).toEqual(await afresh(address));
  // What a person gave stands.
  const own = { ...at(700, 700), apartment: '4' };
  expect(await corrected({ address: '3716 Central', ...own }, '150 Lead Ave')).toMatchObject(own);
  expect(await corrected({ ...chosen, address: '450 Roma' }, '450 Roma, rear')).toHaveProperty(
    'lat',
    chosen.lat,
  );
});

test('a call that was entered without the streets is matched when units are recommended', async () => {
  const centre = await server.centre();
  const { id } = await centre.call('10-15', { location: { address: '3716 Centrl' } });
  await loadTown(centre);
  expect(await scriptOf(centre, id)).toContain('3716 CENTRAL AVE SE, between 3RD ST and 13TH ST');
  expect((await centre.incident(id)).location).toMatchObject({ verified: true, lat: expect.any(Number) });
});

describe.skipIf(lacksChromium())('in the console', () => {
  const browser = useBrowser();

  test('an admin loads the streets, and a call taker takes a suggestion only by asking for it', async () => {
    const centre = await server.centre();
    const admin = await browser.open(server, centre.admin, 'admin/files');
    await admin.getByLabel('Layer to replace').selectOption('streets');
    await admin.getByLabel('Map file').setInputFiles({
      name: 'streets.geojson',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(TOWN)),
    });
    await admin.getByText('of the network is connected').waitFor();
    if (process.env.SCREENSHOTS) await expectAccessible(admin, 'load-streets');
    await admin.getByRole('button', { name: 'Load streets.geojson' }).click();
    await admin.getByText('The streets layer is in use').waitFor();

    const desk = await browser.open(server, centre.dispatcher, 'calls');
    const { keyboard } = desk;
    const box = desk.getByLabel('Location');
    await box.pressSequentially('450 Roma');
    await desk.getByRole('option', { name: '450 ROMA AVE NW' }).waitFor();
    await keyboard.press('Tab');
    await keyboard.type('10-15');
    await desk.getByText('Which one?').waitFor();
    expect(await box.inputValue()).toBe('450 Roma');
    expect(await desk.getByLabel('Type', { exact: true }).inputValue()).toBe('10-15');

    for (const key of ['Shift+Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown']) await keyboard.press(key);
    await expectAccessible(desk, 'suggestions');
    for (const key of ['Enter', 'Shift+Tab', '7']) await keyboard.press(key);
    await desk.getByText('450 ROMA AVE NW, apartment 7').waitFor();
    await keyboard.press('F2');
    await desk.getByRole('heading', { name: 'Sent' }).waitFor();
    if (process.env.SCREENSHOTS) await expectAccessible(desk, 'matched');
    expect(await centre.dispatcher.all('/v1/board')).toMatchObject([
      { location: { matched: '450 ROMA AVE NW', apartment: '7', crossStreets: ['3RD ST'] } },
    ]);
  });
});
