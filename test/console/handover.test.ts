import { describe, expect, test } from 'vitest';
import { expectAccessible, lacksChromium, useBrowser } from '../support/browser.ts';
import { CALM } from '../support/centre.ts';
import { useServer } from '../support/server.ts';
import { panel, press, rowIn, sees, sitAt } from './desk.ts';

describe.skipIf(lacksChromium())('a handover, on the screens', () => {
  const server = useServer();
  const browser = useBrowser();

  test('the sender is told to ring until a person at the receiving desk opens the call', async () => {
    const centre = await server.centre('starter');
    const deskOf = async (agency) => sitAt(browser, server, await centre.key('dispatcher', { agency }));
    const [police, fire] = [await deskOf('police'), await deskOf('fire')];
    const crash = await centre.call('CRASH', { facts: { ...CALM, injuries: true } });
    const medical = await centre.incident(crash.linked[0]);

    // The fire desk's pane has opened it with nobody there, and the police look at it too.
    await sees(panel(fire, 'Lifecycle'), 'Delivered');
    await sees(police, 'Not seen');
    await press(panel(police, 'Call detail'), `Call ${medical.number}`);
    await sees(panel(police, 'Lifecycle'), 'Ring through in');
    await server.advance(60);
    const ring = police.locator('button.alert').filter({ hasText: 'Ring it through' });
    await ring.waitFor();
    expect(await panel(fire, 'Lifecycle').locator('[aria-current]').innerText()).toBe('Handed over');
    await expectAccessible(fire, 'handover-unseen');

    await rowIn(fire, 'Pending', 'MEDICAL').click();
    await sees(panel(fire, 'Lifecycle'), 'Seen by Test dispatcher');
    await ring.waitFor({ state: 'detached' });
    expect(await panel(fire, 'Lifecycle').locator('[aria-current]').innerText()).toBe('Holding');
  });
});
