import { describe, expect, test } from 'vitest';
import { workbookOf } from '../../files/tables/table.fixture.ts';
import { expectAccessible, lacksChromium, useBrowser } from '../support/browser.ts';
import { clientFor } from '../support/client.ts';
import { sharedServer } from '../support/server.ts';

const server = sharedServer();
const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const press = (page, name) => page.getByRole('button', { name }).click();
const goTo = (page, name) => page.getByRole('link', { name, exact: true }).click();

describe.skipIf(lacksChromium())('the admin screen', () => {
  const browser = useBrowser();

  test('a centre is created from a template, edited, checked, tried, activated and rolled back', async () => {
    const page = await browser.visit(server.url);
    await page.getByLabel('Key').fill(server.operatorToken);
    await press(page, 'Sign in');
    await page.getByRole('textbox', { name: 'Id' }).fill('river-county');
    await page.getByRole('radio', { name: 'Example County' }).check();
    await press(page, 'Create centre');
    const admin = clientFor(server, await page.locator('code').textContent());
    await expectAccessible(page, 'admin-onboarding');
    await press(page, 'Open river-county');

    const editor = page.getByRole('textbox', { name: 'Policy' });
    const edited = (await editor.inputValue()).replace('after: 30m', 'after: 10m');
    const broken = edited.replace('tell: field-supervisor', 'tell: field-supervsor');
    await editor.fill(broken);
    await press(page, `Line ${broken.split('\n').findIndex((line) => line.includes('supervsor')) + 1}`);
    expect(await editor.evaluate((it) => it.value.slice(it.selectionStart, it.selectionEnd))).toContain(
      'field-supervsor',
    );
    expect(await page.getByRole('button', { name: 'Activate' }).count()).toBe(0);
    await expectAccessible(page, 'admin-problem');

    await editor.fill(edited);
    await page.getByText('Changed holding.routine-holding.notify.after from 30m to 10m').waitFor();
    await page
      .getByLabel('Call types (CSV or Excel)')
      .setInputFiles(file('types.csv', 'Code,Name,Priority\nDOG,Loose dog,3\nCAT,Cat,9'));
    await page.getByText('Line 3:').waitFor();
    await press(page, 'Load types.csv');
    await page.getByRole('combobox', { name: 'Type', exact: true }).fill('DOG');
    await page.getByText('Field supervisor is told when it has held 10 minutes').waitFor();
    await page.getByText('Added callTypes.DOG').waitFor();
    await page.getByLabel('Why it changes').fill('Dogs, and quicker notices');
    await expectAccessible(page, 'admin-policy');
    await press(page, 'Activate');
    await page.getByText('Version 2 is in force for new calls').waitFor();
    expect(
      (await admin.post('/v1/incidents', { type: 'DOG', location: { address: '1 Main St' } })).priority,
    ).toBe('3');

    await goTo(page, 'History');
    await page.getByText('Added callTypes.DOG').waitFor();
    await expectAccessible(page, 'admin-history');
    await press(page, 'Roll back');
    await press(page, 'Really roll back');
    await page.getByRole('row', { name: /Version 1.*In force/ }).waitFor();
    expect((await admin.get('/v1/me')).policyVersion).toBe(1);
  });

  test('a draft is searched by itself, and neither a breach nor an unfinished search stops an activation', async () => {
    const centre = await server.centre('starter');
    const page = await browser.open(server, centre.admin, 'admin/policy');
    const editor = page.getByRole('textbox', { name: 'Policy' });
    const sound = `${await editor.inputValue()}\n# Edited\n`;
    const searched = (name) => page.getByRole('button', { name, exact: true }).waitFor({ timeout: 240_000 });
    const verdict = (hasText) =>
      page.getByRole('list', { name: 'Guarantees' }).getByRole('listitem').filter({ hasText });
    await editor.fill(sound);
    await page.getByText(/^[1-9]\d%, /).waitFor();

    await editor.fill(sound.replace(/ {2}- id: medical-for-injuries\n( {4}.*\n)+/, ''));
    await page.getByText('No rule keeps medical-for-the-injured').waitFor();
    await searched('Activate despite 1 breach');
    expect(await verdict(/^Broken/).innerText()).toMatch(/medical-for-the-injured.*injuries: true/s);
    expect(await verdict(/^Holds/).count()).toBe(7);
    await page.getByText('What the search covered').click();
    await page.getByText('At entry, every combination of').waitFor();
    await expectAccessible(page, 'admin-breach');
    await press(page, 'Activate despite 1 breach');
    await page.getByText('Version 2 is in force for new calls').waitFor();

    // The search cannot finish while its script does not arrive.
    await page.context().route('**/search-worker.js', () => {});
    await editor.fill(sound);
    await page.getByText('The search has not finished').waitFor();
    await press(page, 'Activate with the search unfinished');
    await page.getByText('Version 3 is in force for new calls').waitFor();
    await page.context().unrouteAll();

    await goTo(page, 'History');
    await press(page, 'Activate version 2');
    await page.getByRole('list', { name: 'Warnings' }).getByText('No rule keeps').waitFor();
    await searched('Really activate version 2 despite 1 breach');
    await expectAccessible(page, 'admin-history-breach');
    await press(page, 'Roll back');
    await press(page, 'Really roll back the last activation despite 1 breach');
    await page.getByRole('row', { name: /Version 2.*In force/ }).waitFor();
  }, 420_000);

  test('units and beats are loaded, keys and webhooks kept, and all of it is on the audit trail', async () => {
    const centre = await server.centre('starter');
    const page = await browser.open(server, centre.admin, 'admin/files');
    await page.getByLabel('Roster (CSV or Excel)').setInputFiles(
      file(
        'units.xlsx',
        workbookOf({
          Units: [
            ['Unit', 'Type'],
            ['P1', 'Patrol'],
            ['E1', 'Engine'],
          ],
        }),
      ),
    );
    await press(page, 'Load units.xlsx');
    await page.getByText('Units: 2 added').waitFor();
    const ring = [
      [-90, 40],
      [-89.9, 40],
      [-89.9, 40.1],
      [-90, 40],
    ];
    const beat = {
      type: 'Feature',
      properties: { name: 'North' },
      geometry: { type: 'Polygon', coordinates: [ring] },
    };
    await page
      .getByLabel('Map file')
      .setInputFiles(file('beats.geojson', JSON.stringify({ type: 'FeatureCollection', features: [beat] })));
    await press(page, 'Load beats.geojson');
    await page.getByRole('cell', { name: 'beats.geojson' }).waitFor();
    await expectAccessible(page, 'admin-files');
    expect((await centre.unit('E1')).agency).toBe('fire');

    await goTo(page, 'Keys');
    await page.getByRole('textbox', { name: 'Name' }).fill('<b>Desk</b> 9');
    await press(page, 'Issue key');
    const desk = clientFor(server, await page.locator('code').textContent());
    expect((await desk.get('/v1/me')).actor.role).toBe('dispatcher');
    await expectAccessible(page, 'admin-keys');
    await press(page, 'Revoke <b>Desk</b> 9');
    await press(page, 'Really revoke');
    await expect.poll(async () => (await desk.send('GET', '/v1/me')).status, { timeout: 20_000 }).toBe(401);

    await goTo(page, 'Webhooks');
    await page.getByRole('textbox', { name: 'Address' }).fill(`${server.url}/no-receiver`);
    await press(page, 'Add webhook');
    await press(page, 'Deliveries');
    await press(page, 'Send a test');
    await page.getByRole('cell', { name: 'webhook.test' }).waitFor();
    await expectAccessible(page, 'admin-webhooks');

    await goTo(page, 'Audit trail');
    await page.getByText('Revoked the dispatcher key "<b>Desk</b> 9".').waitFor();
    await expectAccessible(page, 'admin-audit');
  });
});
