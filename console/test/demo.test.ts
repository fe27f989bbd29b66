import { describe, expect, onTestFinished, test } from 'vitest';
import type { Place, Station } from '../src/core/api/types';
import { button, chromiumPath, field, hasFocus, launchBrowser, openDesk, region, signIn } from './support/browser';
import { startCentre } from './support/centre';

describe.skipIf(!chromiumPath)('the demo', () => {
  test('a case is opened by address with the keyboard alone, and its unit arrives', async () => {
    const centre = await startCentre('demo', '--speed', '20', '--seed', '1');
    onTestFinished(() => centre.stop());
    await centre.call('PUT', '/demo', { autopilot: false });
    const browser = await launchBrowser({ webGl: true });
    onTestFinished(() => browser.close());
    const page = await openDesk(browser);

    const listStations = async () => (await centre.call<{ items: Station[] }>('GET', '/stations')).items;
    await expect.poll(listStations).not.toEqual([]);
    const [station] = (await listStations()) as [Station];
    const street = await centre.call<Place>('GET', `/map/nearest?lat=${station.lat + 0.002}&lon=${station.lon}`);

    const strangers: string[] = [];
    const errors: string[] = [];
    page.context().on('request', (request) => {
      if (new URL(request.url()).origin !== centre.url && !request.url().startsWith('data:'))
        strangers.push(request.url());
    });
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      // The browser reports two ordinary answers: not signed in yet, and no route for a unit that has just arrived.
      const ordinary = /status of 40[14]/.test(message.text()) && /\/(session|route)$/.test(message.location().url);
      if (message.type() === 'error' && !ordinary) errors.push(message.text());
    });
    const tile = page.waitForResponse((answer) => answer.url().includes('/map/tiles/') && answer.status() === 200, {
      timeout: 60_000,
    });

    await signIn(page, centre.url);
    await page.getByText('Demo: veriler kurgusaldır').waitFor();
    await page.getByText('Kurgusal kent').waitFor();
    await tile;

    await page.keyboard.press('F2');
    expect(await hasFocus(field(page, 'Adres'))).toBe(true);
    await page.keyboard.insertText(street.label);
    await page.locator('[role=listbox][aria-busy=false]').getByRole('option').first().waitFor();
    await page.getByText('Konum yok: bir sonuç seçin').waitFor();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.getByText(/^Konum: /).waitFor();
    await page.keyboard.press('Control+Enter');

    const first = region(page, 'Ekip görevlendir').getByRole('button', { name: /^Gönder: / });
    await expect.poll(() => hasFocus(first)).toBe(true);
    const unitName = (await first.getAttribute('aria-label'))?.replace('Gönder: ', '');
    await page.keyboard.press('Enter');

    const mission = page.getByRole('article', { name: unitName });
    await mission.getByText(/^\d{4}\/\d+$/).waitFor();
    await mission
      .getByRole('listitem')
      .filter({ hasText: 'Olay yerine vardı' })
      .locator('time')
      .waitFor({ timeout: 180_000 });

    // Two more calls: one placed by a click, and one from where a case is still open.
    await page.keyboard.press('F2');
    await page.locator('canvas').click({ position: { x: 30, y: 100 }, force: true });
    await page.getByText(/^Konum: /).waitFor();
    const search = await centre.call<{ items: [Place] }>('GET', `/map/search?q=${encodeURIComponent(street.label)}`);
    const [{ lat, lon }] = search.items;
    const earlier = await centre.call('POST', '/cases', { reason: 'medical', priority: 'green', lat, lon });
    await field(page, 'Adres').fill('');
    await field(page, 'Adres').fill(street.label);
    await page.locator('[role=listbox][aria-busy=false]').getByRole('option').first().click();
    await button(page, 'Vakayı aç').click();
    await page
      .getByRole('alert')
      .getByRole('link', { name: `#${earlier.id} ` })
      .waitFor();

    await button(page, 'Otomatiğe bırak').click();
    await page.getByText('Otomatik yönetiliyor').waitFor();
    expect(strangers).toEqual([]);
    expect(errors).toEqual([]);
  });
});
