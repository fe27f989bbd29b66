import { useState } from 'react';
import { createStore, type Store, useStore } from './store';
import { bindFields, type Fields } from './useFields';

const PREFIX = 'hizir-draft/';
const OWNER_KEY = `${PREFIX}@owner`;

/**
 * A value that outlasts a reload, for a half-typed form. It is kept in this tab alone, unless another `storage` is given,
 * and goes when its user signs out, as it may speak of a patient. `clear` puts `blank` back.
 */
export function createDraft<T extends object>(
  name: string,
  blank: T,
  storage = sessionStorage,
): Store<T> & { clear: () => void } {
  const key = PREFIX + name;
  const store = createStore<T>({ ...blank, ...readKept(storage, key) });
  return {
    ...store,
    set(value) {
      store.set(value);
      try {
        storage.setItem(key, JSON.stringify(value));
      } catch {
        // A full or forbidden storage must not stop the typing.
      }
    },
    clear() {
      store.set(blank);
      storage.removeItem(key);
    },
  };
}

function readKept(storage: Storage, key: string): object {
  try {
    return JSON.parse(storage.getItem(key) ?? '{}') as object;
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
  const storages = [sessionStorage, localStorage];
  const inherited = storages.filter((storage) => (storage.getItem(OWNER_KEY) ?? username) !== username);

  forgetDrafts(inherited);
  for (const storage of storages) storage.setItem(OWNER_KEY, username);
  return inherited.length > 0;
}

/** False from signing out until the next person is known. */
export const hasOwner = () => localStorage.getItem(OWNER_KEY) !== null;

export function forgetDrafts(storages = [sessionStorage, localStorage]) {
  for (const storage of storages) {
    for (const key of Object.keys(storage)) if (key.startsWith(PREFIX)) storage.removeItem(key);
  }
}
