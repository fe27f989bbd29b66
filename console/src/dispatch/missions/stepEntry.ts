import { createContext, use } from 'react';
import { api, get } from '../../core/api/client';
import type { Step } from '../../core/api/types';

export interface StepEntry {
  step: Step;
  hospital?: string | null;
  time?: string;
}

/** Says how a step reaches the centre. A desk sends it at once, and the crew's app provides its outbox here instead. */
export const StepEntryContext = createContext((id: number, body: StepEntry): Promise<unknown> =>
  get(api.POST('/missions/{id}/steps', { params: { path: { id } }, body })),
);

export const useEnterStep = () => use(StepEntryContext);
