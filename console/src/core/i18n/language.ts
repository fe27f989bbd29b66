import { createStore, useStore } from '../ui/store';

export type Language = 'tr' | 'en';

const STORAGE_KEY = 'hizir-language';
const language = createStore<Language>('tr');

export function setLanguage(next: Language) {
  language.set(next);
  document.documentElement.lang = next;
  localStorage.setItem(STORAGE_KEY, next);
}

export const useLanguage = () => useStore(language);

if (typeof document !== 'undefined' && localStorage.getItem(STORAGE_KEY) === 'en') setLanguage('en');
