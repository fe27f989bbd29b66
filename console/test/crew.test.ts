import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:tls';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { Mission, Schemas } from '../src/core/api/types';
import { button, chromiumPath, field, LAN_HOST, launchBrowser, openDesk, region, signIn } from './support/browser';
import { PASSWORD, startCentre } from './support/centre';
import { findFreePort } from './support/programs';
import { startCable } from './support/proxies';

/** Checks the centre's certificate as a phone would that has installed its authority. Gives Chromium's name for the key. */
async function findTrustedKey(url: string, port: number) {
  const authority = new X509Certificate(Buffer.from(await (await fetch(`${url}/hizir.crt`)).arrayBuffer()));
  const socket = connect({ host: '127.0.0.1', port, servername: LAN_HOST, ca: authority.toString() });
  await once(socket, 'secureConnect');
  const key = socket.getPeerX509Certificate()?.publicKey.export({ type: 'spki', format: 'der' }) ?? '';
  socket.destroy();
  return createHash('sha256').update(key).digest('base64');
}

describe.skipIf(!chromiumPath)('a crew’s phone', () => {
  test('runs a mission, and loses its connection halfway', async () => {
    const tlsPort = await findFreePort();
    const centre = await startCentre('serve', '--tls-port', String(tlsPort), '--tls-name', LAN_HOST);
    onTestFinished(() => centre.stop());
    const listAt = async <T>(path: string) => (await centre.call<{ items: T[] }>('GET', path)).items;
    await centre.call('POST', '/stations', { id: 'S', name: 'Merkez', lat: 40, lon: 29 });
    await centre.call('POST', '/units', { id: 'A1', name: 'Merkez 1', station: 'S', trackerKey: 'tracker-A1' });
    await centre.call('POST', '/hospitals', { id: 'H', name: 'Devlet Hastanesi', lat: 40.03, lon: 29 });
    await centre.call('POST', '/users', { username: 'ekip', password: PASSWORD, role: 'crew', unit: 'A1' });
    await centre.call('PUT', '/policy', { ...(await centre.call('GET', '/policy')), acknowledgementSeconds: 1 });

    const browser = await launchBrowser({ webGl: false, trustedKey: await findTrustedKey(centre.url, tlsPort) });
    onTestFinished(() => browser.close());
    const cable = await startCable({ port: tlsPort });
    const phone = await openDesk(browser);
    await phone.setViewportSize({ width: 390, height: 780 });
    await phone.context().grantPermissions(['geolocation']);
    await phone.context().setGeolocation({ latitude: 40, longitude: 29 });
    await signIn(phone, `https://${LAN_HOST}:${cable.port}`, 'ekip');
    await phone.evaluate(async () => (await navigator.serviceWorker.ready).scope);
    const desk = await openDesk(browser);
    await signIn(desk, centre.url);
    const deskAlarms = region(desk, 'Araç alarmları');

    const { id } = await centre.call('POST', '/cases', { reason: 'medical', priority: 'red', lat: 40.0002, lon: 29 });
    const mission = await centre.call('POST', `/cases/${id}/missions`, { unit: 'A1' });
    await deskAlarms.getByText('telsizle bildirin').waitFor();
    await button(phone, 'Görevi aldık').click();
    await deskAlarms.getByText('telsizle bildirin').waitFor({ state: 'detached' });

    await button(desk, 'Mesajlar').click();
    await field(desk.getByRole('dialog'), 'Ekip').click();
    await desk.getByRole('option', { name: 'Merkez 1' }).click();
    await field(desk, 'Mesaj').fill('<b>Arka</b> kapıdan girin');
    await desk.keyboard.press('Enter');
    await desk.getByRole('dialog').getByText('Ulaştı').waitFor();
    await button(phone.getByRole('alert').filter({ hasText: '<b>Arka</b>' }), 'Okudum').click();
    await desk.getByRole('dialog').getByText('Okundu').waitFor();
    await desk.keyboard.press('Escape');

    const enter = (step: string) => phone.locator('[data-next-step]').filter({ hasText: step }).click();
    const getMission = () => centre.call<Mission>('GET', `/missions/${mission.id}`);
    await enter('Hareket etti');
    await expect.poll(getMission).toMatchObject({ status: 'enRoute' });
    await expect.poll(() => phone.evaluate(() => JSON.stringify(localStorage))).toContain('sheet');

    // The centre hears of this step, but the phone never learns that, and so will send it again.
    await phone.evaluate(() => {
      const send = window.fetch.bind(window);
      window.fetch = (...request) => send(...request).then(() => Promise.reject(new TypeError('No answer')));
    });
    await enter('Olay yerine vardı');
    await expect.poll(getMission).toMatchObject({ status: 'onScene' });
    cable.set('cut');
    await phone.context().setGeolocation({ latitude: 40.0002, longitude: 29 });
    await phone.reload();
    await region(phone, 'Açık formlar').getByRole('link').click();
    await field(phone, 'Adı soyadı').fill('Hasan Işık');
    await field(phone, 'Bulgular').fill('Soluk');
    await button(phone, 'Kaydet').click();
    await phone.getByText('Bu cihazda saklandı').waitFor();
    await phone.goBack();
    await enter('Olay yerinden ayrıldı');
    await field(phone, 'Hastane').fill('Devlet');
    await phone.getByRole('option', { name: 'Devlet Hastanesi' }).click();
    await button(phone.getByRole('dialog'), 'Kaydet').click();
    await field(phone, 'Mesaj').fill('Hasta stabil');
    await button(phone, 'Mesajı gönder').click();
    await button(phone, 'Acil durum').click();
    await button(phone, 'Merkezden yardım iste').click();
    await phone.getByText('henüz ULAŞMADI').waitFor();
    const lastDeedMs = Date.now();
    await phone.reload();
    await phone.getByText('5 kayıt bu cihazda bekliyor').waitFor();
    await button(phone, 'Hastaneye vardı').waitFor();
    expect(await getMission()).toMatchObject({ status: 'onScene' });

    cable.set('whole');
    await phone.getByText('Yardım çağrınız merkeze ulaştı').waitFor();
    await phone.getByText('kayıt bu cihazda bekliyor').waitFor({ state: 'detached' });
    expect(await phone.getByRole('main').innerText()).not.toContain('Merkez kabul etmedi');
    const { status, hospital, times } = await getMission();
    expect([status, hospital]).toEqual(['transporting', 'H']);
    expect(Date.parse(times.leftScene ?? '')).toBeLessThanOrEqual(lastDeedMs);
    expect(await listAt('/messages')).toMatchObject([{ text: 'Hasta stabil' }, { fromCrew: false }]);
    const [form] = await listAt<{ id: number }>(`/forms?case=${id}`);
    expect(await centre.call('GET', `/forms/${form?.id}`)).toMatchObject({
      content: { name: 'Hasan Işık', findings: 'Soluk' },
    });
    await expect
      .poll(() => listAt<Schemas['Fix']>('/units/A1/positions'))
      .toContainEqual(expect.objectContaining({ lat: 40.0002 }));

    await deskAlarms.getByText('Merkez 1 · ACİL DURUM').waitFor();
    await deskAlarms.getByRole('button').click();
    await field(desk, 'Not').first().fill('Polis yanlarında');
    await desk.keyboard.press('Enter');
    await phone.getByText('Yardım çağrınız merkeze ulaştı').waitFor({ state: 'detached' });
    for (const step of ['Hastaneye vardı', 'Hastaneden ayrıldı', 'İstasyona döndü']) await enter(step);
    await expect.poll(getMission).toMatchObject({ endedAt: expect.any(String) as string });

    await desk.keyboard.press('Escape');
    await desk.getByRole('link', { name: 'İzleme' }).click();
    await field(desk, 'Ekip').click();
    await desk.getByRole('option', { name: 'Merkez 1' }).click();
    await region(desk, 'Adımlar ve duraklamalar').getByText('Olay yerinden ayrıldı').waitFor();
    await desk.getByRole('tab', { name: 'Araç alarmları' }).click();
    await desk.getByRole('row', { name: /ACİL DURUM.*admin Polis yanlarında/ }).waitFor();

    await desk.getByRole('tab', { name: 'Konum kayıtları' }).click();
    await button(desk, 'Araç kaydı yükle').click();
    await field(desk, 'Ekip').fill('Merkez');
    await desk.getByRole('option', { name: 'Merkez 1' }).click();
    const points = [40, 0].map(
      (degrees, at) => `<trkpt lat="${degrees}" lon="${degrees}"><time>2025-01-01T10:0${at}:00Z</time></trkpt>`,
    );
    const buffer = Buffer.from(`<gpx><trk><trkseg>${points.join('')}</trkseg></trk></gpx>`);
    await field(desk, 'NMEA ya da GPX dosyası').setInputFiles({ name: 'iz.gpx', mimeType: 'text/xml', buffer });
    await button(desk, 'Yükle').click();
    await desk.getByRole('dialog').getByText('Konumsuz (0,0): 1').waitFor();
    await desk.keyboard.press('Escape');
    await desk.getByRole('row', { name: /Merkez 1 Konumsuz.*Araç kaydı/ }).waitFor();
    await button(desk, 'Mühürleri doğrula').click();
    await desk.getByText('hiçbiri değiştirilmemiş').waitFor();
  });
});
