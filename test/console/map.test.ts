import { readFileSync } from 'node:fs';
import UPNG from 'upng-js';
import { describe, expect, test } from 'vitest';
import { expectAccessible, lacksChromium, PHONE, useBrowser } from '../support/browser.ts';
import { sharedServer } from '../support/server.ts';
import { isLive, keys, panel, press, sees } from './desk.ts';

const server = sharedServer();

/** A grid of blocks about 200 m long. */
const corner = (east, north) => [-106.65 + east * 0.0022, 35.08 + north * 0.0018];
const at = (east, north) => ({ lon: corner(east, north)[0], lat: corner(east, north)[1] });
const AVENUES = ['ALDER AVE', 'BIRCH AVE', 'GRAND BLVD', 'CEDAR AVE', 'DOGWOOD AVE'];
const STREETS = ['ELM ST', 'FIR ST', 'HAZEL ST', 'LARCH ST', 'MAPLE ST'];

function loadStreets(centre, avenues = AVENUES) {
  const block = (name, ...coordinates) => ({
    type: 'Feature',
    properties: { FullName: name, RoadClass: name.endsWith('BLVD') ? 'Major' : 'Local' },
    geometry: { type: 'LineString', coordinates },
  });
  const features = [0, 1, 2, 3].flatMap((n) => [
    ...avenues.map((name, north) => block(name, corner(n, north), corner(n + 1, north))),
    ...STREETS.map((name, east) => block(name, corner(east, n), corner(east, n + 1))),
  ]);
  return centre.admin.put(`/v1/tenants/${centre.id}/geography/streets`, {
    type: 'FeatureCollection',
    features,
  });
}

test('a tile is kept by its version, and is given to no other tenant', async () => {
  const [centre, other] = [await server.centre(), await server.centre()];
  expect(await centre.dispatcher.get('/v1/map')).toEqual({});
  await loadStreets(centre);
  const { streets } = await centre.dispatcher.get('/v1/map');
  // Downtown Albuquerque, by the usual formula for the tiles of a web map.
  const path = `/v1/map/tile?version=${streets.id}&z=11&x=417&y=810`;
  const tile = await centre.dispatcher.send('GET', path);
  expect(tile.body).toContain('ALDER AVE');
  expect(tile.headers.get('cache-control')).toMatch(/^private, .*immutable/);
  expect((await centre.dispatcher.send('GET', path.replace('417', '2048'))).status).toBe(422);
  expect((await other.dispatcher.send('GET', path)).status).toBe(404);
  await loadStreets(centre, AVENUES.slice(1));
  expect((await centre.dispatcher.send('GET', path)).status).toBe(404);
});

test('the map’s code is not in the first load', () => {
  const read = (name) => readFileSync(new URL(`../../dist/console/${name}`, import.meta.url), 'utf8');
  const loaded = new Set(['main.js']);
  for (const name of loaded)
    for (const [, next] of read(name).matchAll(/(?:from|import)"\.\/([^"]+)"/g)) loaded.add(next);
  const later = /import\("\.\/(map-canvas[^"]+)"\)/.exec([...loaded].map(read).join())[1];
  expect(read(later)).toContain('ol-viewport');
  expect([...loaded].filter((name) => read(name).includes('ol-viewport'))).toEqual([]);
});

describe.skipIf(lacksChromium())('the map, with no WebGL', () => {
  const browser = useBrowser();
  const DARK = {
    place: [0x25, 0x63, 0xd9],
    route: [0x5c, 0x9d, 0xff],
    closure: [0xff, 0x5d, 0x5d],
    minorRoad: [0x30, 0x3a, 0x4a],
  };

  /** Notes in `written` every text that is put on a canvas. */
  async function open(client, screen = '', options = {}, prepare = async (_page) => {}) {
    const page = await browser.visit('about:blank', options);
    await page.addInitScript(() => {
      window.written = [];
      for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
        const { fillText } = prototype;
        prototype.fillText = function (text, ...rest) {
          window.written.push(text);
          fillText.call(this, text, ...rest);
        };
      }
    });
    await prepare(page);
    await page.goto(`${server.url}/#token=${client.token}&screen=${screen}`);
    await isLive(page);
    return page;
  }
  const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 250 });
  const writes = (page, text) => eventually(() => page.evaluate('written.join("")')).toContain(text);
  const pixelsOf = (page, colour) =>
    eventually(async () => {
      const picture = await page.getByRole('application').screenshot();
      const bytes = new Uint8Array(UPNG.toRGBA8(UPNG.decode(picture))[0]);
      let count = 0;
      for (let n = 0; n < bytes.length; n += 4) if (colour.every((part, i) => bytes[n + i] === part)) count++;
      return count;
    });

  test('shows named streets, a route and a closure at the desk and on the phone, and a caller’s place', async () => {
    const centre = await server.centre();
    await loadStreets(centre);
    await centre.signOn('B224', { position: at(0, 0) });
    const call = await centre.call('10-31', { location: { address: 'The corner shop', ...at(4, 3) } });
    await centre.dispatch(call, 'B224');
    await centre.dispatcher.post('/v1/closures', { location: at(0.5, 3), reason: 'Burst main' });

    const desk = await open(centre.dispatcher);
    expect(await desk.evaluate("document.createElement('canvas').getContext('webgl')")).toBeNull();
    await desk.getByRole('option').filter({ hasText: 'The corner shop' }).click();
    await press(desk, 'Larger map');
    await press(desk, 'Follow');
    await writes(desk, 'Grand Blvd');
    await writes(desk, 'Fir St');
    for (const colour of [DARK.route, DARK.closure, DARK.minorRoad])
      await pixelsOf(desk, colour).toBeGreaterThan(100);
    await expectAccessible(desk, 'map');

    await desk.getByRole('application').focus();
    await keys(desk, '-', '-', '-', '-');
    await sees(panel(desk, 'Map'), /^\d km$/);
    await pixelsOf(desk, DARK.minorRoad).toBeLessThan(10);

    await keys(desk, 'F4');
    await desk.getByLabel('Location').fill('Grand & Fir');
    await desk.getByRole('application', { name: /^Map of .*FIR ST/i }).waitFor();
    await pixelsOf(desk, DARK.place).toBeGreaterThan(100);
    await pixelsOf(desk, DARK.minorRoad).toBeGreaterThan(100);
    await desk.close();

    const phone = await open(await centre.key('responder', { unit: 'B224' }), '', { viewport: PHONE });
    await writes(phone, 'Grand Blvd');
    await pixelsOf(phone, DARK.route).toBeGreaterThan(100);
    await centre.status('B224', 'on-scene');
    await pixelsOf(phone, DARK.route).toBe(0);
  });

  test('with no streets, shows the calls on the deployment’s outside tiles', async () => {
    const centre = await server.centre();
    await centre.call('10-31', { location: at(0, 0) });
    const green = Buffer.from(
      UPNG.encode([new Uint8Array(256).map((_, n) => (n % 2) * 255).buffer], 8, 8, 0),
    );
    const asked = [];
    const desk = await open(centre.dispatcher, '', {}, async (page) => {
      const mapTileUrl = `${server.url}/outside/{z}/{x}/{y}.png`;
      await page.route('**/v1/sign-in', async (route) =>
        route.fulfill({ json: { ...(await (await route.fetch()).json()), mapTileUrl } }),
      );
      await page.route('**/outside/**', (route) => {
        asked.push(new URL(route.request().url()).pathname);
        return route.fulfill({ body: green, contentType: 'image/png' });
      });
    });
    await sees(panel(desk, 'Map'), 'Tiles: 127.0.0.1');
    await eventually(() => asked).toContain('/outside/14/3338/6485.png');
    // The pending call's pin bears its priority.
    await eventually(() => desk.evaluate('written')).toContain('2');
  });
});
