import { defineTexts } from '../../core/i18n/texts';

export const usePartnerTexts = defineTexts({
  partners: ['Kurumlar ve santral', 'Partners'],
  add: ['Kurum ekle', 'Add a partner'],
  none: ['Kayıtlı kurum yok', 'No partners'],
  noneNote: [
    'Vaka bildirmek için emniyeti ve itfaiyeyi, çağrı almak için santrali ekleyin.',
    'Add the police and the fire brigade to notify them, and the exchange to get its calls.',
  ],
  id: ['Kod', 'Code'],
  name: ['Ad', 'Name'],
  kind: ['Tür', 'Kind'],
  url: ['Webhook adresi', 'Webhook address'],
  exchangeUrlNote: [
    'Aktarma, üçlü görüşme ve geri arama istekleri buraya gider. Santral istek almıyorsa boş bırakın.',
    'Requests to transfer, add a party or call back go here. Leave it empty if the exchange takes none.',
  ],
  state: ['Durum', 'State'],
  enabled: ['Etkin', 'Enabled'],
  disabled: ['Devre dışı', 'Disabled'],
  secret: ['İmza anahtarı', 'Secret'],
  secretNote: [
    'İki yöndeki webhook’lar bu anahtarla imzalanır. Yalnızca o kurumla paylaşın.',
    'Webhooks in both directions are signed with this. Share it with that partner alone.',
  ],
  replace: ['Anahtarı değiştir', 'Replace the secret'],
  replaceNote: [
    'Eski anahtar hemen geçersiz olur. Kurum yenisini girene kadar iki yönde de imzalar tutmaz.',
    'The old secret stops working at once. Signatures fail both ways until the partner has the new one.',
  ],
  undelivered: ['Ulaşmamış bildirimler', 'Undelivered webhooks'],
  allDelivered: ['Bekleyen bildirim yok', 'Nothing is waiting'],
  agencies: ['Diğer kurumlar', 'Other agencies'],
  agency: ['Kurum', 'Agency'],
  notify: ['Kuruma bildir', 'Notify an agency'],
  send: ['Bildir', 'Notify'],
  message: ['Mesaj', 'Message'],
  whatIsSent: [
    'Neden, öncelik, yer, telefon ve tehlikeler gönderilir. Vakanın açıklaması gönderilmez.',
    'The reason, priority, place, phone and hazards are sent. The case’s note is not.',
  ],
  noAgencies: ['Kayıtlı kurum yok. Telefonla bildirin.', 'No agency is set up. Use the telephone.'],
  withdraw: ['Geri çek', 'Withdraw'],
  failing: [
    (tries: number) => `Ulaşmadı, yeniden deneniyor (${tries}. deneme)`,
    (tries: number) => `Not arrived, retrying (try ${tries})`,
  ],
  states: {
    pending: ['Gönderiliyor', 'Sending'],
    delivered: ['Ulaştı', 'Arrived'],
    givenUp: ['Ulaşmadı, artık denenmiyor', 'Not arrived, no longer tried'],
  },
  requests: {
    'call.transfer': ['Aktarma isteği', 'Transfer request'],
    'call.threeWay': ['Üçlü görüşme isteği', 'Three-way request'],
    'call.callBack': ['Geri arama isteği', 'Call-back request'],
  },
  kinds: {
    police: ['Emniyet, jandarma', 'Police'],
    fire: ['İtfaiye', 'Fire brigade'],
    otherAgency: ['Başka kurum', 'Other agency'],
    exchange: ['Telefon santrali', 'Telephone exchange'],
  },
});
