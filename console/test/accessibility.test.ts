import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { chromiumPath, launchBrowser, openDesk, signIn } from './support/browser';
import { startCentre } from './support/centre';

async function listFaults(page: Page) {
  await expect.poll(() => page.getByText('Yükleniyor…').count()).toBe(0);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'] }),
  );
  return violations.map(({ id, nodes }) => `${new URL(page.url()).hash} ${id}: ${nodes[0]?.html.slice(0, 150)}`);
}

describe.skipIf(!chromiumPath)('axe', () => {
  test('finds no fault on any screen or tab, at a light desk or on a dark phone', async () => {
    const centre = await startCentre('demo');
    onTestFinished(() => centre.stop());
    const browser = await launchBrowser({ webGl: false });
    onTestFinished(() => browser.close());
    await centre.call('PUT', '/demo', { drill: true });
    await expect.poll(() => centre.call('GET', '/incidents/1/board').catch(() => null)).not.toBeNull();

    const faults: string[] = [];
    for (const username of ['admin', 'ekip']) {
      const page = await openDesk(browser);
      if (username === 'ekip') await page.emulateMedia({ colorScheme: 'dark' });
      if (username === 'ekip') await page.setViewportSize({ width: 390, height: 780 });
      await signIn(page, centre.url, username);
      await page.evaluate(axe.source);
      // By script, as a new mission may cover a crew's screen at any moment.
      for (const link of await page.getByRole('navigation').first().locator('a').all()) {
        await link.dispatchEvent('click');
        await page.locator('nav a[aria-current]').and(link).waitFor();
        faults.push(...(await listFaults(page)));
        for (const tab of (await page.getByRole('tablist').first().getByRole('tab').all()).slice(1)) {
          await tab.dispatchEvent('click');
          faults.push(...(await listFaults(page)));
        }
      }
    }
    expect(faults).toEqual([]);
  });
});
