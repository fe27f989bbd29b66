import { noteChange, showSaved } from '../../core/api/cache';
import { api, get } from '../../core/api/client';
import type { Mission } from '../../core/api/types';
import { rememberSheet } from '../../dispatch/forms/queries';
import { patchForm } from '../../dispatch/forms/useFormDraft';
import type { Parcel } from './outbox';

/** The answer goes into the cache before the deed leaves the outbox, so the screen never steps back. */
function remember(mission: Mission) {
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

export async function deliver(unit: string, parcels: [Parcel, ...Parcel[]]) {
  const [{ key, deed }] = parcels;
  const headers = { 'Idempotency-Key': key };
  const to = <Id>(id: Id) => ({ headers, params: { path: { id } } });
  switch (deed.kind) {
    case 'emergency':
      await get(api.POST('/units/{id}/emergency', { ...to(unit), body: { time: deed.time } }));
      noteChange('vehicleAlarm');
      return;
    case 'acknowledgement':
      remember(
        await get(api.POST('/missions/{id}/acknowledgement', { ...to(deed.mission), body: { time: deed.time } })),
      );
      return;
    case 'step': {
      const { step, hospital, time } = deed;
      remember(await get(api.POST('/missions/{id}/steps', { ...to(deed.mission), body: { step, hospital, time } })));
      return;
    }
    case 'form':
      rememberSheet(await patchForm(deed.form, deed.edit.was, deed.now));
      return;
    case 'message':
      await get(api.POST('/messages', { headers, body: { text: deed.text, time: deed.time } }));
      noteChange('message');
      return;
    case 'receipt':
      await get(
        api.POST('/messages/{id}/receipts', { ...to(deed.message), body: { state: deed.state, time: deed.time } }),
      );
      noteChange('message');
      return;
    case 'assessment':
      await get(
        api.POST('/incidents/{id}/casualties', {
          ...to(deed.incident ?? (await findNewestIncident())),
          body: { ...deed.form, time: deed.time },
        }),
      );
      noteChange('casualty');
      return;
    case 'scan':
      await get(api.POST('/scans', { headers, body: { ...deed.form, time: deed.time } }));
      noteChange('casualty');
      return;
    case 'fix': {
      const items = parcels.flatMap((parcel) => (parcel.deed.kind === 'fix' ? [parcel.deed.fix] : []));
      // Not under the first one's key: a batch grows between tries, and the centre knows a repeated fix anyway.
      await get(api.POST('/units/{id}/positions', { params: { path: { id: unit } }, body: { items } }));
    }
  }
}
