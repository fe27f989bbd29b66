import { defineTexts } from '../i18n/texts';

export const useImportTexts = defineTexts({
  importFile: ['Dosyadan aktar', 'Import a file'],
  import: ['Aktar', 'Import'],
  file: ['Dosya', 'File'],
  note: [
    'CSV, TSV ya da XLSX. Kayıtlar eklenir ya da güncellenir; hiçbiri silinmez. Bir satır hatalıysa hiçbir şey değişmez.',
    'CSV, TSV or XLSX. Records are added or updated, and none is removed. If one row is wrong, nothing changes.',
  ],
  template: ['Boş şablonu indir', 'Download an empty template'],
  row: ['Satır', 'Row'],
  outcome: ['Sonuç', 'Outcome'],
  outcomes: {
    added: ['Yeni', 'New'],
    updated: ['Değişiyor', 'Changes'],
    unchanged: ['Aynı', 'Same'],
  },
  previewed: [
    (added: number, updated: number, unchanged: number) =>
      `Önizleme: ${added} kayıt eklenecek, ${updated} güncellenecek, ${unchanged} aynı kalacak. Henüz hiçbir şey değişmedi.`,
    (added: number, updated: number, unchanged: number) =>
      `Preview: ${added} to add, ${updated} to update, ${unchanged} the same. Nothing has changed yet.`,
  ],
  onlySome: [(shown: number) => `${shown} satır gösteriliyor.`, (shown: number) => `${shown} rows are shown.`],
  imported: [
    (added: number, updated: number, unchanged: number) =>
      `${added} kayıt eklendi, ${updated} güncellendi, ${unchanged} değişmedi.`,
    (added: number, updated: number, unchanged: number) =>
      `${added} added, ${updated} updated, ${unchanged} unchanged.`,
  ],
});
