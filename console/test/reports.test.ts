import { readFile } from 'node:fs/promises';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { button, chromiumPath, field, launchBrowser, openDesk, region, signIn } from './support/browser';
import { type Centre, PASSWORD, startCentre } from './support/centre';

let centre: Centre;
let browser: Browser;

/** A finished case of an hour ago. */
async function addPatient(name: string, diagnosis: string, minutesToScene: number) {
  const time = new Date(Date.now() - 3_600_000);
  const onScene = new Date(time.getTime() + minutesToScene * 60_000);
  const { id } = await centre.call('POST', '/paper-cases', {
    time,
    details: { reason: 'medical', priority: 'red', address: 'Bağdat Caddesi 12' },
    missions: [{ unit: 'A', times: { assigned: time, onScene } }],
  });
  const { items } = await centre.call<{ items: { id: number }[] }>('GET', `/forms?case=${id}`);
  await centre.call('PATCH', `/forms/${items[0]?.id}`, {
    was: { name: null, diagnoses: [] },
    now: { name, diagnoses: [diagnosis] },
  });
}

describe.skipIf(!chromiumPath)('looking back', () => {
  beforeAll(async () => {
    centre = await startCentre('serve');
    await centre.call('POST', '/stations', { id: 'S', name: 'Merkez', lat: 41, lon: 29 });
    await centre.call('POST', '/units', { id: 'A', name: 'A', station: 'S', trackerKey: 'the-key-of-unit-A' });
    await centre.call('POST', '/users', { username: 'plan', password: PASSWORD, role: 'planner' });
    await addPatient('Işıl <b>Çağlayan</b>', 'I21.9', 4);
    await addPatient('Ömer Kaya', 'J18.9', 14);
    return () => centre.stop();
  });
  beforeAll(async () => {
    browser = await launchBrowser({ webGl: false });
  });
  afterAll(() => browser.close());

  test('a planner reads and exports response times, and sees no small count', async () => {
    const page = await openDesk(browser);
    await signIn(page, `${centre.url}/#/reports`, 'plan');
    await region(page, 'İstasyonlara göre').getByRole('row', { name: 'Merkez 2 4 dk 00 sn 14 dk 00 sn %50' }).waitFor();
    expect(await page.getByText('Görev dökümü').count()).toBe(0);

    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'İstasyonlara göre: CSV' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toContain('station,Merkez,,2,240,840,50.0');

    await page.getByRole('tab', { name: 'Tanılar' }).click();
    await field(page, 'ICD-10 kodu ya da başı').fill('ı21');
    await region(page, 'I21: <5').getByRole('cell', { name: '<5' }).waitFor();

    await page.getByRole('tab', { name: 'Sonuçlar' }).click();
    await page.getByRole('row', { name: 'Henüz girilmedi 2' }).waitFor();
    await page.getByRole('combobox', { name: 'Dönem' }).selectOption('Geçen yıl');
    await page.getByText('Bu dönemde kayıt yok').waitFor();
  });

  test('a search finds a patient without Turkish letters, and is still there after a look at the form', async () => {
    const page = await openDesk(browser);
    await signIn(page, `${centre.url}/#/records/search`);
    await field(page, 'Ad soyad').fill('cagla isil');
    await field(page, 'Sokak ya da adres').fill('bagdat cd');
    await button(page, 'Ara').click();
    const hit = page.getByRole('row', { name: 'Işıl <b>Çağlayan</b>' });
    await hit.waitFor();
    expect(await page.getByText('Ömer Kaya').count()).toBe(0);

    await hit.getByRole('link', { name: /^\d{4}\/1$/ }).click();
    expect(page.url()).toMatch(/#\/records\/forms\/\d+$/);
    await page.goBack();
    await hit.waitFor();
  });
});
