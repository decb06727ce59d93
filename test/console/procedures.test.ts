import { describe, expect, onTestFinished, test } from 'vitest';
import { loadStreets } from '../geography/river-town.ts';
import { expectAccessible, lacksChromium, PHONE, useBrowser } from '../support/browser.ts';
import { useServer } from '../support/server.ts';
import { command, keys, panel, press, rowIn, sees, sitAt, type } from './desk.ts';

describe.skipIf(lacksChromium())('the procedures, from the console', () => {
  const server = useServer();
  const browser = useBrowser();
  const soon = (read) => expect.poll(read, { timeout: 30_000 });

  test('every command of the command line reaches the server and says what came of it', async () => {
    const centre = await server.centre();
    await loadStreets(centre);
    const desk = await sitAt(browser, server, centre.supervisor);
    await keys(desk, '/');
    for (const [line, said] of [
      ['ON B224 apd patrol NE21', 'B224 signed on'],
      ['ON B225 apd patrol NE22', 'B225 signed on'],
      ['N 10-31 400 Roma Av NW', '260620001 entered at priority 2'],
      ['N 27-6 1 First St', '260620002 entered'],
      ['N 10-31 402 Roma Av NW', '260620003 entered'],
      ['DUP 3 1', 'Merged'],
      ['HOLD 2 30 nobody free', 'May hold'],
      ['Q 2 minutesAgo 90', 'Answered'],
      ['Q 2 callerWantsOfficer no', 'Answered'],
      ['Q 2 inProgress no', 'Answered'],
      ['Q 2 suspectKnown no', 'referred'],

      ['X 2 Dana found it', 'cancelled'],
      ['RO 2 closed in error', 'reopened'],
      ['XFER 2 bcso in the county', 'Transferred to bcso'],
      ['V 1', 'Shown'],
      ['T . 10-39', 'is Disturbance'],
      ['L . 9 Second St', 'moved'],
      ['P . 1 getting worse', 'is priority 1'],
      ['ACK', 'acknowledged'],
      ['D 0001 B224,B225', 'B224, B225 dispatched to 260620001'],
      ['M B224 two inside', 'Comment added'],
      ['A 1 afr MEDICAL', 'AFR asked'],
      ['CN', 'Case number 26-0000001'],
      ['CNX 1 drawn in error', 'Case number cancelled'],
      ['TOW 1 ABC123', /^Call /],
      ['PUR 1 northbound', 'Pursuit announced'],
      ['PURP 1 VA11 crossing the river', 'Progress logged'],
      ['PURX 1', 'Pursuit ended'],
      ['BOLO 1 vehicle grey van', 'BOLO broadcast'],
      ['SEQ 1 for court', 'sequestered'],
      ['SEQX 1 case over', 'released'],
      ['CL 1 arrest', 'closed: arrest'],
      ['OUT B225 10-61', 'B225 out of service'],
      ['IN B225', 'B225 available'],
      ['ROLL apd northeast', '2 to answer'],
      ['OK B224', 'B224 answered'],
      ['FI B224 10-54 Central & 4th', 'B224 out on'],
      ['EMERG B224', 'Emergency raised'],
      ['RESET B224 pressed by mistake', 'emergency is over'],
      ['OFF B225', 'B225 off duty'],
      ['ROAD "West Bank & Low Bridge" flooded', 'Closure 1'],
      ['ROADT "East Bank & Low Bridge to East Bank & High Bridge" 90 parade', 'Closure 2'],
      ['ROADX 1', 'is open again'],
      ['ROADS', /^2: .* to /],
      ['N 27-6 1 Third St', 'entered'],
      ['REF . tru', /only once the caller has answered/],
    ]) {
      if (line === 'ACK') await desk.getByRole('button', { name: 'Acknowledge' }).first().waitFor();
      await desk.keyboard.insertText(line);
      await keys(desk, 'Enter');
      const answered = panel(desk, 'Command line').locator('output:has(svg), .failures .note');
      await answered.first().waitFor();
      expect((await answered.allInnerTexts()).join(), line).toMatch(said);
    }
    await desk.evaluate(() => (location.hash = '#/records/closures'));
    await sees(desk, 'parade');
  });

  test('a call can be named by a unit just sent to it, before the socket has said so', async () => {
    const centre = await server.centre();
    const [first, second] = [await centre.call('27-6'), await centre.call('10-31', { priority: 1 })];
    const desk = await sitAt(browser, server, centre.supervisor);
    await command(desk, 'ON B224 apd patrol NE21');
    await sees(desk, 'B224 signed on');
    await server.settle();
    await server.operator.put('/_local/faults', { down: ['bus'] });
    onTestFinished(() => server.operator.put('/_local/faults', {}));
    for (const line of ['D 1 B224', 'M B224 door ajar', 'D 2 B224', 'M B224 two inside'])
      await command(desk, line);
    const comments = async ({ id }) =>
      (await centre.admin.all(`/v1/incidents/${id}/log`))
        .filter(({ type }) => type === 'incident.commented')
        .map(({ text }) => text);
    await soon(() => comments(second)).toEqual(['two inside']);
    expect(await comments(first)).toEqual(['door ajar']);
  });

  test('a refusal names the rule and who can allow it, and a supervisor answers what is owed', async () => {
    const centre = await server.centre();
    const call = await centre.call('10-31', { caller: { phone: '505-555-0100' } });
    const desk = await sitAt(browser, server, centre.dispatcher);
    await command(desk, 'P 1 3 quiet now');
    await sees(desk.getByRole('alert'), /Rule: .* Ask: /);
    await press(panel(desk, 'Call detail'), 'Cancel');
    await type(desk, 'Dana Roe\tIt was her own car\n');
    await sees(desk, 'Cancellation asked for');
    await server.advance(3600);

    const supervisor = await sitAt(browser, server, centre.supervisor, 'supervisor');
    await sees(panel(supervisor, 'Holding too long'), 'Suspicious');
    await press(panel(supervisor, 'Notices'), 'Acknowledge');
    await soon(() => centre.tasks(call, { kind: 'notify', outcome: 'acknowledged' })).not.toEqual([]);
    await press(panel(supervisor, 'Callbacks'), 'Reached');
    await soon(() => centre.tasks(call, { kind: 'callback' })).toMatchObject([{ outcome: 'reached' }]);
    await press(panel(supervisor, 'Approvals'), 'Approve');
    await sees(desk, 'No pending calls');
    expect(await centre.incident(call)).toMatchObject({ disposition: 'cancelled' });
  });

  test('a supervisor has one card for each event, gravest first, and answers the routine ones together', async () => {
    const centre = await server.centre();
    const calls = [];
    for (let n = 1; n <= 10; n++)
      calls.push(await centre.call('39-1', { priority: 1, location: { address: `${n} Lead Av SW` } }));
    await centre.signOn('B1', { beat: 'FH11' });
    await centre.dispatcher.post('/v1/units/B1/emergency', {});
    const supervisor = await sitAt(browser, server, centre.supervisor, 'supervisor');
    const notices = panel(supervisor, 'Notices');
    const stillOpen = () => centre.supervisor.all('/v1/notices?post=field-supervisor');
    await sees(notices.getByRole('listitem').first(), 'Emergency');
    await expectAccessible(supervisor, 'notices');

    await press(notices.getByRole('listitem').filter({ hasText: '10 Lead Av SW' }), 'Acknowledge');
    await soon(() => centre.tasks(calls[9])).toMatchObject([{ status: 'done' }, { status: 'done' }]);
    await press(notices, 'Acknowledge 9 new or holding');
    await press(notices, 'Yes, I have them');
    await soon(stillOpen).toMatchObject([{ reasons: expect.arrayContaining(['emergency']) }]);
  });

  test('a call taker is shown hazards, duplicates and offers unasked, and the desk takes the referral', async () => {
    const centre = await server.centre();
    await centre.supervisor.post('/v1/hazards', {
      kind: 'PHZ',
      text: 'Dog bites',
      location: { address: '400 Roma Av NW' },
    });
    const first = await centre.call('10-39');
    const desk = await sitAt(browser, server, centre.callTaker);
    await type(desk, '400 roma avenue nw\t10-39\t');
    await sees(desk, 'Dog bites');
    await press(desk, `Add to ${first.number}`);
    await soon(() => desk.getByLabel('Location').inputValue()).toBe('');
    expect(await centre.queue('apd')).toMatchObject([{ id: first.id }]);

    await type(desk, '7 Other St\t27-6\t');
    await sees(desk, 'Offer: Telephone Reporting Unit');
    for (const ask of [/happening now/, /want an officer/, /suspect known/]) {
      await press(desk.getByRole('group', { name: ask }), 'No');
    }
    await desk.getByRole('heading', { name: 'Telephone Reporting Unit' }).waitFor();
    await keys(desk, 'F2');
    await sees(desk, 'Dispatch has everything');
    await desk.getByRole('link', { name: 'Referrals' }).click();
    await press(panel(desk, 'To accept'), 'Report taken');
    await sees(panel(desk, 'Accepted lately'), 'Closed');
  });

  test('a card, a hazard and a BOLO are entered, and the card is found again', async () => {
    const centre = await server.centre();
    const desk = await sitAt(browser, server, centre.supervisor, 'records');
    const fill = async (values) => {
      for (const [label, text] of Object.entries(values))
        await desk.getByLabel(label, { exact: true }).fill(text);
    };
    await desk.getByRole('link', { name: 'Catch-up entry' }).click();
    await fill({
      'Date received': '2026-03-02',
      Location: '5 Card St',
      Type: '10-15',
      Received: '2350',
      Closed: '0020',
      Phone: '505-555-0142',
    });
    await desk.getByLabel('Disposition').selectOption('report');
    await press(desk, 'Enter the card');
    await sees(desk, 'From a card');
    const [card] = await centre.dispatcher.all('/v1/incidents?address=5 Card St');
    expect(card.times).toMatchObject({
      received: '2026-03-03T06:50:00.000Z',
      closed: '2026-03-03T07:20:00.000Z',
    });

    await desk.getByRole('link', { name: 'Search' }).click();
    await fill({ Phone: '(505) 555 0142' });
    await keys(desk, 'Enter');
    await sees(desk.getByRole('table'), '2026-03-02 23:50');

    await desk.getByRole('link', { name: 'Hazards' }).click();
    await fill({ Address: '5 Card St', 'What responders should know': 'Loose dog' });
    await keys(desk, 'Enter');
    await sees(panel(desk, 'Call detail'), 'Loose dog');

    await desk.getByRole('link', { name: 'BOLOs' }).click();
    await fill({ Summary: 'Grey van', Licence: 'ABC 123' });
    await keys(desk, 'Enter');
    await press(desk, 'Cancel BOLO');
    await command(desk, 'Found');
    await sees(desk, 'No BOLO is active');
  });

  test('a responder works a call from a phone', async () => {
    const centre = await server.centre();
    await centre.supervisor.post('/v1/hazards', {
      kind: 'PHZ',
      text: 'Dog bites',
      location: { address: '400 Roma Av NW' },
    });
    const where = { geolocation: { latitude: 35.1, longitude: -106.6 }, permissions: ['geolocation'] };
    const phone = await sitAt(browser, server, await centre.key('responder', { unit: 'B224' }), '', {
      viewport: PHONE,
      ...where,
    });
    await press(phone, 'APD: Patrol unit');
    await press(phone, 'Share my position');
    await soon(() => centre.unit('B224')).toMatchObject({ position: { lat: 35.1, lon: -106.6 } });

    const call = await centre.call('10-31');
    await centre.dispatch(call, 'B224');
    await sees(panel(phone, 'My call'), 'Dog bites');
    for (const status of ['En route', 'On scene']) {
      await press(phone, status);
      await phone.getByRole('button', { name: status, pressed: true }).waitFor();
    }
    await server.advance(600);
    await press(phone, 'All safe');
    await press(phone, 'Clear');
    await press(phone, 'Gone on arrival');
    await sees(phone, 'No call.');
    expect(await centre.incident(call)).toMatchObject({ status: 'closed', disposition: 'gone-on-arrival' });
    await press(phone, 'Emergency');
    await sees(phone, 'Every console has been told');
    expect(await phone.getByRole('main').evaluate((main) => main.scrollWidth)).toBe(PHONE.width);
  });

  test('a dispatcher sees 25 calls and 30 units at 1600×900, and filters them by agency and area', async () => {
    const centre = await server.centre();
    const many = (count, make) => Promise.all(Array.from({ length: count }, (_, at) => make(at)));
    await many(40, (at) => centre.signOn(`B${200 + at}`, { beat: 'NE21' }));
    const calls = await many(30, (at) =>
      centre.call('10-31', { location: { address: `${at} Main St`, beat: at ? 'NE21' : 'VA11' } }),
    );
    const desk = await sitAt(browser, server, centre.dispatcher);
    const wholly = (selector) =>
      desk.locator(selector).evaluateAll(
        (all) =>
          all.filter((it) => {
            const { left, top, bottom } = it.getBoundingClientRect();
            return [top + 3, bottom - 3].every((y) => it.contains(document.elementFromPoint(left + 20, y)));
          }).length,
      );
    expect(await wholly('.call-row[role=option]')).toBeGreaterThanOrEqual(25);
    expect(await wholly('.unit-cell')).toBeGreaterThanOrEqual(30);

    await many(14, (at) => centre.dispatch(calls[at + 1], `B${200 + at}`));
    await soon(() => rowIn(desk, 'Active', '').count()).toBe(14);
    expect(await wholly('.call-row[role=option]')).toBeGreaterThanOrEqual(25);

    await desk.getByLabel('Area', { exact: true }).selectOption('Valley');
    expect(await desk.locator('.call-row[role=option]').allInnerTexts()).toEqual([
      expect.stringContaining('0 Main St'),
    ]);
    await press(desk, 'AFR');
    await sees(desk, 'No pending calls');
  });
});
