import { defineTexts } from '../../core/i18n/texts';

export const useHazardTexts = defineTexts({
  hazards: ['Tehlikeler', 'Hazards'],
  hazard: ['Tehlike', 'Hazard'],
  add: ['Tehlike ekle', 'Add a hazard'],
  lift: ['Kaldır', 'Lift'],
  liftNote: ['Ekipler bu uyarıyı artık görmez.', 'Crews will no longer see this warning.'],
  liftAddressNote: [
    'Uyarı adresten ve çevresindeki bütün vakalardan kalkar.',
    'The warning leaves the address, and every case near it.',
  ],
  note: ['Ekibin bilmesi gereken', 'What the crew must know'],
  ofAddress: ['adrese kayıtlı', 'of the address'],
  forAddress: [
    'Adrese kaydet: buradaki sonraki vakalarda da görünsün',
    'Keep it for the address, and so for later cases',
  ],
  addresses: ['Tehlikeli adresler', 'Hazardous addresses'],
  none: ['Tehlike kaydı olan adres yok', 'No address has a hazard'],
  reach: [
    'Adresin yaklaşık 50 m çevresindeki her vaka bu uyarıyı taşır.',
    'Every case within about 50 m of the address carries its warning.',
  ],
  needsPlace: ['Bir arama sonucu seçin ya da haritaya tıklayın.', 'Choose a search result or click the map.'],
  kinds: {
    waitForPolice: ['Polisi bekle', 'Wait for the police'],
    violence: ['Şiddet', 'Violence'],
    fire: ['Yangın', 'Fire'],
    contamination: ['Kimyasal bulaş (KBRN)', 'Contamination'],
    infection: ['Bulaşıcı hastalık', 'Infection'],
  },
});
