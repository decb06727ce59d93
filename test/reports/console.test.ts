import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { syntheticMonth } from '../../cli/demo/history.ts';
import { pack } from '../../domain/policy/packs.fixture.ts';
import { batchesOf } from '../../functions/shared/platform/batches.ts';
import { expectAccessible, lacksChromium, useBrowser } from '../support/browser.ts';
import { sharedServer, TUESDAY_MORNING } from '../support/server.ts';

describe.skipIf(lacksChromium())('the reports screen', () => {
  const server = sharedServer();
  const browser = useBrowser();

  test('an analyst reads, filters, prints and exports a month, and asks what if', async () => {
    const centre = await server.centre();
    const history = syntheticMonth(pack('albuquerque'), '2026-02', Date.parse(TUESDAY_MORNING));
    for (const calls of batchesOf(history, 300))
      await centre.admin.post('/v1/imports', { calls, synthetic: true });
    const page = await browser.open(server, await centre.key('analyst'), 'reports');
    const saved = async (name) => {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('button', { name, exact: true }).click(),
      ]);
      return readFileSync(await download.path(), 'utf8');
    };

    await page.getByText(`The centre took ${history.length.toLocaleString('en-US')} calls`).waitFor();
    await expectAccessible(page, 'report');
    await page.getByLabel('Agency').first().selectOption('acs');
    const sentence = `The centre took ${history.filter(({ agency }) => agency === 'acs').length} calls`;
    await page.getByText(sentence).waitFor();
    const printable = await saved('Printable report');
    expect(printable).toContain(sentence);

    await page.getByRole('button', { name: 'Export calls' }).click();
    expect((await saved('CSV')).trim().split('\r\n')).toHaveLength(history.length + 1);
    expect(await saved('Excel')).toMatch(/^PK/);
    await expectAccessible(page, 'export');

    await page.getByRole('button', { name: 'What if' }).click();
    await page.getByRole('button', { name: 'Run the month' }).click();
    await page.getByText(/Community Safety: the median wait/).waitFor();
    await expectAccessible(page, 'what-if');
  });
});
