import { type Language, useLanguage } from './language';

type Text = string | ((...values: never[]) => string);

export type Pair<T extends Text = string> = readonly [turkish: T, english: T];

interface Dictionary {
  readonly [key: string]: Pair<Text> | Dictionary;
}

type Translated<D> = {
  readonly [K in keyof D]: D[K] extends readonly [infer Turkish, infer English] ? Turkish | English : Translated<D[K]>;
};

export function pick<T extends Text>([turkish, english]: Pair<T>, language: Language): T {
  return language === 'tr' ? turkish : english;
}

const isPair = (entry: Pair<Text> | Dictionary): entry is Pair<Text> => Array.isArray(entry);

function translate(dictionary: Dictionary, language: Language): object {
  return Object.fromEntries(
    Object.entries(dictionary).map(([key, entry]) => [
      key,
      isPair(entry) ? pick(entry, language) : translate(entry, language),
    ]),
  );
}

/** Makes a capability's texts into a hook. A text that lacks a language, or a key that lacks a text, does not compile. */
export function defineTexts<D extends Dictionary>(dictionary: D): () => Translated<D> {
  const translations = { tr: translate(dictionary, 'tr'), en: translate(dictionary, 'en') };
  return function useTexts() {
    return translations[useLanguage()] as Translated<D>;
  };
}
