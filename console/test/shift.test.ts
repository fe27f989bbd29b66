import { describe, expect, onTestFinished, test } from 'vitest';
import type { Case, Schemas } from '../src/core/api/types';
import { button, chromiumPath, field, launchBrowser, openDesk, region, signIn } from './support/browser';
import { PASSWORD, startCentre } from './support/centre';
import { connectExchange } from './support/exchange';

describe.skipIf(!chromiumPath)('a shift', () => {
  test('one call goes through call taker, physician, hospital and clerk', async () => {
    const [centre, browser] = await Promise.all([startCentre('serve'), launchBrowser({ webGl: false })]);
    onTestFinished(() => centre.stop());
    onTestFinished(() => browser.close());
    const report = await connectExchange(centre);
    await centre.call('POST', '/stations', { id: 'S', name: 'Merkez', lat: 40, lon: 29 });
    await centre.call('POST', '/units', { id: 'A1', name: 'Merkez 1', station: 'S', trackerKey: 'tracker-A1' });
    await centre.call('POST', '/hospitals', { id: 'H', name: 'Devlet Hastanesi', lat: 40.03, lon: 29 });

    async function sitDown(username: string, role: string, more = {}) {
      await centre.call('POST', '/users', { username, password: PASSWORD, role, ...more });
      const page = await openDesk(browser);
      await signIn(page, centre.url, username);
      return page;
    }
    const taker = await sitDown('ayse', 'callTaker');
    const physician = await sitDown('hekim', 'physician');
    const hospital = await sitDown('acil', 'hospital', { hospital: 'H' });
    for (const page of [taker, physician]) {
      await button(region(page, 'Masa'), 'Molada').click();
      await button(region(page, 'Masa'), 'Hazır').waitFor();
    }

    const caller = '+905321234567';
    await centre.call('POST', '/caller-locations', { phone: caller, aml: 'A"ML=1;lt=+40.02;lg=+029.01;rd=12;pm=G' });
    const callId = await report({ type: 'call.arrived', callId: 'one', caller });
    await taker.getByRole('alert').getByText('0532 123 45 67').waitFor();
    await taker.keyboard.press('F8');
    await taker.getByRole('alert').getByText('0532 123 45 67').waitFor({ state: 'detached' });
    await expect.poll(() => field(taker, 'Telefon').inputValue()).toBe('0532 123 45 67');
    await region(taker, 'Çağrı').getByText('±12 m').waitFor();
    await taker.locator('[data-place]').click();
    await taker.getByText('Konum: 40.02000, 29.01000').waitFor();
    await field(taker, 'Açıklama').fill('Babası bayılmış');
    await taker.keyboard.press('Control+Enter');
    await region(taker, 'Çağrı').getByText('Hekim: hekim').waitFor();
    await taker.keyboard.press('F9');
    await taker.getByRole('dialog').locator(':checked:focus').waitFor();
    await taker.keyboard.press('Enter');
    await region(taker, 'Çağrı').waitFor({ state: 'detached' });

    await region(physician, 'Vakalar').getByText('Sizde').click();
    await button(physician, 'Gönder: Merkez 1').click();
    const nextStep = physician.locator('[data-next-step]');
    const enter = (step: string) => nextStep.filter({ hasText: step }).click();
    await enter('Hareket etti');
    await enter('Olay yerine vardı');
    await button(physician, 'Hastane seç, ön bildirim…').click();
    await physician.getByRole('radio', { name: /Devlet Hastanesi.*En uygun/ }).check();
    await field(physician, 'Hastanın durumu').fill('71 E, senkop');
    await button(physician, 'Ön bildirim gönder').click();

    await button(hospital.getByRole('alert').filter({ hasText: '71 E, senkop' }), 'Alındı, hazırlanıyoruz').click();
    await physician.getByRole('article').getByText('Onaylandı').waitFor();
    await enter('Olay yerinden ayrıldı');
    await button(physician.getByRole('dialog'), 'Kaydet').click();
    for (const step of ['Hastaneye vardı', 'Hastaneden ayrıldı', 'İstasyona döndü']) await enter(step);
    await hospital.getByText('Şu anda gelen hasta yok').waitFor();

    const clerk = await sitDown('vhki', 'clerk');
    await clerk.getByRole('link', { name: 'Kayıtlar' }).click();
    await clerk.getByRole('link', { name: /^\d+\/\d+$/ }).click();
    await field(clerk, 'Adı soyadı').fill('Hasan Işık');
    await field(clerk, 'Ön tanı \\(ICD-10\\)').fill('r55');
    await clerk.getByRole('option', { name: /R55/ }).click();
    await field(clerk, 'Sonuç').selectOption('toHospital');
    await button(clerk, 'Kaydet ve formu kapat').click();
    await clerk.getByText('Bu form kapalı.').waitFor();

    const call = await centre.call<Schemas['Call']>('GET', `/calls/${callId}`);
    expect(call).toMatchObject({ outcome: 'newCase', desk: 'ayse' });
    expect(await centre.call<Case>('GET', `/cases/${call.case}`)).toMatchObject({
      status: 'closed',
      physician: 'hekim',
      note: 'Babası bayılmış',
    });

    // The next call from that number finds all of it waiting.
    await report({ type: 'call.arrived', callId: 'two', caller });
    await taker.getByRole('alert').getByText('0532 123 45 67').waitFor();
    await taker.keyboard.press('F8');
    await region(taker, 'Çağrı')
      .getByText(/Hasan Işık/)
      .waitFor();
    expect(await region(taker, 'Çağrı').innerText()).toMatch(/R55[^]*Devlet Hastanesi|Devlet Hastanesi[^]*R55/);
  });
});
