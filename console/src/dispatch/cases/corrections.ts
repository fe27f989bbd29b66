import { useMemo } from 'react';
import type { Case } from '../../core/api/types';
import { createDraft } from '../../core/ui/drafts';
import { type Store, useStore } from '../../core/ui/store';
import { BLANK_DRAFT, type Draft, toDraft } from './draft';

/** Holds, by case id, what the case was when its correction began and what has been typed since. */
const corrections = createDraft<Partial<Record<number, { was: Draft; now: Draft }>>>('corrections', {});

function createForm(id: number): Store<Draft> {
  return {
    subscribe: corrections.subscribe,
    get: () => corrections.get()[id]?.now ?? BLANK_DRAFT,
    set(now) {
      const begun = corrections.get()[id];
      if (begun) corrections.set({ ...corrections.get(), [id]: { ...begun, now } });
    },
  };
}

/** Gives the form of a case's correction, beginning one if none is in progress. */
export function beginCorrection(current: Case): Store<Draft> {
  const was = toDraft(current);
  corrections.set({ ...corrections.get(), [current.id]: corrections.get()[current.id] ?? { was, now: was } });
  return createForm(current.id);
}

export function endCorrection(id: number) {
  corrections.set({ ...corrections.get(), [id]: undefined });
}

export function useCorrection(id = 0): { original: Draft; store: Store<Draft> } | undefined {
  const store = useMemo(() => createForm(id), [id]);
  const original = useStore({ ...corrections, get: () => corrections.get()[id]?.was });
  return original && { original, store };
}
