import { execFileSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { CLI } from '../support/server.ts';
import { lacksSharedData, sharedData } from '../support/shared-data.ts';
import { fillBoard, position, spread, withCentre } from './live.ts';

const COUNTY = 'streets/bernalillo_road_inventory.zip';

/** A dispatcher drags and zooms the larger map of Bernalillo County, with no GPU, while units report their positions. */
export async function measureMap({ calls = 500, units = 400, steps = 60 } = {}) {
  if (lacksSharedData(COUNTY)) return {};
  return withCentre(async (server, centre, openConsole) => {
    const env = { ...process.env, TENFOUR_URL: server.url, TENFOUR_TOKEN: centre.admin.token };
    execFileSync(process.execPath, [CLI, 'geography', 'load', 'streets', sharedData(COUNTY)], {
      env,
      stdio: 'ignore',
    });
    await fillBoard(server, centre, calls, units);
    const { streets } = await centre.dispatcher.get('/v1/map');
    const timed = async (work) => {
      const began = performance.now();
      await work();
      return performance.now() - began;
    };
    const tile = (address) =>
      timed(() => centre.dispatcher.get(`/v1/map/tile?version=${streets.id}&${address}`));
    const figures = {
      'First tile, from a cold function (ms)': await tile('z=9&x=104&y=202'),
      'A tile of the city centre after that (ms)': await tile('z=11&x=417&y=810'),
    };

    const page = await openConsole();
    const press = (name) => page.getByRole('button', { name }).click();
    await press('Larger map');
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busyMs = async () =>
      1000 *
      (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        .value;
    /** The processor time of the page's own thread, for `work` and the frame that shows it. */
    async function cost(work) {
      const before = await busyMs();
      await work();
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
      return (await busyMs()) - before;
    }
    const atRest = () => pause(2000);

    for (const [view, zooms] of [
      ['The county', 0],
      ['The city', 2],
      ['A district', 2],
    ]) {
      for (let n = 0; n < zooms; n++) await press('Zoom in');
      // Selecting a call brings the view to where the calls are.
      if (view === 'The city') await page.keyboard.press('PageDown');
      await atRest();
      await page.mouse.move(500, 450);
      await page.mouse.down();
      const frames = [];
      for (let n = 0; n < steps; n++) {
        if (n % 6 === 0)
          await centre.dispatcher.post(`/v1/units/B${units - 1 - n}/position`, position(n + zooms));
        frames.push(await cost(() => page.mouse.move(500 + 80 * Math.sin(n / 10), 450 + n)));
      }
      await pause(200);
      const { p50, p95 } = spread(frames);
      figures[`${view}: a frame of a drag (ms of processor)`] = { p50, p95 };
      figures[`${view}: painting it again at rest (ms of processor)`] = await cost(() =>
        page.mouse.up().then(() => pause(500)),
      );
    }
    return figures;
  });
}
