import { defineTexts } from '../core/i18n/texts';

export const useAppTexts = defineTexts({
  screens: ['Ekranlar', 'Screens'],
  help: ['Klavye kısayolları', 'Keyboard shortcuts'],
  helpNote: [
    'Harf ve rakamlar, imleç bir yazı alanında değilken çalışır; Esc alandan çıkar. F tuşları yazarken de çalışır.',
    'Letters and digits work outside text fields; Esc leaves a field. Function keys also work while typing.',
  ],
  otherLanguage: ['English', 'Türkçe'],
  dark: ['Koyu görünüm', 'Dark appearance'],
  light: ['Açık görünüm', 'Light appearance'],
  tagline: ['Komuta kontrol merkezi', 'Command and control centre'],
});
