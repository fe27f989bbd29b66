import { spawn } from 'node:child_process';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { button, chromiumPath, field, launchBrowser, openDesk, region, signIn } from './support/browser';
import { type Centre, JAVA_OPTIONS, LAUNCHER, startCentre } from './support/centre';
import { findFreePort, stop } from './support/programs';

let centre: Centre;
let browser: Browser;

describe.skipIf(!chromiumPath)('vehicles', () => {
  beforeAll(async () => {
    centre = await startCentre('serve');
    return () => centre.stop();
  });
  beforeAll(async () => {
    browser = await launchBrowser({ webGl: false });
    return () => browser.close();
  });

  test('a roadside panel is imported, given credentials and tested, and its page goes dark when its program dies', async () => {
    const desk = await openDesk(browser);
    await signIn(desk, `${centre.url}/#/panels`);

    await button(desk, 'Dosyadan aktar').click();
    const buffer = Buffer.from('Adı\tEnlem\tBoylam\tGeçerli Olduğu Rota\nKöprü\t41,0029\t28,815\tE5\n');
    await field(desk, 'Dosya').setInputFiles({ name: 'panolar.txt', mimeType: 'text/plain', buffer });
    await button(desk, 'Aktar').click();
    await desk.getByText('1 kayıt eklendi').waitFor();
    await desk.keyboard.press('Escape');
    const row = region(desk, 'Panolar').getByRole('button', { name: /^Köprü/ });
    await row.filter({ hasText: 'Çevrimdışı' }).click();
    await button(desk, 'Kimlik dosyası').click();
    const [download] = await Promise.all([desk.waitForEvent('download'), button(desk, 'Oluştur ve indir').click()]);
    const credentials = join(centre.folder, download.suggestedFilename());
    await download.saveAs(credentials);

    const port = String(await findFreePort());
    const broker = `mqtt://127.0.0.1:${centre.mqttPort}`;
    const program = spawn(
      LAUNCHER,
      ['panels', 'panel', '--credentials', credentials, '--broker', broker, '--port', port],
      { stdio: 'ignore', env: { ...process.env, HIZIR_JAVA_OPTS: JAVA_OPTIONS } },
    );
    onTestFinished(() => stop(program));
    await desk.getByText('No browser is showing the page').waitFor();
    await button(desk, 'Dene').click();
    await desk.getByRole('alert', { name: 'Pano alarmları' }).getByText('1 pano onaylamadı').waitFor();

    const sign = await openDesk(browser);
    await sign.goto(`http://127.0.0.1:${port}`);
    await button(desk, 'Dene').click();
    await sign.getByText('PANO DENENİYOR').waitFor();
    await row.filter({ hasText: 'Yanıyor' }).waitFor();
    await desk.getByRole('alert', { name: 'Pano alarmları' }).waitFor({ state: 'detached' });
    await button(desk, 'Uyarı yaz…').click();
    await button(desk, 'Kaydet').click();
    await sign.getByText('İLERİDE KAZA').waitFor();

    program.kill('SIGKILL');
    await expect.poll(() => sign.locator('body').innerText()).toBe('');
    await desk.getByRole('tab', { name: 'Geçmiş' }).click();
    await desk.getByRole('row', { name: /Köprü Deneme/ }).waitFor();
  });

  test('the radio tab sets and clears a radio id, and shows a base station that calls', async () => {
    await centre.call('POST', '/stations', { id: 'S', name: 'Merkez', lat: 40, lon: 29 });
    await centre.call('POST', '/units', { id: 'A', name: 'Ekip A', station: 'S', trackerKey: 'key-of-unit-A' });
    const page = await openDesk(browser);
    await signIn(page, `${centre.url}/#/fleet/radio`);
    const listIds = async () =>
      (await centre.call<{ radios: { radioId: number }[] }>('GET', '/radio')).radios.map(({ radioId }) => radioId);
    async function setId(id: string) {
      await button(page, 'Düzenle: Ekip A').click();
      await field(page, 'Telsiz numarası').fill(id);
      await page.keyboard.press('Enter');
    }

    await page.getByText('Henüz bir baz istasyonu bağlanmadı').waitFor();
    await setId('7');
    await page.getByText('Henüz yanıt yok').waitFor();
    expect(await listIds()).toEqual([7]);

    await centre.call('POST', '/radio/relays', { time: new Date().toISOString(), heard: [] });
    await page.getByText('Baz istasyonu çalışıyor: admin').waitFor();

    await setId('');
    await expect.poll(listIds).toEqual([]);
  });
});
