import { describe, expect, onTestFinished, test } from 'vitest';
import { lacksChromium, useBrowser } from '../support/browser.ts';
import { useServer } from '../support/server.ts';
import { command, isLive, keys, loseAnswers, panel, rowIn, sees, sitAt, type } from './desk.ts';

describe.skipIf(lacksChromium())('a shift at the console', () => {
  const server = useServer();
  const browser = useBrowser();

  test('a call is taken, dispatched and closed by keyboard alone, while a second console follows', async () => {
    const centre = await server.centre();
    await Promise.all([centre.signOn('B224'), centre.signOn('B225')]);
    const desk = await sitAt(browser, server, centre.dispatcher);
    const second = await sitAt(browser, server, centre.supervisor);
    const reloads = [];
    second.on('request', (request) => request.url().includes('/v1/board') && reloads.push(request));

    await keys(desk, 'F4');
    await type(desk, '400 Roma Av NW\tdomestic viol\tShouting next door');
    await sees(panel(desk, 'Where it will go'), 'starts at priority 2');
    await keys(desk, 'F2');
    await rowIn(second, 'Pending', /Priority 2.*Domestic violence.*400 Roma Av NW/).waitFor();

    // The checklist's first question is about a weapon, and the answer follows the call by itself.
    await keys(desk, 'Tab', 'y');
    await rowIn(second, 'Pending', 'Priority 1').waitFor();

    await keys(desk, 'Alt+1');
    await desk.getByRole('button', { name: /Send B224, B225/ }).waitFor();
    await keys(desk, 'F2');
    await rowIn(second, 'Active', /DP.*B224/).waitFor();
    await command(desk, 'ER B224,B225');
    await rowIn(second, 'Active', /ER.*B224/).waitFor();
    await command(desk, 'OS B224');
    await rowIn(second, 'Active', /OS.*B224/).waitFor();
    await command(desk, 'C B225');
    await type(desk, 'c b224 rep\t\n');
    await sees(second, 'No active calls');

    const [call] = await centre.dispatcher.all('/v1/incidents?number=0001');
    expect(call).toMatchObject({
      status: 'closed',
      disposition: 'report',
      priority: '1',
      narrative: 'Shouting next door',
    });
    expect(await centre.unit('B224')).toMatchObject({ status: 'available' });
    // The board is checked once a minute whatever happens; six changes must not have loaded it six times.
    expect(reloads.length).toBeLessThan(3);
    await keys(desk, 'ArrowUp', 'ArrowUp');
    expect(await desk.getByLabel('Command', { exact: true }).inputValue()).toBe('C B225');

    await keys(desk, 'F4');
    expect(await desk.getByLabel('Location').inputValue()).toBe('');
  });

  test('a console survives a restart of the server: it says so, keeps the typing and misses nothing', async () => {
    const centre = await server.centre();
    const ending = await centre.call('10-31');
    const desk = await sitAt(browser, server, centre.dispatcher);
    await rowIn(desk, 'Pending', 'Suspicious').waitFor();

    await server.kill();
    // The other tests need a server, however this one ends.
    onTestFinished(async () => void (server.process.signalCode && (await server.start())));
    await sees(desk, 'Connection lost');
    await keys(desk, 'F4');
    await type(desk, '12 Outage Rd\t10-15\tTyped in the dark');
    await keys(desk, 'F2');
    await sees(desk, 'The server did not answer');

    await desk.context().setOffline(true);
    await server.start();
    await centre.close(ending);
    await centre.call('10-32');
    await server.settle();
    await desk.context().setOffline(false);
    await isLive(desk);

    expect(await desk.getByLabel('What happened').inputValue()).toBe('Typed in the dark');
    await keys(desk, 'F2', 'Alt+1');
    await rowIn(desk, 'Pending', '12 Outage Rd').waitFor();
    expect(await rowIn(desk, 'Pending', '').allInnerTexts()).toEqual([
      expect.stringContaining('Fight in progress'),
      expect.stringContaining('12 Outage Rd'),
    ]);
  });

  test('a call and a comment whose answers were lost are sent again, and stored once', async () => {
    const centre = await server.centre();
    const desk = await sitAt(browser, server, centre.callTaker);
    const mendIntake = await loseAnswers(desk, '**/v1/incidents');
    await type(desk, '400 Roma Av NW\t10-15\tFirst words.');
    await keys(desk, 'F2');
    await sees(desk, 'The server did not answer');
    await type(desk, ' More words.');
    await desk.reload();
    await mendIntake();
    await isLive(desk);
    await keys(desk, 'F2');
    await sees(desk, 'Dispatch has everything');
    const queue = await centre.queue('apd');
    expect(queue).toMatchObject([{ narrative: 'First words. More words.' }]);

    const mendComments = await loseAnswers(desk, '**/comments');
    await desk.getByLabel('Comment').fill('Only once');
    await keys(desk, 'Enter');
    await sees(desk, 'The server did not answer');
    await mendComments();
    await keys(desk, 'Enter');
    await expect.poll(() => desk.getByLabel('Comment').inputValue(), { timeout: 30_000 }).toBe('');
    expect((await centre.log(queue[0])).filter(({ text }) => text === 'Only once')).toHaveLength(1);
  });

  test('what is being typed outlasts others’ changes, and timers follow the server’s clock', async () => {
    const centre = await server.centre();
    const call = await centre.call('10-31');
    const desk = await sitAt(browser, server, centre.dispatcher, '', { timezoneId: 'Asia/Tokyo' });
    await desk.getByLabel('Comment').fill('Half a thou');
    await centre.supervisor.patch(`/v1/incidents/${call.id}`, { location: { address: '9 Moved St' } });
    await server.advance(31 * 60);

    const row = rowIn(desk, 'Pending', /9 Moved St.*31:00/);
    await row.getByLabel('Held too long').waitFor();
    await sees(row, 'in 29:00');
    await sees(desk.getByRole('banner'), '10:31:00');
    await type(desk, 'ght');
    expect(await desk.getByLabel('Comment').inputValue()).toBe('Half a thought');
  });

  test('priority 1 and an emergency sound and flash, and take neither the screen nor the cursor', async () => {
    const centre = await server.centre();
    await centre.signOn('B224');
    const desk = await sitAt(browser, server, centre.dispatcher);
    await desk.evaluate(() => {
      const { start } = OscillatorNode.prototype;
      window.tones = 0;
      OscillatorNode.prototype.start = function () {
        window.tones++;
        start.call(this);
      };
    });
    const flashing = (name) =>
      desk
        .getByRole('button', { name })
        .first()
        .evaluate((it) => it.getAnimations().length > 0);
    await type(desk, 'M 1 half');

    await centre.call('27-8');
    expect(await flashing(/^Priority 1/)).toBe(true);
    await desk.waitForFunction(() => window.tones > 0);
    await keys(desk, 'F8');
    expect(await flashing(/^Priority 1/)).toBe(false);

    await centre.dispatcher.post('/v1/units/B224/emergency', {});
    expect(await flashing(/B224 needs help/)).toBe(true);
    await type(desk, ' typed');
    expect(await desk.getByLabel('Command', { exact: true }).inputValue()).toBe('M 1 half typed');
    expect(await desk.getByRole('dialog').count()).toBe(0);
  });

  test('callers’ text is only ever text, on every screen that shows it', async () => {
    const centre = await server.centre();
    const hostile = '<img src=x onerror="document.title=1"><b id=made>$&</b>';
    const location = { address: hostile, lat: 35.1, lon: -106.6 };
    await centre.supervisor.post('/v1/hazards', { kind: 'PHZ', text: hostile, location });
    const call = await centre.call('27-8', { location, narrative: hostile, caller: { name: hostile } });
    await centre.dispatcher.post(`/v1/incidents/${call.id}/comments`, { text: hostile });
    await centre.dispatcher.post('/v1/bolos', { kind: 'person', summary: hostile });
    const desk = await sitAt(browser, server, centre.supervisor);
    const map = desk.getByRole('application');
    await expect
      .poll(() => map.hover().then(() => map.locator('.ol-viewport').getAttribute('title')), {
        timeout: 30_000,
      })
      .toContain(hostile);
    for (const screen of ['dispatch', 'supervisor', 'bolos', 'records', 'records/hazards']) {
      await desk.goto(`${server.url}/#/${screen}`);
      await sees(desk.getByRole('main'), hostile);
      expect(await desk.locator('#made, img[src="x"]').count(), screen).toBe(0);
    }
    const policy = (await fetch(server.url)).headers.get('content-security-policy');
    expect(policy).toContain("script-src 'self';");
    expect(policy).not.toContain('unsafe');
  });
});
