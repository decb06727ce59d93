import { join } from 'node:path';
import { DESK, launchChromium } from '../support/chromium.ts';
import { Server } from '../support/server.ts';

const PHONES = {
  'field-supervisor': '+15055550101',
  'shift-supervisor': '+15055550102',
  manager: '+15055550103',
};
const TYPES = ['10-15', '39-1', '10-35'];
const WAVES = 12;

/** The supervisor's screen, and how long it takes to answer all that is routine on it. With SCREENSHOTS, saves both. */
async function workScreen(server, centre) {
  const browser = await launchChromium();
  try {
    const page = await (await browser.newContext({ viewport: DESK, colorScheme: 'dark' })).newPage();
    page.setDefaultTimeout(300_000);
    const save = (name) =>
      process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
    await page.goto(`${server.url}/#token=${centre.supervisor.token}&screen=supervisor`);
    const all = page.getByRole('button', { name: /^Acknowledge \d+/ });
    await all.waitFor();
    await save('storm');
    await all.click();
    const started = Date.now();
    await page.getByRole('button', { name: 'Yes, I have them' }).click();
    const progress = page.getByText(/^Acknowledging/);
    await progress.waitFor();
    await progress.waitFor({ state: 'detached' });
    const seconds = (Date.now() - started) / 1000;
    await save('storm-answered');
    return seconds;
  } finally {
    await browser.close();
  }
}

/** Priority 1 calls in two minutes with nobody free, and then an hour in which nobody answers. */
export async function measureStorm(calls = 300) {
  const server = await new Server().start();
  try {
    const centre = await server.centre();
    await centre.editPolicy((source) =>
      source.replace(/- \{ id: ([\w-]+),/g, (line, id) =>
        id in PHONES ? `${line} sms: "${PHONES[id]}",` : line,
      ),
    );
    for (let at = 0; at < calls; at++) {
      await centre.call(TYPES[at % TYPES.length], {
        priority: 1,
        location: { address: `${100 + at} Lead Av SW` },
      });
      if ((at + 1) % Math.ceil(calls / WAVES) === 0) await server.advance(120 / WAVES);
    }
    // In short steps, so that no one request to the clock outlasts the client's patience.
    for (let second = 120; second < 3600; second += 10) await server.advance(10);
    const pages = await server.operator.all('/_local/pages');
    const textsTo = ([post, phone]) => [post, pages.filter(({ to }) => to === phone).length];
    return {
      [`Open tasks, an hour after ${calls} priority 1 calls`]: (await centre.supervisor.all('/v1/tasks'))
        .length,
      'Items for the field supervisor': (await centre.supervisor.all('/v1/notices?post=field-supervisor'))
        .length,
      Texts: Object.fromEntries(Object.entries(PHONES).map(textsTo)),
      'Failed executions': (await server.operator.get('/_local/status')).executions.failed,
      'Acknowledging them all from the screen (s)': await workScreen(server, centre),
      'Open tasks after that': (await centre.supervisor.all('/v1/tasks')).length,
    };
  } finally {
    await server.remove();
  }
}
