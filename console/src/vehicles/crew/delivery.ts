import { noteChange, showSaved } from '../../core/api/cache';
import { api, get } from '../../core/api/client';
import type { Mission } from '../../core/api/types';
import { showSavedSheet } from '../../dispatch/forms/queries';
import { patchForm } from '../../dispatch/forms/useFormDraft';
import type { OutboxEntry } from './outbox';

/** The answer goes into the cache before the action leaves the outbox, so the screen never steps back. */
function showSavedMission(mission: Mission) {
  showSaved<Mission[]>(['missions', { open: true }], (known) =>
    known?.map((each) => (each.id === mission.id ? mission : each)),
  );
  noteChange('mission');
}

/** Triage may begin before anybody has declared the incident. It then waits on the device until somebody does. */
async function findNewestIncident() {
  const newest = (await get(api.GET('/incidents'))).items.find(({ closedAt }) => !closedAt);
  if (!newest) throw new Error('No incident is open');
  return newest.id;
}

export async function deliver(unit: string, entries: [OutboxEntry, ...OutboxEntry[]]) {
  const [{ key, action }] = entries;
  const headers = { 'Idempotency-Key': key };
  const to = <Id>(id: Id) => ({ headers, params: { path: { id } } });
  switch (action.kind) {
    case 'emergency':
      await get(api.POST('/units/{id}/emergency', { ...to(unit), body: { time: action.time } }));
      noteChange('vehicleAlarm');
      return;
    case 'acknowledgement':
      showSavedMission(
        await get(api.POST('/missions/{id}/acknowledgement', { ...to(action.mission), body: { time: action.time } })),
      );
      return;
    case 'step': {
      const { step, hospital, time } = action;
      showSavedMission(
        await get(api.POST('/missions/{id}/steps', { ...to(action.mission), body: { step, hospital, time } })),
      );
      return;
    }
    case 'form':
      showSavedSheet(await patchForm(action.form, action.edit.was, action.now));
      return;
    case 'message':
      await get(api.POST('/messages', { headers, body: { text: action.text, time: action.time } }));
      noteChange('message');
      return;
    case 'receipt':
      await get(
        api.POST('/messages/{id}/receipts', {
          ...to(action.message),
          body: { state: action.state, time: action.time },
        }),
      );
      noteChange('message');
      return;
    case 'assessment':
      await get(
        api.POST('/incidents/{id}/casualties', {
          ...to(action.incident ?? (await findNewestIncident())),
          body: { ...action.form, time: action.time },
        }),
      );
      noteChange('casualty');
      return;
    case 'scan':
      await get(api.POST('/scans', { headers, body: { ...action.form, time: action.time } }));
      noteChange('casualty');
      return;
    case 'fix': {
      const items = entries.flatMap((entry) => (entry.action.kind === 'fix' ? [entry.action.fix] : []));
      // Fixes carry no idempotency key: a batch grows between tries, and the centre knows a repeated fix anyway.
      await get(api.POST('/units/{id}/positions', { params: { path: { id: unit } }, body: { items } }));
    }
  }
}
