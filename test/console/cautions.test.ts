import { describe, expect, test } from 'vitest';
import { expectAccessible, lacksChromium, PHONE, useBrowser } from '../support/browser.ts';
import { CALM } from '../support/centre.ts';
import { useServer } from '../support/server.ts';
import { command, keys, panel, press, rowIn, sees, sitAt, type } from './desk.ts';

/** The first note of each tone, in hertz. */
const [EMERGENCY, URGENT] = [988, 880];

/** Allows sound, and answers a way to read the notes that have been played since it was last read. */
async function listen(page) {
  await page.evaluate(() => {
    const { setValueAtTime } = AudioParam.prototype;
    window.notes = [];
    AudioParam.prototype.setValueAtTime = function (hertz, at) {
      window.notes.push(hertz);
      return setValueAtTime.call(this, hertz, at);
    };
  });
  await keys(page, 'Shift');
  return () => page.evaluate(() => window.notes.splice(0));
}

describe.skipIf(lacksChromium())('danger, on the screens', () => {
  const server = useServer();
  const browser = useBrowser();
  const soon = (read) => expect.poll(read, { timeout: 30_000 });
  const answer = (centre, call, facts) => centre.callTaker.patch(`/v1/incidents/${call.id}`, { facts });
  const alerts = (page) => page.locator('button.alert');

  test('a unit on its way hears that it must hold back, and then that it may go', async () => {
    const centre = await server.centre('starter');
    await centre.signOn('E1', { agency: 'fire', kind: 'engine' });
    const call = await centre.call('MEDICAL', { facts: CALM });
    await centre.dispatch(call, 'E1');
    await centre.status('E1', 'en-route');
    for (const house of [1, 2, 3, 4, 5])
      await centre.call('ASSAULT', { location: { address: `${house} Far St` } });
    const crew = await centre.key('responder', { unit: 'E1' });
    const phone = await sitAt(browser, server, crew, '', { viewport: PHONE });
    const desk = await sitAt(browser, server, centre.dispatcher);
    const [phoneNotes, deskNotes] = [await listen(phone), await listen(desk)];
    await keys(desk, 'F8');
    await sees(phone, 'Units: E1');
    expect(await panel(phone, 'Cautions').count()).toBe(0);

    await answer(centre, call, { weapon: true });
    await sees(phone.getByRole('alert'), 'Stay clear of the scene');
    await sees(panel(phone, 'Cautions'), 'Stage until the scene is secure: weapon');
    await soon(phoneNotes).toContain(EMERGENCY);
    await soon(deskNotes).toContain(URGENT);
    await expectAccessible(phone, 'responder-hold-back');
    expect(await phone.getByRole('main').evaluate((main) => main.scrollWidth)).toBe(PHONE.width);
    expect(await phone.getByRole('button', { name: 'Report scene secure' }).count()).toBe(0);
    await press(phone, 'Seen');
    await sees(phone.getByRole('alert'), 'Stay clear of the scene');

    // Seen, it still goes before an urgent call that is not.
    await sees(alerts(desk).first(), 'Tell E1 now to hold back');
    await keys(desk, 'F8');
    await centre.call('ASSAULT', { location: { address: '6 Far St' } });
    await sees(alerts(desk), '6 Far St');
    expect(await alerts(desk).first().innerText()).toContain('Tell E1 now to hold back');
    await rowIn(desk, 'Active', 'E1').getByLabel('Units holding back').waitFor();
    await panel(desk, 'Units').getByLabel('Holding back').waitFor();
    await rowIn(desk, 'Active', 'E1').click();
    await sees(panel(desk, 'Cautions'), 'Holding back: E1');
    await expectAccessible(desk, 'dispatch-hold-back');

    await press(panel(desk, 'Cautions'), 'Report scene secure');
    await sees(phone.getByRole('alert'), 'Hold lifted');
    await soon(phoneNotes).toContain(URGENT);
    expect((await centre.incident(call)).facts.sceneSecure).toBe(true);
    await sees(panel(desk, 'Cautions'), 'no officer has reported arriving');
    await expectAccessible(phone, 'responder-hold-lifted');
    await press(phone, 'Seen');
    await phone.getByText('Hold lifted').waitFor({ state: 'detached' });
  });

  test('the script ends with the cautions, and the police call can lift them', async () => {
    const centre = await server.centre('starter');
    await centre.signOn('E1', { agency: 'fire', kind: 'engine' });
    const call = await centre.call('MEDICAL', { facts: { weapon: true } });
    const desk = await sitAt(browser, server, centre.dispatcher);
    const detail = panel(desk, 'Call detail');
    const recommended = detail.locator('.recommendation');
    const row = rowIn(desk, 'Pending', 'MEDICAL');
    await row.getByLabel('Caution').waitFor();
    await row.click();
    await sees(recommended, /Stage until the scene is secure: weapon\.”$/);
    expect(await recommended.getByText('Stage until').count()).toBe(1);
    await keys(desk, 'F2');
    await sees(panel(desk, 'Cautions'), 'Holding back: E1');
    expect(await recommended.getByText('Stage until').count()).toBe(1);

    await rowIn(desk, 'Pending', 'SUSPICIOUS').click();
    await sees(detail, 'E1 must wait until the scene is secure');
    await expectAccessible(desk, 'dispatch-waiting-on-scene');
    await press(detail, 'Report scene secure');
    await soon(async () => (await centre.incident(call)).facts.sceneSecure).toBe(true);
    await rowIn(desk, 'Active', 'E1').click();
    await sees(recommended, 'E1');
    expect(await recommended.getByText('Stage until').count()).toBe(0);
  });

  test('a call says what it has been and what was set aside, and a supervisor corrects an answer', async () => {
    const centre = await server.centre('starter');
    const call = await centre.call('ASSAULT', { facts: { weapon: true, violent: true } });
    const change = (who, body) => who.patch(`/v1/incidents/${call.id}`, body);
    await change(centre.supervisor, { priority: '2', reason: 'They have parted' });
    await change(centre.callTaker, { type: 'DISTURBANCE', facts: { weapon: false } });
    const desk = await sitAt(browser, server, centre.supervisor);
    await rowIn(desk, 'Pending', 'DISTURBANCE').click();
    const former = panel(desk, 'What it has been');
    await sees(former, 'Was Assault');
    await sees(former, /weapon.*\? Was yes, now no/);
    await sees(panel(desk, 'Guarantees set aside'), 'A threat to life has the top priority.');
    await expectAccessible(desk, 'dispatch-remembered');

    await command(desk, 'Q . weapon no it was a phone');
    await former.getByText('Was yes').waitFor({ state: 'detached' });
    expect((await centre.log(call)).map(({ text }) => text)).toContainEqual(
      expect.stringMatching(/^Corrected: .*weapon.*it was a phone/),
    );
  });

  test('call entry shows cautions once sent, and follows its call into a merge', async () => {
    const centre = await server.centre('starter');
    const original = await centre.call('MEDICAL', { narrative: 'A man has fallen' });
    const desk = await sitAt(browser, server, centre.callTaker, 'calls');
    await desk.getByLabel('Location').focus();
    await type(desk, '402 Roma Av NW\tMEDICAL\tSomebody is down');
    await keys(desk, 'F2');
    await sees(desk, 'Dispatch has everything');
    const duplicate = (await centre.queue('fire')).find(({ id }) => id !== original.id);
    await centre.dispatcher.post(`/v1/incidents/${duplicate.id}/merge`, { into: original.id });
    await sees(desk, `${duplicate.number} was merged into this call`);

    for (const narrative of ['He has a knife', 'He has a knife and a dog']) {
      await desk.getByLabel('What happened').fill(narrative);
      await keys(desk, 'F2');
      await sees(panel(desk, 'Sent'), `More from ${duplicate.number}. ${narrative}`);
    }
    await sees(desk, `Dispatch has everything on ${original.number}`);
    await sees(panel(desk, 'Cautions'), 'the call says "knife"');
    expect((await centre.incident(original)).narrative).toContain('A man has fallen');
    await expectAccessible(desk, 'call-entry-cautions');
  });

  test('a second press of the emergency button alerts a desk that had silenced the first', async () => {
    const centre = await server.centre('starter');
    await centre.signOn('P1', { agency: 'police' });
    const desk = await sitAt(browser, server, centre.dispatcher);
    const notes = await listen(desk);
    const raise = () => centre.dispatcher.post('/v1/units/P1/emergency', {});
    await raise();
    await sees(alerts(desk), 'P1 needs help');
    await keys(desk, 'F8');
    await desk.locator('[data-sound="emergency"]:not([data-unseen])').waitFor();
    await notes();
    await raise();
    await sees(desk.locator('[data-unseen]'), 'P1 needs help, alarm 2');
    await soon(notes).toContain(EMERGENCY);
  });
});
