import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Case, Schemas } from '../src/core/api/types';
import { button, chromiumPath, field, hasFocus, launchBrowser, openDesk, region, signIn } from './support/browser';
import { type Centre, PASSWORD, startCentre } from './support/centre';
import { connectExchange } from './support/exchange';

type Call = Schemas['Call'];

let centre: Centre;
let browser: Browser;
let report: Awaited<ReturnType<typeof connectExchange>>;

/** Stands in for the exchange and for the agencies. */
const partner = { url: '', down: false, received: [] as unknown[] };

async function startPartner() {
  const server = createServer((request, response) => {
    void json(request).then((body) => {
      if (!partner.down) partner.received.push(body);
      response.writeHead(partner.down ? 503 : 204).end();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  partner.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return () => void server.close();
}

async function sitDown(username: string, role?: string, hash = '') {
  if (role) await centre.call('POST', '/users', { username, password: PASSWORD, role });
  const page = await openDesk(browser);
  await signIn(page, `${centre.url}/${hash}`, username);
  await button(page, 'Molada').waitFor();
  return page;
}

async function toggleDesk(page: Page, to: 'Hazır' | 'Molada') {
  await page.keyboard.press('F10');
  await button(region(page, 'Masa'), to).waitFor();
}

async function enterCall(page: Page, phone: string) {
  await button(page, 'Çağrı gir').click();
  await field(page, 'Numara').fill(phone);
  await page.keyboard.press('Enter');
  await region(page, 'Çağrı').waitFor();
}

async function endCall(page: Page, key?: string) {
  await page.keyboard.press('F9');
  await page.getByRole('dialog').locator(':checked:focus').waitFor();
  if (key) await page.keyboard.press(key);
  await page.keyboard.press('Enter');
  await region(page, 'Çağrı').waitFor({ state: 'detached' });
}

const getLastCall = async () => (await centre.call<{ items: [Call] }>('GET', '/calls')).items[0];

describe.skipIf(!chromiumPath)('a desk', () => {
  beforeAll(startPartner);
  beforeAll(async () => {
    centre = await startCentre('serve');
    return () => centre.stop();
  });
  beforeAll(async () => {
    browser = await launchBrowser({ webGl: false });
    report = await connectExchange(centre, partner.url);
    await centre.call('POST', '/stations', { id: 'S1', name: 'Merkez', lat: 40, lon: 29 });
    await centre.call('POST', '/units', { id: 'A1', name: 'Merkez 1', station: 'S1', trackerKey: 'tracker-A1' });
  });
  afterAll(() => browser.close());

  test('takes a ringing call through to a case, its physician and its ending', async () => {
    const physician = await sitDown('hekim', 'physician');
    await button(physician, 'Masa ayarları').click();
    await field(physician, 'Telefonun SIP adresi').fill('sip:301@127.0.0.1');
    await physician.keyboard.press('Enter');
    await physician.getByRole('dialog').waitFor({ state: 'detached' });
    await toggleDesk(physician, 'Hazır');
    const page = await sitDown('ayse', 'callTaker', '#/fleet');
    await toggleDesk(page, 'Hazır');

    const caller = '+905321234567';
    const id = await report({ type: 'call.arrived', callId: 'one', caller, recording: 'http://pbx.test/1.wav' });
    await page.getByRole('alert').getByText('0532 123 45 67').waitFor();
    await page.keyboard.press('F8');
    await expect.poll(() => field(page, 'Telefon').inputValue()).toBe('0532 123 45 67');
    expect(await hasFocus(field(page, 'Adres'))).toBe(true);

    await centre.call('POST', '/caller-locations', { phone: caller, aml: 'A"ML=1;lt=+40.02;lg=+029.01;rd=12;pm=G' });
    await region(page, 'Çağrı').getByText('±12 m').waitFor();
    await page.getByText('Konum yok: bir sonuç seçin').waitFor();
    await page.keyboard.press('F3');
    await page.keyboard.press('Enter');
    await page.getByText('Konum: 40.02000, 29.01000').waitFor();
    await field(page, 'Göğüs ağrısı').check();
    await page.keyboard.press('Control+Enter');
    await region(page, 'Çağrı').getByText('Hekim: hekim').waitFor();
    await region(physician, 'Vakalar').getByText('Sizde').waitFor();

    await button(region(page, 'Çağrı'), 'Aktar').click();
    await button(page.getByRole('dialog'), 'Aktar').click();
    await region(page, 'Çağrı').getByText('Ulaştı').waitFor();
    expect(partner.received).toMatchObject([{ type: 'call.transfer', data: { to: 'sip:301@127.0.0.1' } }]);
    await endCall(page);

    const call = await centre.call<Call>('GET', `/calls/${id}`);
    expect(call).toMatchObject({ outcome: 'newCase', desk: 'ayse' });
    const opened = await centre.call<Case>('GET', `/cases/${call.case}`);
    expect(opened).toMatchObject({ lat: 40.02, lon: 29.01, risks: ['chestPain'], physician: 'hekim' });
    await page.getByText('http://pbx.test/1.wav').waitFor();
    expect(await page.locator('a[href*="pbx.test"]').count()).toBe(0);
    await toggleDesk(page, 'Molada');
    await toggleDesk(physician, 'Molada');
  });

  test('tells a repeat caller where the ambulance is, and opens no second case', async () => {
    const { id } = await centre.call('POST', '/cases', { reason: 'fire', priority: 'red', phone: '0533 111 22 33' });
    const mission = await centre.call('POST', `/cases/${id}/missions`, { unit: 'A1' });
    await centre.call('POST', `/missions/${mission.id}/steps`, { step: 'departed' });
    const page = await sitDown('banu', 'callTaker');
    await enterCall(page, '533 111 2233');
    await region(page, 'Çağrı')
      .getByText(/Merkez 1 · Vakaya gidiyor/)
      .waitFor();
    await field(page, 'Açıklama').fill('Duman arttı');
    await button(page, `Tekrar arama olarak sonlandır: #${id}`).click();
    await expect.poll(getLastCall).toMatchObject({ outcome: 'repeat', case: id, note: 'Duman arttı' });
    await expect.poll(() => field(page, 'Açıklama').inputValue()).toBe('');
  });

  test('keeps a half-typed case through a call and a reload, but not for the next person', async () => {
    const page = await sitDown('cem', 'callTaker');
    await toggleDesk(page, 'Hazır');
    await field(page, 'Açıklama').fill('yarım kalan');
    await report({ type: 'call.arrived', callId: 'withheld', caller: 'anonymous' });
    await page.getByRole('alert').getByText('Gizli numara').waitFor();
    expect(await hasFocus(field(page, 'Açıklama'))).toBe(true);
    await page.keyboard.press('F8');
    await page.getByText('Bu form bu çağrıdan önce başlatıldı').waitFor();
    await endCall(page, 's');
    expect(await getLastCall()).toMatchObject({ outcome: 'silent', phone: null });
    await toggleDesk(page, 'Molada');

    const { id } = await centre.call('POST', '/cases', { reason: 'medical', priority: 'green', forensic: true });
    await region(page, 'Vakalar').getByText(`#${id}`, { exact: true }).click();
    await button(page, 'Düzelt').click();
    await field(page, 'Açıklama').fill('yarım düzeltme');
    await page.reload();
    expect(await field(page, 'Açıklama').inputValue()).toBe('yarım düzeltme');
    await button(page, 'Kaydet').click();
    await region(page, `Vaka #${id}`).getByText('Adli vaka').first().waitFor();
    await expect
      .poll(() => centre.call('GET', `/cases/${id}`))
      .toMatchObject({ note: 'yarım düzeltme', forensic: true });
    await page.keyboard.press('F2');
    expect(await field(page, 'Açıklama').inputValue()).toBe('yarım kalan');

    await page.context().clearCookies();
    await signIn(page, centre.url);
    await expect.poll(() => field(page, 'Açıklama').inputValue()).toBe('');
  });

  test('is told that it missed a call, and calls back', async () => {
    const page = await sitDown('derya', 'callTaker', '#/calls/back');
    await toggleDesk(page, 'Hazır');
    await report({ type: 'call.arrived', callId: 'missed', caller: '05357654321' });
    await page.waitForResponse((answer) => answer.url().endsWith('/desk/renewal') && answer.ok());
    await page.getByText('Çağrı almıyorsunuz').waitFor();
    await button(page, 'Geri ara: +905357654321').click();
    await region(page, 'Çağrı').getByText('Geri arama isteği').waitFor();
    await page.getByRole('link', { name: 'Geri aranacak 0' }).waitFor();

    // The line drops, and the address is kept for the next try. A wrong number's is not kept for the next caller.
    await field(page, 'Adres').fill('Çarşı');
    await page.keyboard.press('F9');
    await page.getByRole('radio', { name: 'Sessiz çağrı' }).check();
    await field(page, 'Ardından bu numarayı geri ara').check();
    await page.keyboard.press('Enter');
    await button(page, 'Bu çağrıya bağla').click();
    expect(await field(page, 'Adres').inputValue()).toBe('Çarşı');
    await endCall(page, 'y');
    expect(await getLastCall()).toMatchObject({ source: 'callBack', outcome: 'wrongNumber' });
    await expect.poll(() => field(page, 'Adres').inputValue()).toBe('');
  });

  test('blocks a hoaxer for a while, sees the mark on the next call, and lifts it', async () => {
    const page = await sitDown('emre', 'callTaker');
    await enterCall(page, '0544 000 11 22');
    await button(page, 'Engelle').click();
    await field(page, 'Gerekçe').fill('Üst üste şaka');
    expect(await field(page, 'Süresiz').count()).toBe(0);
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await endCall(page, 'a');

    await report({ type: 'call.arrived', callId: 'hoaxer', caller: '05440001122' });
    await page.getByRole('link', { name: /^Sırada 1/ }).click();
    await page
      .getByRole('row', { name: /0544 000 11 22 Engelli/ })
      .getByText('Çağrıyı al')
      .click();
    await region(page, 'Çağrı').getByText('Üst üste şaka').waitFor();
    await region(page, 'Çağrı').getByText('1 asılsız ya da kötü niyetli arama').waitFor();
    await page.goto(`${centre.url}/#/calls/blocks`);
    await button(page, 'Engeli kaldır: +905440001122').click();
    await page.getByText('Engelli numara yok').waitFor();
  });

  test('notifies a new partner, whose delivery is retried, and merges a duplicate with its hazard', async () => {
    const page = await sitDown('admin', undefined, '#/admin/partners');
    await button(page, 'Kurum ekle').click();
    for (const [label, value] of Object.entries({ Kod: 'polis', Ad: 'İl Emniyet', 'Webhook adresi': partner.url })) {
      await field(page, label).fill(value);
    }
    await page.keyboard.press('Enter');
    await button(page, 'İmza anahtarı: İl Emniyet').click();
    expect(await page.getByRole('dialog').getByRole('textbox').inputValue()).toMatch(/^whsec_/);

    const fight = { reason: 'injury', priority: 'red', lat: 41, lon: 30 };
    const first = await centre.call('POST', '/cases', fight);
    const second = await centre.call('POST', '/cases', fight);
    await page.goto(`${centre.url}/#/dispatch/${second.id}`);
    await button(page, 'Tehlike ekle').click();
    await button(page, 'Kaydet').click();
    await region(page, 'Vakalar').getByText('Polisi bekle').waitFor();
    await button(page, 'Birleştir').click();
    await button(page.getByRole('dialog'), 'Birleştir').click();
    await region(page, `Vaka #${first.id}`).getByText('Birleştirilen vakadan').waitFor();

    partner.down = true;
    await button(page, 'Kuruma bildir').click();
    await field(page, 'Mesaj').fill('Kavga sürüyor');
    await button(page, 'Bildir').click();
    await page.getByText('Ulaşmadı, yeniden deneniyor').waitFor();
    partner.down = false;
    await region(page, 'Diğer kurumlar').getByText('Ulaştı').waitFor();
    const data = { case: first.id, message: 'Kavga sürüyor', hazards: ['waitForPolice'] };
    expect(partner.received.at(-1)).toMatchObject({ type: 'case.notified', data });
  });

  test('takes a transfer request, which a clerk dispatches', async () => {
    await centre.call('POST', '/hospitals', { id: 'H1', name: 'Şifa Hastanesi', lat: 40.1, lon: 29 });
    await centre.call('POST', '/units', {
      id: 'N1',
      name: 'Nakil 1',
      kind: 'transport',
      station: 'S1',
      trackerKey: 'tracker-N1',
    });
    const page = await sitDown('figen', 'callTaker');
    await enterCall(page, '0222 000 00 00');
    await page.keyboard.press('F9');
    await page.getByRole('radio', { name: 'Nakil talebi' }).check();
    await button(page, 'Nakil vakası aç').click();
    await field(page, 'Adres').fill('Huzurevi');
    await field(page, 'Nakledileceği hastane').fill('sifa');
    await page.getByRole('option', { name: 'Şifa Hastanesi' }).click();
    await button(page, 'Vakayı aç').click();
    await region(page, 'Çağrı').getByText('Hekimi yok').waitFor();
    await endCall(page);
    const call = await getLastCall();
    expect(call.outcome).toBe('transferRequest');

    const clerk = await sitDown('memur', 'clerk', `#/dispatch/${call.case}`);
    await clerk.getByText('Nakledileceği yer: Şifa Hastanesi').waitFor();
    await button(clerk, 'Gönder: Nakil 1').click();
    await clerk.getByRole('article', { name: 'Nakil 1' }).waitFor();
    await clerk.keyboard.press('n');
    await field(clerk, 'Metin').fill('Sedye gerekli');
    await clerk.keyboard.press('Control+Enter');
    await page.getByText('Sedye gerekli').waitFor();
  });

  test('is alarmed by a limit that the centre set, moving nothing, and acknowledges it with a cause', async () => {
    for (const { id } of (await centre.call<{ items: Case[] }>('GET', '/cases')).items) {
      await centre.call('POST', `/cases/${id}/closure`, { closure: 'other' });
    }
    const page = await sitDown('sorumlu', 'supervisor', '#/admin/policy');
    await field(page, 'Görevlendirmeden harekete').fill('1');
    await page.keyboard.press('Enter');
    await page.getByText('Bütün masalarda geçerli').waitFor();
    const before = await page.getByRole('main').boundingBox();
    const { id } = await centre.call('POST', '/cases', { reason: 'medical', priority: 'red' });
    await centre.call('POST', `/cases/${id}/missions`, { unit: 'A1' });
    await region(page, 'Alarmlar').getByText(`#${id} · Merkez 1 · Ekip hareket etmedi`).waitFor();
    expect(await page.getByRole('main').boundingBox()).toEqual(before);

    await page.keyboard.press('F7');
    await page.getByRole('dialog').getByRole('textbox').fill('Araç çalışmadı');
    await page.keyboard.press('Enter');
    await page.getByText('Aşılan süre yok').waitFor();
    expect((await centre.call<{ items: object[] }>('GET', '/timers')).items).toMatchObject([
      { limit: 'departure', alarm: { acknowledgedBy: 'sorumlu', note: 'Araç çalışmadı' } },
    ]);
  });
});
