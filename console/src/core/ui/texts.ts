import { defineTexts } from '../i18n/texts';

export const useCommonTexts = defineTexts({
  save: ['Kaydet', 'Save'],
  cancel: ['Vazgeç', 'Cancel'],
  close: ['Kapat', 'Close'],
  edit: ['Düzenle', 'Edit'],
  copy: ['Kopyala', 'Copy'],
  copied: ['Kopyalandı', 'Copied'],
  filter: ['Listede ara', 'Filter the list'],
  noMatch: ['Aramaya uyan kayıt yok.', 'Nothing matches.'],
  more: ['Daha eskileri göster', 'Show older'],
  loading: ['Yükleniyor…', 'Loading…'],
  yes: ['Var', 'Yes'],
  no: ['Yok', 'No'],
  retry: ['Yeniden dene', 'Try again'],
  crashed: ['Bu bölüm gösterilemiyor.', 'This part cannot be shown.'],
  unanswered: [
    'Merkeze ulaşılamıyor. Yazdıklarınız duruyor; yeniden denemek çift kayıt oluşturmaz.',
    'The centre does not answer. What you typed is kept, and trying again will not enter it twice.',
  ],
  refused: ['İşlem yapılamadı.', 'That could not be done.'],
});
