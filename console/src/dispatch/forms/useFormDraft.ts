import { createContext, use, useState } from 'react';
import { api, get } from '../../core/api/client';
import { Problem } from '../../core/api/problem';
import { useCentre } from '../../core/time/centre';
import { createDraft } from '../../core/ui/drafts';
import { useStore } from '../../core/ui/store';
import { bindFields } from '../../core/ui/useFields';
import { type Content, showSavedSheet, type Sheet } from './queries';
import { toContent, toValues, type Values } from './values';

/** What is typed, and what the form held when the typing began: the server writes only the difference. */
export interface Edit {
  was: Content;
  values: Values;
}

interface FormOutbox {
  holds: (form: number) => boolean;
  add: (form: number, edit: Edit, now: Content) => void;
}

/** Where a crew's saves wait for a connection. A desk has none. */
export const FormOutboxContext = createContext<FormOutbox | null>(null);

export const openDraft = (id: number, storage: Storage) =>
  createDraft<{ edit: Edit | null }>(`form/${id}`, { edit: null }, storage);

export const patchForm = (id: number, was: Content, now: Content) =>
  get(api.PATCH('/forms/{id}', { params: { path: { id } }, body: { was, now } }));

/** A form's fields: its unsaved edit if this tab has one, and otherwise what was read. */
export function useFormDraft(sheet: Sheet) {
  const { timeZone } = useCentre();
  const outbox = use(FormOutboxContext);
  // A phone closes its tabs without asking.
  const storage = outbox ? localStorage : sessionStorage;
  const [draft] = useState(() => openDraft(sheet.id, storage));
  const { edit } = useStore(draft);
  const [merged, setMerged] = useState<boolean>();
  const { was, values } = edit ?? { was: sheet.content, values: toValues(sheet.content, sheet.diagnoses, timeZone) };

  async function sendOrKeep(sent: Edit, now: Content): Promise<Sheet> {
    try {
      if (!outbox?.holds(sheet.id)) return await patchForm(sheet.id, was, now);
    } catch (error) {
      if (!outbox || !(error instanceof Problem && error.unanswered)) throw error;
    }
    outbox.add(sheet.id, sent, now);
    return { ...sheet, content: now, diagnoses: sent.values.diagnoses };
  }

  async function save() {
    if (!edit) return;
    const now = toContent(values, timeZone);
    const saved = await sendOrKeep(edit, now);
    showSavedSheet(saved);
    setMerged(holdsOthersWork(saved.content, was, now));
    const latest = draft.get().edit;
    // What was typed while the answer was on its way is a new edit, on top of the one that was sent.
    if (latest && latest !== edit) draft.set({ edit: { was: now, values: latest.values } });
    else draft.clear();
  }

  /** Opens the next patient's form with what the patients of one mission have in common. */
  async function addPatient() {
    const { id, content } = await get(api.POST('/missions/{id}/forms', { params: { path: { id: sheet.mission } } }));
    const { plates, odometerOut, odometerIn } = values;
    const begun = { ...toValues(content, [], timeZone), plates, odometerOut, odometerIn };
    openDraft(id, storage).set({ edit: { was: content, values: begun } });
    return id;
  }

  const savedState = outbox?.holds(sheet.id) ? 'kept' : merged ? 'merged' : 'saved';
  return {
    fields: bindFields(values, (typed) => draft.set({ edit: { was, values: typed } })),
    state: edit ? ('unsaved' as const) : merged === undefined ? undefined : savedState,
    save,
    addPatient,
    discard: draft.clear,
  } as const;
}

function holdsOthersWork(saved: Content, was: Content, now: Content) {
  return (Object.keys(saved) as (keyof Content)[]).some((field) => {
    const [stored, before, mine] = [saved[field], was[field], now[field]];
    // The server tidies the lists and the times that it is sent, so only their number can be compared.
    if (Array.isArray(stored) && Array.isArray(mine)) return stored.length > mine.length;
    return stored !== mine && (field !== 'policeReportedAt' || before === mine);
  });
}
