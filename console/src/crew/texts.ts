import { defineTexts } from '../i18n/texts';

export const useCrewTexts = defineTexts({
  noMission: ['Şu anda göreviniz yok', 'You have no mission'],
  noMissionNote: ['Yeni görev burada kendiliğinden görünür.', 'A new mission will appear here by itself.'],
  newMission: ['Yeni göreviniz var. Görmek için dokunun.', 'You have a new mission. Tap to see it.'],
  waitForPolice: ['Polis gelmeden olay yerine girmeyin', 'Do not go in before the police'],
  meetCase: ['Vakaya rastladık', 'We have met a case'],
  locating: ['Telefonun konumu alınıyor…', 'Finding the phone’s position…'],
  usePosition: [
    (meters: number) => `Vaka, telefonun bulunduğu yerde (±${meters} m)`,
    (meters: number) => `The case is where this phone is (±${meters} m)`,
  ],
  noPosition: ['Telefon konum vermiyor. Adresi yazın.', 'The phone gives no position. Type the address.'],
  needsPlace: ['Bir adres yazın.', 'Type an address.'],
  address: ['Adres', 'Address'],
  reported: [
    (id: number) => `Vaka #${id} merkeze iletildi. Ekibiniz boştaysa görev size verilir.`,
    (id: number) => `Case #${id} has reached the centre. If your unit is free, it is yours.`,
  ],
});
