import { describe, expect, test } from 'vitest';
import { lacksChromium, useBrowser } from '../support/browser.ts';
import { sharedServer } from '../support/server.ts';

describe.skipIf(lacksChromium())('the API reference', () => {
  const server = sharedServer();
  const browser = useBrowser();

  test('shows every operation and its fields, offline and under the content security policy', async () => {
    const { paths } = await (await fetch(`${server.url}/openapi.json`)).json();
    const page = await browser.visit(`${server.url}/reference.html`);
    const intake = page.locator('.opblock-post', { has: page.locator('[data-path="/v1/incidents"]') });
    await intake.locator('.opblock-summary-control').click();
    await intake.getByText('location', { exact: true }).first().waitFor();
    expect(await intake.innerText()).toContain('call-taker');

    // Only what is near the window is drawn, and the webhooks at the foot of the page.
    const unseen = new Set(
      Object.values(paths)
        .flatMap(Object.values)
        .map(({ operationId }) => operationId),
    );
    const scrollOn = async () => {
      const drawn = await page.locator('.opblock:not([id^=operations-webhooks-])').evaluateAll((blocks) => {
        blocks.at(-1)?.scrollIntoView();
        return blocks.map(({ id }) => id);
      });
      for (const id of drawn) unseen.delete(id.split('-').at(-1));
      return [...unseen];
    };
    await expect.poll(scrollOn, { timeout: 60_000 }).toEqual([]);
  });
});
