import { api, get } from '../../core/api/client';
import { newCaseDraft } from '../cases/newCase';
import { callPath, type Outcome, showSavedCall } from './queries';

/** After these outcomes a case may yet be opened, as when the line dropped in the middle of an address. */
const UNSETTLED: Outcome[] = ['newCase', 'transferRequest', 'silent', 'noAnswer'];

interface Ending {
  outcome: Outcome;
  note?: string;
  case?: number | null;
  keepsForm?: boolean;
}

/** A call that needs no case takes its form with it, lest the next caller inherit the pin. The form's note is kept. */
export async function endCall(id: number, { outcome, note = '', case: about, keepsForm = false }: Ending) {
  const draft = newCaseDraft.get();
  const clears = draft.call?.id === id && !keepsForm && !UNSETTLED.includes(outcome);
  const said = [clears ? draft.note : '', note].map((text) => text.trim()).filter(Boolean);
  const body = { outcome, case: about, note: said.join('\n') || null };
  showSavedCall(await get(api.POST('/calls/{id}/ending', { ...callPath(id), body })));
  if (clears) newCaseDraft.clear();
}
