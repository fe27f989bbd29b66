import { createContext, use } from 'react';
import type { JournalEntry } from '../api/types';
import { useJournalTexts } from './texts';

type Words = Partial<Record<string, string>>;

export interface JournalVocabulary {
  verbs: Words;
  /** The details of an entry that are shown, in order, each with the words for its values. */
  byDetail: Record<string, Words>;
}

/** The shell supplies the vocabulary, so that the journal knows no capability. */
export const JournalVocabularyContext = createContext<JournalVocabulary>({ verbs: {}, byDetail: {} });

const lookUp = (words: Words, key: string) => (Object.hasOwn(words, key) && words[key]) || key;

/** Puts entries into words. The journal's vocabulary is open, so what has no translation is shown as recorded. */
export function useWording() {
  const t = useJournalTexts();
  const { verbs, byDetail } = use(JournalVocabularyContext);
  return {
    subject({ subject }: JournalEntry) {
      const read = subject.replace(/^reading\//, '');
      return Object.hasOwn(t.subjects, read)
        ? lookUp(t.subjects, read)
        : read.replace(/^(?:caller\/)?(\w+)\//, (_, kind: string) => `${lookUp(t.kinds, kind)} `);
    },
    action: ({ action }: JournalEntry) =>
      Object.hasOwn(t.actions, action)
        ? lookUp(t.actions, action)
        : lookUp({ ...t.verbs, ...verbs }, action.replace(/^\w+\./, '')),
    details: ({ details }: JournalEntry) =>
      Object.entries(byDetail)
        .flatMap(([fact, words]) => {
          const value = (details as Record<string, unknown>)[fact];
          return typeof value === 'string' ? [lookUp(words, value)] : [];
        })
        .join(' · '),
  };
}
