import { defineTexts } from '../../core/i18n/texts';

export const useDispatchTexts = defineTexts({
  choose: ['Seç', 'Choose'],
  send: ['Gönder', 'Send'],
  divert: ['Yönlendir', 'Divert'],
  sendUnit: ['Ekip görevlendir', 'Send a unit'],
  sendAnother: ['Ek ekip görevlendir', 'Send another unit'],
  rankingChanged: ['Sıralama değişti: yenile', 'Ranking changed: refresh'],
  noneFree: ['Uygun türde boşta ekip yok.', 'No unit of a fitting kind is free.'],
  needsPhysician: ['Bu vakaya ekibi bir hekim görevlendirir.', 'A physician dispatches this case.'],
  dropped: ['Sıralamadan çıktı', 'No longer ranked'],
  freeIn: ['boşalması', 'free in'],
  selectCase: ['Listeden bir vaka seçin', 'Select a case from the queue'],
  details: ['Vaka', 'Case'],
  divertTitle: [(unit: string) => `${unit} yönlendirilsin mi?`, (unit: string) => `Divert ${unit}?`],
  divertNote: [
    (from: number, to: number) => `Ekip #${to} numaralı vakaya gider. Şu anki vakası (#${from}) sıraya döner:`,
    (from: number, to: number) => `The unit goes to case #${to}. Its present case, #${from}, returns to the queue:`,
  ],
  divertMoved: [
    'Ekip artık o vakada değil. Sıralamaya yeniden bakın.',
    'The unit is no longer on that case. Look at the ranking again.',
  ],
  methods: {
    noMap: [
      'Kuş uçuşu sıralandı: harita yüklenmemiş. Süreler kaba tahmindir.',
      'Ranked by straight line: no map has been imported. Times are rough.',
    ],
    offMap: [
      'Kuş uçuşu sıralandı: vaka haritanın dışında. Süreler kaba tahmindir.',
      'Ranked by straight line: the case is off the map. Times are rough.',
    ],
    mapFailed: [
      'Kuş uçuşu sıralandı: yol hesabı çalışmadı. Süreler kaba tahmindir.',
      'Ranked by straight line: routing failed. Times are rough.',
    ],
    noPlace: [
      'Vakanın konumu yok: ekipler yakınlığa göre sıralanamadı.',
      'The case has no place, so units are not ranked by distance.',
    ],
  },
  groups: {
    soonFree: ['En erken boşalacaklar (tahmini)', 'Free soonest (estimated)'],
    divertible: ['Daha az acil vakadan yönlendirilebilir', 'Can be diverted from a less urgent case'],
    unreachable: ['Yol bağlantısı bulunamayanlar (kuş uçuşu)', 'No road connects (straight line)'],
    otherKinds: ['Başka türden boş ekipler', 'Free units of other kinds'],
  },
});
