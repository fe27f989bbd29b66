import { describe, expect, test } from 'vitest';
import { button, chromiumPath, field, launchBrowser, openDesk, signIn } from './support/browser';
import { startCentre } from './support/centre';

describe.skipIf(!chromiumPath)('the radio tab', () => {
  test('sets and clears a radio id, and shows a base station that calls', async ({ onTestFinished }) => {
    const centre = await startCentre('serve');
    onTestFinished(() => centre.stop());
    const browser = await launchBrowser({ webGl: false });
    onTestFinished(() => browser.close());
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
