import { describe, test } from 'vitest';
import { expectAccessible, lacksChromium, useBrowser } from '../support/browser.ts';
import { sharedServer } from '../support/server.ts';
import { command, panel, press, rowIn, sees, sitAt } from './desk.ts';

describe.skipIf(lacksChromium())('mutual aid, on the screens', () => {
  const server = sharedServer();
  const browser = useBrowser();

  test('an administrator agrees, a dispatcher asks, and the neighbour accepts and is seen to go', async () => {
    const [city, county] = await Promise.all([server.centre('albuquerque'), server.centre('starter')]);
    const call = await city.call('39-1', { narrative: 'A crowd outside the bar' });
    await city.admin.put(`/v1/tenants/${city.id}/partners/${county.id}`, { agencies: ['afr'] });
    const ours = await sitAt(browser, server, city.dispatcher);
    const theirs = await browser.open(server, county.admin, 'admin');
    await theirs.getByRole('link', { name: 'Mutual aid' }).click();
    await theirs.getByLabel('Other centre’s id').fill(city.id);
    await theirs.getByLabel('County Police').check();
    await press(theirs, 'Agree');
    await sees(theirs, 'In force');
    await expectAccessible(theirs, 'aid-agreements');

    await rowIn(ours, 'Pending', '400 Roma').click();
    await press(panel(ours, 'Call detail'), 'More…');
    await ours.getByRole('button', { name: 'Mutual aid' }).waitFor();
    await ours.getByRole('combobox', { name: /command/i }).focus();
    await command(ours, `AID ${call.number} ${county.id} police DISTURBANCE`);
    await sees(panel(ours, 'Mutual aid'), 'Awaiting an answer');

    await theirs.getByRole('link', { name: /^Dispatch/ }).click();
    await rowIn(theirs, 'Pending', '400 Roma').click();
    await sees(panel(theirs, 'Mutual aid'), 'Asked by Albuquerque');
    if (process.env.SCREENSHOTS) await expectAccessible(theirs, 'aid-asked');
    await press(panel(theirs, 'Mutual aid'), 'Accept');
    await press(theirs, 'Confirm');
    await sees(panel(ours, 'Mutual aid'), 'Accepted');
    await county.signOn('C1', { agency: 'police' });
    await county.dispatch((await county.queue('police'))[0], 'C1');
    await sees(panel(ours, 'Mutual aid'), 'C1');
    await expectAccessible(ours, 'aid-progress');
  });
});
