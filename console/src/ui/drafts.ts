import { useState } from 'react';
import { createStore, type Store, useStore } from './store';
import { bindFields, type Fields } from './useFields';

const PREFIX = 'hizir-draft/';
const OWNER_KEY = `${PREFIX}@owner`;

/**
 * A value that outlasts a reload, for a half-typed form. It is kept in this tab alone, and goes with the tab or when its
 * user signs out, as it may speak of a patient. `clear` puts `blank` back.
 */
export function createDraft<T extends object>(name: string, blank: T): Store<T> & { clear: () => void } {
  const key = PREFIX + name;
  const store = createStore<T>({ ...blank, ...readKept(key) });
  return {
    ...store,
    set(value) {
      store.set(value);
      try {
        sessionStorage.setItem(key, JSON.stringify(value));
      } catch {
        // A full or forbidden storage must not stop the typing.
      }
    },
    clear() {
      store.set(blank);
      sessionStorage.removeItem(key);
    },
  };
}

function readKept(key: string): object {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? '{}') as object;
  } catch {
    return {};
  }
}

/** `useFields` for a form that must outlast a reload. Call `clear` once it is saved or given up. */
export function useDraftFields<Values extends object>(
  name: string,
  initial: Values,
): Fields<Values> & { clear: () => void } {
  const [draft] = useState(() => createDraft(name, initial));
  return { ...bindFields(useStore(draft), draft.set), clear: draft.clear };
}

/** Says whose the drafts are from now on. True if they were someone else's, and so have been forgotten. */
export function claimDrafts(username: string): boolean {
  const inherited = (sessionStorage.getItem(OWNER_KEY) ?? username) !== username;
  if (inherited) forgetDrafts();
  sessionStorage.setItem(OWNER_KEY, username);
  return inherited;
}

export function forgetDrafts() {
  for (const key of Object.keys(sessionStorage)) if (key.startsWith(PREFIX)) sessionStorage.removeItem(key);
}
