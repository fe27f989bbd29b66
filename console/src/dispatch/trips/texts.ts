import { defineTexts } from '../../core/i18n/texts';

export const useTripTexts = defineTexts({
  trips: ['Vaka dışı çıkışlar', 'Trips'],
  trip: ['Vaka dışı çıkış', 'Trip'],
  requests: ['Onay bekleyen çıkışlar', 'Trips that wait for approval'],
  none: ['Kayıtlı çıkış yok', 'No trips yet'],
  note: [
    'Onaylanan çıkış, ekibi dönene kadar görev listesinden çıkarır.',
    'An approved trip takes its unit off the list until it is back.',
  ],
  ask: ['Çıkış izni iste', 'Ask for a trip'],
  approve: ['Onayla', 'Approve'],
  refuse: ['Reddet', 'Refuse'],
  back: ['Döndü, göreve hazır', 'Back and ready'],
  withdraw: ['İsteği geri al', 'Take back the request'],
  unit: ['Ekip', 'Unit'],
  purpose: ['Neden', 'Purpose'],
  remark: ['Açıklama', 'Note'],
  state: ['Durum', 'State'],
  requested: ['İstek', 'Asked'],
  decided: ['Karar', 'Decided'],
  ended: ['Dönüş', 'Back'],
  away: ['Süre', 'Away for'],
  withdrawn: ['Geri alındı', 'Taken back'],
  purposes: {
    fuel: ['Yakıt', 'Fuel'],
    repair: ['Bakım, onarım', 'Repair'],
    centre: ['Merkeze geliş', 'To the centre'],
    other: ['Diğer', 'Other'],
  },
  states: {
    requested: ['Onay bekliyor', 'Waits for approval'],
    approved: ['Onaylandı', 'Approved'],
    refused: ['Reddedildi', 'Refused'],
    ended: ['Döndü', 'Back'],
  },
});
