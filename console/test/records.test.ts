import { readFile } from 'node:fs/promises';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Case, JournalEntry, Mission, Schemas, Unit } from '../src/core/api/types';
import { button, chromiumPath, field, hasFocus, launchBrowser, openDesk, region, signIn } from './support/browser';
import { type Centre, PASSWORD, startCentre } from './support/centre';

let centre: Centre;
let browser: Browser;

const SCENE = { lat: 41, lon: 29 };
const DAY_MS = 86_400_000;

const listAt = async <T>(path: string) => (await centre.call<{ items: T[] }>('GET', path)).items;
const dayFromNow = (days: number) => new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10);
const link = (within: Page | Locator, name: string | RegExp) => within.getByRole('link', { name });
const csv = (text: string) => ({ name: 'liste.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

async function open(username: string, hash = '') {
  const page = await openDesk(browser);
  await signIn(page, `${centre.url}/${hash}`, username);
  return page;
}

async function choose(within: Page | Locator, label: string, name: string) {
  const input = field(within, label);
  await input.fill(name);
  await input.page().getByRole('option', { name }).click();
}

const addUnit = (id: string, kind = 'emergency') =>
  centre.call('POST', '/units', { id, name: id, station: 'S', kind, trackerKey: `key of ${id}` });

const addUser = (username: string, role: string, more = {}) =>
  centre.call('POST', '/users', { username, password: PASSWORD, role, ...more });

async function reachScene(unit: string, details = {}) {
  await addUnit(unit);
  const { id } = await centre.call('POST', '/cases', { reason: 'medical', priority: 'red', ...SCENE, ...details });
  const mission = await centre.call('POST', `/cases/${id}/missions`, { unit });
  await centre.call('POST', `/missions/${mission.id}/steps`, { step: 'onScene' });
  return id;
}

describe.skipIf(!chromiumPath)('records', () => {
  beforeAll(async () => {
    centre = await startCentre('serve');
    await centre.call('POST', '/stations', { id: 'S', name: 'Merkez', ...SCENE });
    await centre.call('POST', '/hospitals', { id: 'near', name: 'Yakın Hastane', lat: 41.01, lon: 29 });
    const heart = { id: 'heart', name: 'Kalp Hastanesi', lat: 41.05, lon: 29, specialties: ['Kardiyoloji'] };
    await centre.call('POST', '/hospitals', heart);
    await addUser('hekim', 'physician');
    await addUser('vhki', 'clerk');
    await addUser('kalp', 'hospital', { hospital: 'heart' });
    return () => centre.stop();
  });
  beforeAll(async () => {
    browser = await launchBrowser({ webGl: false });
  });
  afterAll(() => browser.close());

  test('a physician chooses the hospital that suits, which acknowledges and reads the form', async () => {
    const id = await reachScene('A1');
    await centre.call('POST', `/cases/${id}/hazards`, { kind: 'infection', note: 'Verem şüphesi' });
    const hospital = await open('kalp');
    await field(hospital, 'Koroner').fill('2');
    await hospital.keyboard.press('Enter');
    await button(hospital, 'Değişmedi: Koroner').waitFor();

    const desk = await open('hekim', `#/dispatch/${id}`);
    await button(desk, 'Hastane seç, ön bildirim…').click();
    const dialog = desk.getByRole('dialog');
    await dialog.getByRole('radio', { name: /Yakın Hastane.*En uygun/ }).waitFor();
    await choose(dialog, 'Gereken branş', 'Kardiyoloji');
    await desk.keyboard.press('Tab');
    await field(dialog, 'Yatak türü').selectOption('coronary');
    await dialog.getByRole('radio', { name: /Yakın Hastane.*İkinci seçenek.*Eksik Kardiyoloji/ }).waitFor();
    await dialog.getByRole('radio', { name: /Kalp Hastanesi.*En uygun.*2 boş yatak/ }).check();
    await field(dialog, 'Hastanın durumu').fill('58 E, <b>STEMI</b>');
    await button(dialog, 'Ön bildirim gönder').click();

    await button(hospital.getByRole('alert').filter({ hasText: '<b>STEMI</b>' }), 'Alındı, hazırlanıyoruz').click();
    await region(hospital, 'Gelen hastalar').getByText('Verem şüphesi').waitFor();
    await desk.getByRole('article').getByText('Onaylandı').waitFor();
    await button(desk, 'Olay yerinden ayrıldı').click();
    await button(dialog, 'Kaydet').click();
    await expect.poll(() => listAt<Mission>(`/missions?case=${id}`)).toMatchObject([{ hospital: 'heart' }]);
    await button(hospital, 'Vaka formu').click();
    await link(hospital, 'Yazdır (PDF)').waitFor();
    await hospital.keyboard.press('Escape');

    await field(hospital, 'Durdurma nedeni').fill('Anjiyo arızalı');
    await button(hospital, 'Kabulü durdur').click();
    await button(hospital, 'Kabulü yeniden başlat').waitFor();
    await button(desk, 'Hastaneyi değiştir…').click();
    await dialog.getByRole('radio', { name: /Kalp Hastanesi.*Anjiyo arızalı/ }).waitFor();
    await dialog.getByRole('radio', { name: /Yakın Hastane/ }).check();
    await button(dialog, 'Bu hastaneye yönlendir').click();
    await hospital.getByText('Şu anda gelen hasta yok').waitFor();
  });

  test('a form outlasts a reload, keeps two people’s words, and is closed and printed', async () => {
    const id = await reachScene('A2', { forensic: true });
    const [form] = await listAt<{ id: number }>(`/forms?case=${id}`);
    const clerk = await open('vhki', '#/records');
    await link(clerk.getByRole('row', { name: /A2.*Adli vaka/ }), /^\d+\/\d+$/).click();
    await field(clerk, 'Adı soyadı').fill('Ayşe Işık');
    await field(clerk, 'T.C. kimlik no').fill('19090909017');
    await field(clerk, 'Bulgular').fill('Soluk ve terli');
    await button(clerk, 'Ölçüm ekle').click();
    await clerk.keyboard.type('90');
    await field(clerk, 'Ateş').fill('36,6');
    await field(clerk, 'Ön tanı \\(ICD-10\\)').fill('i219');
    await clerk.getByRole('option', { name: /I21.9/ }).click();
    await field(clerk, 'Çıkış kilometresi').fill('1200');

    const physician = await open('hekim', `#/records/forms/${form?.id}`);
    await field(physician, 'Adı soyadı').fill('Ayşe');
    await field(physician, 'Bulgular').fill('Göğüs ağrısı');
    await field(physician, 'Yaş').fill('58');
    await physician.keyboard.press('Control+Enter');
    await physician.getByText('Kaydedildi', { exact: true }).waitFor();

    await clerk.reload();
    await button(clerk, 'Kaydet').click();
    await clerk.getByText('Kaydedilmedi. Düzeltin: T.C. kimlik no').waitFor();
    await expect.poll(() => hasFocus(field(clerk, 'T.C. kimlik no'))).toBe(true);
    await field(clerk, 'T.C. kimlik no').fill('19090909018');
    await field(clerk, 'Sonuç').selectOption('treatedOnScene');
    await button(clerk, 'Kaydet ve formu kapat').click();
    await expect.poll(() => hasFocus(field(clerk, 'Kolluğa bildirim'))).toBe(true);
    expect(await field(clerk, 'Bulgular').inputValue()).toBe('Göğüs ağrısı\nSoluk ve terli');
    await region(clerk, 'Düzeltilen eski değerler').getByText('Ayşe', { exact: true }).waitFor();
    await button(clerk, 'Şimdi').click();
    await button(clerk, 'Kaydet ve formu kapat').click();
    await clerk.getByText('Bu form kapalı.').waitFor();

    // One opening and one save: what the clerk wrote meanwhile made this screen read nothing.
    const entries = await listAt<JournalEntry>(`/journal?subject=reading/form/${form?.id}`);
    expect(entries.filter(({ actor }) => actor === 'hekim')).toHaveLength(2);
    expect((await centre.call<Schemas['Sheet']>('GET', `/forms/${form?.id}`)).content).toMatchObject({
      name: 'Ayşe Işık',
      age: 58,
      diagnoses: ['I21.9'],
      vitals: [{ systolic: 90, temperature: 36.6 }],
    });
    const [download] = await Promise.all([clerk.waitForEvent('download'), link(clerk, 'Yazdır (PDF)').click()]);
    expect(await readFile(await download.path(), 'latin1')).toMatch(/^%PDF-/);

    await button(clerk, 'Bir hasta daha').click();
    await button(clerk.getByRole('dialog'), 'Bir hasta daha').click();
    await link(clerk, '1. hastanın formu').waitFor();
    expect(await field(clerk, 'Adı soyadı').inputValue()).toBe('');
    expect(await field(clerk, 'Çıkış kilometresi').inputValue()).toBe('1200');
  });

  test('a journey home is booked, opened and given to a transport unit', async () => {
    await addUnit('N1', 'transport');
    const clerk = await open('vhki', '#/transfers');
    await button(clerk, 'Randevu ekle').click();
    await field(clerk, 'Tür').selectOption('toHome');
    await field(clerk, 'Tarih ve saat').fill(`${dayFromNow(-2)}T10:00`);
    await choose(clerk, 'Alınacağı hastane', 'Yakın Hastane');
    await field(clerk, 'Gideceği adres').fill('Gül Sokak 3');
    await clerk.reload();
    await button(clerk, 'Kaydet').click();
    await clerk.getByText('Bu saat geçmiş.').waitFor();
    await field(clerk, 'Tarih ve saat').fill(`${dayFromNow(2)}T10:00`);
    await button(clerk, 'Kaydet').click();
    const row = clerk.getByRole('row', { name: /Yakın Hastane → Gül Sokak 3/ });
    await row.getByRole('button', { name: /Şimdi aç/ }).click();
    await link(row, /Ekip gönder/).click();
    await clerk.getByRole('button', { name: /^Gönder/ }).click();
    await button(clerk, 'Adım / saat…').click();
    await field(clerk, 'Adım').selectOption({ label: 'Hastayla yola çıktı' });
    await button(clerk, 'Kaydet').click();
    await button(clerk, 'Adrese vardı').waitFor();
  });

  test('a crew goes for fuel with approval, comes back, and meets a case', async () => {
    await addUnit('A3');
    await addUser('ekip', 'crew', { unit: 'A3' });
    const getUnit = () => centre.call<Unit>('GET', '/units/A3');
    const crew = await open('ekip');
    await crew.setViewportSize({ width: 390, height: 780 });
    await button(crew, 'Çıkış izni iste').click();
    await button(crew.getByRole('dialog'), 'Çıkış izni iste').click();
    const desk = await open('hekim');
    await button(desk, 'Onayla: A3').click();
    await desk.getByRole('button', { name: /A3.*Vaka dışı çıkışta · Yakıt/ }).waitFor();
    await button(crew, 'Döndü, göreve hazır').click();
    await expect.poll(getUnit).toMatchObject({ status: 'available' });

    await crew.context().grantPermissions(['geolocation']);
    await crew.context().setGeolocation({ latitude: 41.02, longitude: 29.01 });
    await button(crew, 'Vakaya rastladık').click();
    await crew.getByRole('checkbox', { name: /telefonun bulunduğu yerde/ }).waitFor();
    await button(crew, 'Vakayı aç').click();
    await button(crew, 'Olay yerinden ayrıldı').waitFor();
    const met = await centre.call<Case>('GET', `/cases/${(await getUnit()).case}`);
    expect(met).toMatchObject({ lat: 41.02, lon: 29.01 });
    await centre.call('POST', `/cases/${met.id}/hazards`, { kind: 'waitForPolice' });
    await crew.getByRole('alert').getByText('Polis gelmeden olay yerine girmeyin').waitFor();
    await link(region(crew, 'Açık formlar'), /Medikal/).click();
    await field(crew, 'Adı soyadı').waitFor();
  });

  test('a case from paper passes midnight, and leads on to its form', async () => {
    await addUnit('A4');
    const clerk = await open('vhki', '#/records/paper');
    await field(clerk, 'Çağrı tarihi ve saati').fill('2024-03-01T23:50');
    await choose(clerk, 'Ekip', 'A4');
    await field(clerk, 'Görev verildi').fill('2352');
    await field(clerk, 'Olay yerine vardı').fill('23:04');
    await button(clerk, 'Vakayı kaydet').click();
    await clerk.getByText('Önceki saatten erken').waitFor();
    await field(clerk, 'Olay yerine vardı').fill('00:04');
    await button(clerk, 'Vakayı kaydet').click();
    await link(clerk, /Formunu doldurun: A4/).click();
    await clerk.getByText('Kâğıttan girildi').waitFor();
    await region(clerk, 'Saatler').getByText('02.03.2024 00:04:00').waitFor();
  });

  test('a roster is kept, and a shift handed over and accepted', async () => {
    await reachScene('A5', { address: 'Çınar Meydanı' });
    const clerk = await open('vhki', '#/shift/staff');
    await button(clerk, 'Dosyadan aktar').click();
    await field(clerk, 'Dosya').setInputFiles(csv('id,name,title\n7,Ömer Çelik,Paramedik\n'));
    await button(clerk, 'Aktar').click();
    await clerk.getByText('1 kayıt eklendi').waitFor();
    await clerk.keyboard.press('Escape');
    await link(clerk, 'Nöbetleri').click();
    const dialog = clerk.getByRole('dialog');
    async function addShift(time: string) {
      await button(clerk, 'Nöbet ekle').click();
      await choose(dialog, 'Ekip', 'A5');
      await field(dialog, 'Başlangıç').fill(`${dayFromNow(0)}T${time}`);
      await field(dialog, 'Bitiş').fill(`${dayFromNow(1)}T${time}`);
      await button(dialog, 'Kaydet').click();
    }
    await addShift('08:00');
    await clerk.getByRole('row', { name: /A5 Ömer Çelik Paramedik/ }).waitFor();
    await addShift('09:00');
    await dialog.getByText('başka bir nöbetiyle çakışıyor').waitFor();
    await button(dialog, 'Vazgeç').click();
    await button(clerk, 'Sil: Ömer Çelik').click();
    await button(dialog, 'Nöbeti sil').click();
    await clerk.getByText('Bu günlerde nöbet yok').waitFor();

    await clerk.getByRole('tab', { name: 'Nöbet devri' }).click();
    await field(clerk, 'Devir notu').fill('Telsiz 2 cızırtılı');
    await button(clerk, 'Nöbeti devret').click();
    const next = await open('hekim', '#/shift');
    const handover = next.getByRole('article').filter({ hasText: 'Telsiz 2 cızırtılı' });
    await handover.getByText('Devirde açık olanlar').click();
    await link(handover, /Kırmızı · Medikal · Çınar Meydanı/).waitFor();
    await button(handover, 'Nöbeti devral').click();
    await clerk.getByText('Devralan: hekim').waitFor();
  });
});
