import { setTimeout as pause } from 'node:timers/promises';
import { DESK, launchChromium } from '../support/chromium.ts';
import { Server } from '../support/server.ts';

const rank = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
export const spread = (values) => ({ count: values.length, p50: rank(values, 0.5), p95: rank(values, 0.95) });

export async function withCentre(measure) {
  const server = new Server({ clock: 'real' });
  const browser = await launchChromium();
  try {
    await server.start();
    const centre = await server.centre();
    return await measure(server, centre, async () => {
      const page = await (await browser.newContext({ viewport: DESK })).newPage();
      await page.goto(`${server.url}/#token=${centre.dispatcher.token}`);
      await page.getByText('Live', { exact: true }).waitFor({ timeout: 120_000 });
      return page;
    });
  } finally {
    await browser.close();
    await server.remove();
  }
}

/** Milliseconds from Enter at one console to the unit's new status being in another's page. */
export function measureConsoleToConsole({ changes = 100, warmUp = 5 } = {}) {
  return withCentre(async (_server, centre, openConsole) => {
    await centre.signOn('B224');
    const [first, second] = [await openConsole(), await openConsole()];
    await first.evaluate(() => addEventListener('keydown', () => (window.pressedAt = Date.now()), true));
    await second.evaluate(() =>
      new MutationObserver(() => (window.changedAt = Date.now())).observe(
        document.querySelector('.unit-cell abbr'),
        {
          attributeFilter: ['title'],
        },
      ),
    );
    const times = [];
    for (let at = 0; at < warmUp + changes; at++) {
      const [line, status] = at % 2 ? ['IN B224', 'Available'] : ['OUT B224', 'Out of service'];
      await first.getByLabel('Command', { exact: true }).fill(line);
      await first.keyboard.press('Enter');
      await second.locator('.unit-cell').getByTitle(status).waitFor();
      times.push((await second.evaluate('changedAt')) - (await first.evaluate('pressedAt')));
    }
    return spread(times.slice(warmUp));
  });
}

export const position = (at) => ({
  lat: 35 + ((at * 37) % 200) / 1000,
  lon: -106.7 + ((at * 61) % 230) / 1000,
});

/** Half of the units are on scene at a call. */
export async function fillBoard(server, centre, calls, units) {
  for (let at = 0; at < units; at++) await centre.signOn(`B${at}`, { position: position(at) });
  for (let at = 0; at < calls; at++) {
    const call = await centre.call('10-31', {
      location: { address: `${at} Main St`, ...position(at * 7 + 3) },
    });
    if (at < units / 2) await centre.dispatch(call, `B${at}`).then(() => centre.status(`B${at}`, 'on-scene'));
  }
  await server.settle();
}

/** A dispatcher moves down a full board while units report their positions. */
export function measureBusyBoard({ calls = 500, units = 400, presses = 60, changesPerSecond = 10 } = {}) {
  return withCentre(async (server, centre, openConsole) => {
    await fillBoard(server, centre, calls, units);
    const page = await openConsole();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busySeconds = async () =>
      (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        .value;
    /** The share of one core that the page's own thread uses during `work`. */
    async function load(work) {
      const [before, began] = [await busySeconds(), performance.now()];
      await work();
      return ((await busySeconds()) - before) / ((performance.now() - began) / 1000);
    }
    await page.evaluate(() => {
      window.paints = [];
      addEventListener('keydown', ({ timeStamp }) =>
        requestAnimationFrame(() =>
          setTimeout(() => window.paints.push(Math.round(performance.now() - timeStamp))),
        ),
      );
    });
    await pause(1000);
    const idleLoad = await load(() => pause(3000));
    const busyLoad = await load(async () => {
      for (let at = 0; at < presses; at++) {
        const moved = centre.dispatcher.post(`/v1/units/B${units - 1 - at}/position`, position(at * 3));
        await Promise.all([moved, page.keyboard.press('ArrowDown'), pause(1000 / changesPerSecond)]);
      }
    });
    return { calls, units, keyToPaint: spread(await page.evaluate('paints')), idleLoad, busyLoad };
  });
}
