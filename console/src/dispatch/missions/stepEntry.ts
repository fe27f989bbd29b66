import { createContext, use } from 'react';
import { api, get } from '../../core/api/client';
import type { Step } from '../../core/api/types';

export interface StepEntry {
  step: Step;
  hospital?: string | null;
  time?: string;
}

/** How a step reaches the centre: at once from a desk, while the crew's app puts its outbox here. */
export const StepEntryContext = createContext((id: number, body: StepEntry): Promise<unknown> =>
  get(api.POST('/missions/{id}/steps', { params: { path: { id } }, body })),
);

export const useEnterStep = () => use(StepEntryContext);
