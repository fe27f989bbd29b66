import type { Browser } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { button, chromiumPath, field, launchBrowser, openDesk, region, signIn } from './support/browser';
import { type Centre, PASSWORD, startCentre } from './support/centre';
import { startCable } from './support/proxies';

let centre: Centre;
let browser: Browser;

describe.skipIf(!chromiumPath)('an earthquake', () => {
  beforeAll(async () => {
    centre = await startCentre('serve');
    return () => centre.stop();
  });
  beforeAll(async () => {
    browser = await launchBrowser({ webGl: true });
    return () => browser.close();
  });

  test('a casualty goes from a triage without connection to a hospital bed', async () => {
    await centre.call('POST', '/stations', { id: 'S', name: 'Merkez', lat: 40, lon: 29 });
    await centre.call('POST', '/units', { id: 'A1', name: 'Merkez 1', station: 'S', trackerKey: 'tracker-A1' });
    await centre.call('POST', '/hospitals', { id: 'H', name: 'Devlet Hastanesi', lat: 40.03, lon: 29 });
    await centre.call('PUT', '/hospitals/H/beds', { free: 5 });
    await centre.call('POST', '/users', { username: 'ekip', password: PASSWORD, role: 'crew', unit: 'A1' });
    await centre.call('POST', '/users', { username: 'acil', password: PASSWORD, role: 'hospital', hospital: 'H' });
    const { id } = await centre.call('POST', '/incidents', { name: 'Deprem', lat: 40.01, lon: 29 });
    await centre.call('POST', `/incidents/${id}/points`, { name: 'Okul', lat: 40.01, lon: 29.01 });

    const cable = await startCable(centre);
    const phone = await openDesk(browser);
    await phone.setViewportSize({ width: 390, height: 780 });
    await signIn(phone, `http://localhost:${cable.port}/#/triage`, 'ekip');
    await field(phone, 'Triaj noktası').selectOption({ label: 'Okul · Deprem' });
    await expect
      .poll(() => phone.evaluate(() => Boolean(navigator.serviceWorker.controller) && JSON.stringify(localStorage)))
      .toContain('Okul');
    cable.set('cut');
    await phone.reload();
    await field(phone, 'Etiket').pressSequentially('e200a1\n');
    const tap = (group: string, choice: string) => button(phone.getByRole('group', { name: group }), choice).click();
    await tap('Yürüyebiliyor', 'Hayır');
    await tap('Soluyor mu', 'Evet');
    await tap('Ancak hava yolu', 'Hayır');
    await tap('Solunum 30', 'Evet');
    await tap('RPM puanı', '7');
    await phone.getByRole('status', { name: 'Sınıf' }).getByText('T1').waitFor();
    await phone.getByText('Kimlik ve saat').click();
    await field(phone, 'Ad soyad').fill('Işıl <b>Çağlar</b>');
    await button(phone, 'Kaydet').click();
    await phone.reload();
    await phone.getByText('1 kayıt bu cihazda bekliyor').waitFor();

    const desk = await openDesk(browser);
    await signIn(desk, `${centre.url}/#/incidents/transport`);
    await desk.getByText('Önerilecek taşıma yok').waitFor();
    cable.set('whole');
    await desk.getByRole('row', { name: /E200A1 T1.*A1.*Devlet Hastanesi/ }).waitFor();
    await button(desk, 'Gönder: E200A1').click();
    await desk.getByRole('tab', { name: 'Pano', exact: true }).click();
    await desk.getByRole('row', { name: /^Devlet Hastanesi 0 1 5/ }).waitFor();
    await phone.getByRole('dialog').getByText('E200A1').waitFor();

    const door = await openDesk(browser);
    await signIn(door, `${centre.url}/#/triage`, 'acil');
    await field(door, 'Etiket').pressSequentially('E200A1\nE200A1\n');
    await desk.getByRole('row', { name: /^Devlet Hastanesi 1 0 4/ }).waitFor();
    await desk.getByRole('tab', { name: 'Yakın sorgusu' }).click();
    await field(desk, 'Ad, etiket ya da eşkâl').pressSequentially('isil caglar\n');
    await desk.getByRole('row', { name: /Işıl <b>Çağlar<\/b>.*T1.*Devlet Hastanesi/ }).waitFor();
  });

  test('a planner mends a region, runs a plan and opens it on the map', async () => {
    const desk = await openDesk(browser);
    await signIn(desk, `${centre.url}/#/plans/regions`);
    await button(desk, 'Örnek bölge ekle').click();
    await button(desk, 'Düzenle: Hayalören (uydurma)').click();
    await field(desk, 'population 3').fill('-1');
    await button(desk, 'Kaydet').click();
    await desk.getByText('areas, row 3, column population').waitFor();
    await field(desk, 'population 3').fill('9.000');
    await button(desk, 'Kaydet').click();

    await button(desk, 'Yeni çalıştırma: Hayalören (uydurma)').click();
    await field(desk, 'Duyarlılık çalışması').selectOption('triage');
    await button(desk, 'Başlat').click();
    await desk.getByRole('row', { name: /^Triajsız/ }).waitFor({ timeout: 180_000 });
    const opened = Number(await desk.locator('dt:text-is("Açılacak saha") + dd').innerText());
    expect(opened).toBeGreaterThan(0);
    await expect.poll(() => region(desk, 'Harita').getByText('▲').count()).toBe(opened);

    const countHospitals = async () => (await centre.call<{ items: unknown[] }>('GET', '/hospitals')).items.length;
    const before = await countHospitals();
    await button(desk, 'Sahaları olayda aç').click();
    await button(desk.getByRole('dialog'), 'Sahaları olayda aç').click();
    await expect.poll(countHospitals).toBe(before + opened);
  });
});
