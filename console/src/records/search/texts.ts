import { defineTexts } from '../../core/i18n/texts';

export const useSearchTexts = defineTexts({
  title: ['Vaka ve hasta arama', 'Search of cases and patients'],
  search: ['Ara', 'Search'],
  clear: ['Temizle', 'Clear'],
  terms: {
    name: ['Ad soyad', 'Name'],
    identity: ['Kimlik no', 'Identity number'],
    phone: ['Telefon', 'Phone'],
    diagnosis: ['Tanı kodu', 'Diagnosis code'],
    neighbourhood: ['Mahalle ya da ilçe', 'Neighbourhood or district'],
    address: ['Sokak ya da adres', 'Street or address'],
    first: ['İlk gün', 'First day'],
    last: ['Son gün', 'Last day'],
  },
  hint: [
    'Sözcüklerin başını yazmanız yeter; sıra ve Türkçe harfler fark etmez. Aramalar günlüğe yazılır.',
    'The starts of words will do, in any order, with or without Turkish letters. Searches are journalled.',
  ],
  found: [
    (count: number, more: boolean) => (more ? `En yeni ${count} kayıt` : `${count} kayıt`),
    (count: number, more: boolean) => (more ? `The newest ${count}` : `${count} found`),
  ],
  time: ['Çağrı', 'Call'],
  case: ['Vaka', 'Case'],
  form: ['Form', 'Form'],
  patient: ['Hasta', 'Patient'],
  place: ['Yer', 'Place'],
  diagnoses: ['Tanı', 'Diagnosis'],
  outcome: ['Sonuç', 'Outcome'],
});
