import { defineTexts } from '../../core/i18n/texts';

export const usePaperTexts = defineTexts({
  title: ['Kâğıttan vaka girişi', 'Enter a case from paper'],
  note: [
    'Kesinti sırasında kâğıda yazılmış ve bitmiş vakalar içindir. Kayıt “kâğıttan” diye işaretlenir; ekiplerin şimdiki durumu değişmez.',
    'For a case that was kept on paper during an outage, and is over. It is marked as such, and the units’ present state does not change.',
  ],
  calledAt: ['Çağrı tarihi ve saati', 'Date and time of the call'],
  mission: ['Görevlendirme', 'Mission'],
  addMission: ['Ekip ekle', 'Add a unit'],
  timeHint: ['ss:dd', 'hh:mm'],
  notCarried: ['Nakil yok', 'Nobody carried'],
  enter: ['Vakayı kaydet', 'Enter the case'],
  entered: [(id: number) => `Vaka #${id} kaydedildi.`, (id: number) => `Case #${id} has been entered.`],
  fillIn: ['Formunu doldurun', 'Fill in its form'],
  tooEarly: ['Önceki saatten erken', 'Before the time before it'],
  inFuture: ['Bu saat henüz gelmedi', 'That time has not come yet'],
  badCallTime: ['Geçmiş bir tarih ve saat girin.', 'Enter a date and time in the past.'],
});
