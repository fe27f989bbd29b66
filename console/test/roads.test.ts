import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Place, Route, SpeedRow, Station } from '../src/core/api/types';
import { button, chromiumPath, field, launchBrowser, openDesk, signIn } from './support/browser';
import { type Centre, startCentre } from './support/centre';

let centre: Centre;
let browser: Browser;

async function open(hash: string) {
  const page = await openDesk(browser);
  await signIn(page, `${centre.url}/${hash}`);
  return page;
}

async function choose(page: Page, label: string, text: string) {
  await field(page, label).fill(text);
  await page.locator('[role=listbox][aria-busy=false]').getByRole('option').first().click();
}

describe.skipIf(!chromiumPath)('roads', () => {
  beforeAll(async () => {
    centre = await startCentre('demo', '--speed', '1');
    await centre.call('PUT', '/demo', { autopilot: false });
    return () => centre.stop();
  });
  beforeAll(async () => {
    browser = await launchBrowser({ webGl: true });
  });
  afterAll(() => browser.close());

  async function findTwoPlaces() {
    const listStations = async () => (await centre.call<{ items: Station[] }>('GET', '/stations')).items;
    await expect.poll(listStations).not.toEqual([]);
    return (await listStations()).map(({ lat, lon }) => `${lat},${lon}`) as [string, string];
  }

  test('a closure marked on one desk changes the route on another', async () => {
    const [from, to] = await findTwoPlaces();
    const finder = await openDesk(browser);
    // The first address is pasted before the console knows that there is a map.
    await finder.route(
      '**/api/v1/map',
      async (request) => {
        await expect.poll(() => field(finder, 'Nereden').inputValue()).toBe(from);
        await request.continue();
      },
      { times: 1 },
    );
    await signIn(finder, `${centre.url}/#/roads/route`);
    await choose(finder, 'Nereden', from);
    await choose(finder, 'Nereye', to);
    await finder.getByRole('radio', { name: 'En az kavşak' }).waitFor();
    await finder.getByRole('list', { name: 'Yol tarifi' }).getByText(/dönün/).first().waitFor();

    const line = (await centre.call<Route>('GET', `/map/route?from=${from}&to=${to}`)).geometry.coordinates;
    const [before = [], after = []] = line.slice(Math.floor(line.length / 2));
    const [lon, lat] = before.map((degrees, axis) => ((degrees + (after[axis] ?? 0)) / 2).toFixed(6));
    const desk = await open('#/roads/marks');
    await button(desk, 'Yol işaretle').click();
    await choose(desk, 'Adres', `${lat},${lon}`);
    await button(desk, 'Son noktayı geri al').waitFor();
    await field(desk, 'Açıklama').fill('Su borusu patladı');
    await button(desk, 'Kaydet').click();

    const warning = finder.getByRole('alert').filter({ hasText: 'Su borusu patladı' });
    await warning.waitFor();
    await desk
      .getByRole('listitem')
      .filter({ hasText: 'Su borusu' })
      .getByRole('button', { name: /^Kaldır/ })
      .click();
    await warning.waitFor({ state: 'detached' });
  });

  test('a landmark of the centre’s own is found, with how exact it is', async () => {
    const [at] = await findTwoPlaces();
    const page = await open('#/roads/names');
    await button(page, 'Ad ekle').click();
    await field(page, 'Ad').fill('Zümrüdüanka Kıraathanesi');
    await choose(page, 'Adres', at);
    await button(page, 'Kaydet').click();
    await page.getByRole('row', { name: /Zümrüdüanka/ }).waitFor();

    await page.getByRole('link', { name: 'Komuta' }).click();
    await field(page, 'Adres').fill('zumruduanka kirathanesi yani');
    await page.getByRole('option', { name: /Zümrüdüanka.*Bilinen yer ±.*Yazılandan farklı/ }).waitFor();
    const found = await centre.call<{ items: Place[] }>('GET', '/map/search?q=zumruduanka');
    expect(found.items[0]?.kind).toBe('landmark');
  });

  test('a speed is edited, and the coverage layer follows it', async () => {
    const page = await open('#/roads/speeds');
    await page.getByLabel('Sokak 03:00').fill('7');
    await button(page, 'Kaydet').click();
    await page.getByText('Kaydedildi.').waitFor();
    const { items } = await centre.call<{ items: SpeedRow[] }>('GET', '/map/speeds');
    expect(items.find(({ roadClass }) => roadClass === 'street')?.kmhByHour[3]).toBe(7);

    await page.getByRole('link', { name: 'Komuta' }).click();
    await page.getByLabel('Katman').selectOption('coverage');
    await centre.call('PUT', '/map/speeds', {
      items: items.map((row) => ({ ...row, kmhByHour: row.kmhByHour.map(() => 3) })),
    });
    await page.getByText(/\(%\d\d+\) boş ekiplere 10 dakikadan uzak/).waitFor();
  });
});
