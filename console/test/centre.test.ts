import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Case, Mission } from '../src/core/api/types';
import {
  button,
  chromiumPath,
  field,
  hasFocus,
  LAN_HOST,
  launchBrowser,
  openDesk,
  region,
  signIn,
} from './support/browser';
import { type Centre, PASSWORD, startCentre } from './support/centre';
import { findNginx } from './support/programs';
import { startCable, startNginx } from './support/proxies';

const nginxPath = findNginx();

// One centre with no map, and a browser with no WebGL: everything here must work without either.
let centre: Centre;
let browser: Browser;
let towns = 0;

/** A case with units of its own, nearest first, far from those of the other tests. */
async function createScene(unitNames: string[], details: object = {}) {
  const place = { lat: 37 + ++towns / 4, lon: 32 };
  for (const [index, id] of unitNames.entries()) {
    await centre.call('POST', '/stations', {
      id,
      name: `${id} istasyonu`,
      lat: place.lat + (index + 1) / 100,
      lon: 32,
    });
    await centre.call('POST', '/units', { id, name: id, station: id, trackerKey: `tracker-${id}` });
  }
  const { id } = await centre.call('POST', '/cases', { reason: 'medical', priority: 'yellow', ...place, ...details });
  return { id, ...place };
}

async function sendFix(unit: string, lat: number, ageSeconds = 0) {
  const timestamp = Math.floor(Date.now() / 1000) - ageSeconds;
  expect((await fetch(`${centre.url}/track?id=tracker-${unit}&lat=${lat}&lon=32&timestamp=${timestamp}`)).ok).toBe(
    true,
  );
}

async function openConsole(hash = '', { url = centre.url, username = 'admin' } = {}) {
  const page = await openDesk(browser);
  await signIn(page, `${url}/${hash}`, username);
  return page;
}

const openCase = (note: string) => centre.call('POST', '/cases', { reason: 'medical', priority: 'red', note });
const listMissions = async (id: number) =>
  (await centre.call<{ items: Mission[] }>('GET', `/missions?case=${id}`)).items;
const boardRow = (page: Page, unit: string) => region(page, 'Ekipler').getByRole('listitem').filter({ hasText: unit });
const queued = (page: Page, text: string) => region(page, 'Vakalar').getByText(text, { exact: true });

describe.skipIf(!chromiumPath)('a centre', () => {
  beforeAll(async () => {
    centre = await startCentre('serve');
    return () => centre.stop();
  });
  beforeAll(async () => {
    browser = await launchBrowser({ webGl: false });
  });
  afterAll(() => browser.close());

  test('that is new says what it lacks, and its fleet can be added, edited and imported', async () => {
    const page = await openConsole();
    const dialog = page.getByRole('dialog');
    await page.getByText('hizir map import').waitFor();
    await page.getByText('Harita bu tarayıcıda çizilemiyor').waitFor();
    await page.getByRole('link', { name: 'Filo ekranında ekip ekleyin' }).click();
    await page.getByRole('link', { name: /önce istasyonları ekleyin/ }).click();

    await button(page, 'İstasyon ekle').click();
    for (const [label, value] of Object.entries({ Kod: 'S1', Ad: 'Iğdır', Enlem: '39,92', Boylam: '44.04' })) {
      await field(page, label).fill(value);
    }
    await button(dialog, 'Kaydet').click();
    await button(page, 'Düzenle: Iğdır').click();
    await field(page, 'Ad').fill('Iğdır Merkez');
    await button(dialog, 'Kaydet').click();
    await page.getByRole('row', { name: /Iğdır Merkez 39.92000, 44.04000/ }).waitFor();

    async function upload(rows: string) {
      const buffer = Buffer.from(`id,name,lat,lon\n${rows}`);
      await field(page, 'Dosya').setInputFiles({ name: 'stations.csv', mimeType: 'text/csv', buffer });
    }
    await button(page, 'Dosyadan aktar').click();
    await upload('S2,Tuzluca,north,43.66\n');
    expect(await dialog.getByRole('alert').innerText()).toMatch(/row 2/i);
    await upload('S1,Iğdır Merkez,39.92,44.04\nS2,Tuzluca,40.04,43.66\n');
    await dialog.getByRole('row', { name: '3 Yeni S2 Tuzluca 40.04 43.66' }).waitFor();
    expect((await centre.call<{ items: object[] }>('GET', '/stations')).items).toHaveLength(1);
    await button(dialog, 'Aktar').click();
    await dialog.getByText('1 kayıt eklendi, 0 güncellendi, 1 değişmedi.').waitFor();
    await page.keyboard.press('Escape');

    await page.getByRole('tab', { name: 'Ekipler' }).click();
    await button(page, 'Ekip ekle').click();
    await field(page, 'Kod').fill('T1');
    await field(page, 'Ad').fill('Tuzluca 1');
    await field(page, 'İstasyon').fill('tuz');
    await page.getByRole('option', { name: 'Tuzluca' }).click();
    await button(dialog, 'Üret').click();
    await button(dialog, 'Kaydet').click();
    const trackerUrl = await field(page, 'Takip adresi').inputValue();
    await fetch(`${trackerUrl}&lat=40.04&lon=43.66&timestamp=${Math.floor(Date.now() / 1000)}`);
    await page.keyboard.press('Escape');
    await page.getByRole('row', { name: /Tuzluca 1.*Konum güncel/ }).waitFor();
  });

  test('shows a closure on a second console unasked, with the right units released', async () => {
    const { id } = await createScene(['Ada', 'Bora', 'Cem']);
    for (const unit of ['Ada', 'Bora', 'Cem']) {
      const mission = await centre.call('POST', `/cases/${id}/missions`, { unit });
      await centre.call('POST', `/missions/${mission.id}/steps`, { step: 'onScene' });
    }
    const worse = await createScene([], { priority: 'red' });
    const first = await openConsole(`#/dispatch/${worse.id}`);
    const second = await openConsole(`#/dispatch/${id}`);
    await boardRow(second, 'Ada').getByText('Olay yerinde').waitFor();

    await button(first, 'Seç: Cem').click();
    await button(first, 'Yönlendir: Cem').click();
    await first.getByRole('dialog').getByText(`Şu anki vakası (#${id})`).waitFor();
    await button(first, 'Yönlendir').click();
    await first.getByRole('article', { name: 'Cem' }).waitFor();
    await queued(first, `#${id}`).click();
    await region(first, `Vaka #${id}`).waitFor();
    await first.keyboard.press('k');
    await first.getByText('Bu vakadaki ekipler serbest kalır').waitFor();
    await first.getByRole('radio', { name: 'Tamamlandı' }).check();
    await button(first.getByRole('dialog'), 'Vakayı kapat').click();

    await second.getByText('Kapandı: Tamamlandı').waitFor();
    for (const unit of ['Ada', 'Bora'])
      await boardRow(second, unit)
        .getByText(/Hazır|Dönüşte/)
        .waitFor();
    expect(await boardRow(second, 'Cem').innerText()).toContain(`Görev verildi · #${worse.id}`);
  });

  test('judges freshness by the fix, not by the status', async () => {
    const { lat } = await createScene(['Taze', 'Bayat']);
    const page = await openConsole();
    await sendFix('Taze', lat, 5);
    await sendFix('Bayat', lat, 40 * 60 + 10);
    await boardRow(page, 'Taze').getByRole('img', { name: 'Konum güncel' }).waitFor();
    await boardRow(page, 'Bayat').getByRole('img', { name: 'Konum eski' }).waitFor();
    expect(await boardRow(page, 'Bayat').innerText()).toContain('40 dk');
  });

  test('refuses, with the reason, a unit that went off duty while it was selected', async () => {
    const { id } = await createScene(['Molada', 'Yedek']);
    const page = await openConsole(`#/dispatch/${id}`);
    await page.getByText('Kuş uçuşu sıralandı: harita yüklenmemiş').waitFor();
    await page.keyboard.press('1');
    await centre.call('PUT', '/units/Molada/duty', { duty: 'offDuty', reason: 'Dezenfeksiyon' });
    await page.getByText('Sıralamadan çıktı').waitFor();
    await page.keyboard.press('Enter');
    await page.getByText('Molada gönderilemedi, hizmet dışı: Dezenfeksiyon').waitFor();
    expect((await centre.call<Case>('GET', `/cases/${id}`)).status).toBe('waiting');
    expect(await listMissions(id)).toEqual([]);
  });

  test('sends the unit under the cursor though the ranking has changed, and takes its steps', async () => {
    const { id, lat } = await createScene(['Birinci', 'Sonraki']);
    const page = await openConsole(`#/dispatch/${id}`);
    await button(page, 'Gönder: Birinci').hover();
    await sendFix('Sonraki', lat);
    await page.getByText('Sıralama değişti').waitFor();
    await page.mouse.down();
    await page.mouse.up();
    const card = page.getByRole('article');
    await button(card, 'Hareket etti').click();
    await button(card, 'Olay yerine vardı').click();
    await button(card, 'Olay yerinden ayrıldı').click();
    await page.getByLabel('Yerinde müdahale, nakil yok').check();
    await button(page, 'Kaydet').click();
    await button(card, 'İstasyona döndü').waitFor();
    expect(await listMissions(id)).toMatchObject([{ unit: 'Birinci', hospital: null, status: 'returning' }]);
  });

  test('keeps the corrections of two desks', async () => {
    const { id, lat } = await createScene([], { address: 'Çarşı' });
    const page = await openConsole(`#/dispatch/${id}`);
    await button(page, 'Düzelt').click();
    await field(page, 'Telefon').fill('0222 000 00 00');
    const was = { reason: 'medical', priority: 'yellow' };
    await centre.call('PATCH', `/cases/${id}`, { was, now: { reason: 'fire', priority: 'red' } });
    await page.getByText('Bu vakayı başkası da düzeltti').waitFor();
    await page.keyboard.press('Control+Enter');
    await region(page, `Vaka #${id}`).getByText('0222 000 00 00').waitFor();
    expect(await centre.call('GET', `/cases/${id}`)).toMatchObject({ reason: 'fire', priority: 'red', lat });
  });

  test('records a hospital, cancels a mission, and shows both in the history', async () => {
    const { id, lat, lon } = await createScene(['Nakleden']);
    await centre.call('POST', '/hospitals', { id: 'H1', name: 'Şifa Hastanesi', lat, lon });
    await centre.call('POST', `/cases/${id}/missions`, { unit: 'Nakleden' });
    const page = await openConsole(`#/dispatch/${id}`);
    await button(page, 'Adım / saat…').click();
    await field(page, 'Adım').selectOption('leftScene');
    await field(page, 'Hastane').fill('sifa');
    await page.getByRole('option', { name: /Şifa Hastanesi/ }).click();
    await button(page, 'Kaydet').click();
    await page.getByRole('article').getByText('Şifa Hastanesi').waitFor();
    expect(await page.getByRole('article').getByText('atlandı').count()).toBe(2);

    await button(page, 'Görevi iptal et').click();
    await field(page, 'İptal nedeni').fill('Yanlış ekip');
    await page.keyboard.press('Enter');
    await page.getByText('Vaka geçmişi').click();
    await page.getByRole('row', { name: /Olay yerinden ayrıldı/ }).waitFor();
    await page.getByRole('row', { name: /Görev bitti.*İptal edildi/ }).waitFor();
  });

  test('keeps typing through live updates and an ended session, and keeps markup as text', async () => {
    await centre.call('POST', '/users', { username: 'ayse', password: PASSWORD, role: 'callTaker' });
    const page = await openConsole('', { username: 'ayse' });
    const markup = '<img src=x onerror=alert(1)> <b>Şoför</b>';
    await field(page, 'Açıklama').fill(markup.slice(0, 10));
    await openCase('araya giren');
    await queued(page, 'araya giren').waitFor();
    expect(await hasFocus(field(page, 'Açıklama'))).toBe(true);
    await page.keyboard.type(markup.slice(10));

    await centre.call('PUT', '/users/ayse/password', { password: PASSWORD });
    await field(page, 'Parola').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await button(page, 'Vakayı aç').click();
    await page
      .getByRole('region', { name: /^Vaka #/ })
      .getByText(markup)
      .waitFor();
    expect(await page.locator('main img, main b').count()).toBe(0);
    expect(await page.getByRole('navigation').getByRole('link').allInnerTexts()).toEqual([
      'Komuta',
      'Çağrılar',
      'Hastaneler',
      'Afet',
      'İzleme',
      'Nöbet',
      'Yollar',
      'Panolar',
      'Filo',
    ]);
  });

  test('shows a crew its own mission and nothing else', async () => {
    const { id } = await createScene(['Saha'], { note: 'üçüncü kat' });
    await centre.call('POST', '/users', { username: 'saha', password: PASSWORD, role: 'crew', unit: 'Saha' });
    const page = await openConsole('', { username: 'saha' });
    await page.getByText('Şu anda göreviniz yok').waitFor();
    await centre.call('POST', `/cases/${id}/missions`, { unit: 'Saha' });
    await page.getByRole('dialog').getByText('üçüncü kat').waitFor();
    await button(page, 'Görevi aldık').click();
    await button(page, 'Hareket etti').click();
    await expect.poll(() => listMissions(id)).toMatchObject([{ status: 'enRoute' }]);
    expect(await page.getByRole('navigation').getByRole('link').allInnerTexts()).toEqual([
      'Görevim',
      'Triaj',
      'Yollar',
    ]);
  });

  async function expectTenLiveTabs(port: number) {
    const url = `http://${LAN_HOST}:${port}`;
    const first = await openConsole('', { url });
    expect(await first.evaluate(() => isSecureContext)).toBe(false);
    const tabs = [first];
    while (tabs.length < 11) {
      const tab = await first.context().newPage();
      await tab.goto(url);
      await region(tab, 'Vakalar').waitFor();
      tabs.push(tab);
    }
    // The stream must outlive the tab that opened it.
    await tabs.shift()?.close();
    // A tab's first refetch could bring one case by luck, but not a second.
    for (const note of [`ilk ${port}`, `ikinci ${port}`]) {
      await openCase(note);
      for (const tab of tabs) await queued(tab, note).waitFor();
    }
    for (const tab of tabs) expect(await tab.getByText('Bağlantı kesildi').count()).toBe(0);
  }

  test('keeps ten tabs live on a plain-HTTP address', () => expectTenLiveTabs(centre.port));

  test.skipIf(!nginxPath)('keeps ten tabs live through a default nginx', async () => {
    await expectTenLiveTabs(await startNginx(nginxPath ?? '', centre));
  });

  test.each(['cut', 'silent'] as const)('shows a banner while the stream is %s, then catches up', async (fault) => {
    const cable = await startCable(centre);
    const page = await openConsole('', { url: cable.url });
    await openCase(`before ${fault}`);
    await queued(page, `before ${fault}`).waitFor();
    const banner = page.getByRole('alert').filter({ hasText: 'Bağlantı kesildi' });
    cable.set(fault);
    await openCase(`while ${fault}`);
    await banner.waitFor();
    expect(await queued(page, `while ${fault}`).count()).toBe(0);
    cable.set('whole');
    await queued(page, `while ${fault}`).waitFor();
    await banner.waitFor({ state: 'detached' });
  });
});
