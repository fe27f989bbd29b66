import { defineTexts } from '../../core/i18n/texts';

export const useNoteTexts = defineTexts({
  notes: ['Notlar ve tavsiyeler', 'Notes and advice'],
  add: ['Not ekle', 'Add a note'],
  kind: ['Tür', 'Kind'],
  text: ['Metin', 'Text'],
  kinds: {
    note: ['Not', 'Note'],
    adviceToCaller: ['Arayana tavsiye', 'Advice to the caller'],
    adviceToCrew: ['Ekibe tavsiye', 'Advice to the crew'],
    merged: ['Birleştirilen vakadan', 'From a merged case'],
  },
});
