import { defineTexts } from '../../core/i18n/texts';

export const useAddressTexts = defineTexts({
  address: ['Adres', 'Address'],
  addressHint: ['Sokak, köşe, bilinen bir yer ya da koordinat', 'Street, corner, landmark or coordinates'],
  noResults: ['Eşleşen yer yok. Adres, yazdığınız gibi kaydedilir.', 'No place matches. The address is kept as typed.'],
  searchFailed: ['Adres araması çalışmıyor.', 'Address search is not working.'],
  corrected: ['Yazılandan farklı', 'Not quite as typed'],
  kinds: {
    house: ['Kapı', 'Door'],
    nearHouse: ['Tahmini kapı', 'Estimated door'],
    corner: ['Köşe', 'Corner'],
    street: ['Sokak', 'Street'],
    neighbourhood: ['Mahalle', 'Neighbourhood'],
    district: ['İlçe', 'District'],
    town: ['Yerleşim', 'Town'],
    hospital: ['Hastane', 'Hospital'],
    ambulanceStation: ['İstasyon', 'Station'],
    landmark: ['Bilinen yer', 'Landmark'],
    coordinates: ['Koordinat', 'Coordinates'],
  },
  names: ['Yer adları', 'Place names'],
  addName: ['Ad ekle', 'Add a name'],
  name: ['Ad', 'Name'],
  noNames: ['Merkezin kendi yer adı yok', 'The centre has no names of its own'],
  namesNote: [
    'Arayanların kullandığı yerleri ve eski sokak adlarını ekleyin. Aramada çıkarlar ve yeni bir harita yüklenince kaybolmazlar.',
    'Add the landmarks and old street names that callers use. Search finds them, and they outlast a new map.',
  ],
  nameKind: ['Bu ad', 'It is'],
  nameKinds: {
    landmark: ['Bilinen bir yer', 'A landmark'],
    street: ['Bir sokağın eski ya da öteki adı', 'An old or other name of a street'],
  },
  otherNameOf: [(street: string) => `${street} için öteki ad`, (street: string) => `Another name for ${street}`],
  choosePlace: ['Bir sonuç seçin ya da haritaya tıklayın.', 'Choose a result, or click the map.'],
  noStreet: ['Burada adı olan bir sokak yok.', 'There is no named street here.'],
  remove: ['Sil', 'Remove'],
});
