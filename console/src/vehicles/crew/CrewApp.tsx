import { useQueries } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { useCentre } from '../../core/time/centre';
import { nowMs } from '../../core/time/clock';
import { useIncidents, useRpmCoding } from '../../disaster/incidents/queries';
import { sheetQuery, useFormList } from '../../dispatch/forms/queries';
import { FormOutboxContext } from '../../dispatch/forms/useFormDraft';
import { type StepEntry, StepEntryContext } from '../../dispatch/missions/stepEntry';
import { useHospitals } from '../../resources/fleet/queries';
import { useOutbox, useOwnMission, useUnsentActions } from './context';
import classes from './crew.module.css';
import { followPosition, keepAwake, registerServiceWorker } from './device';
import { EmergencyButton } from './EmergencyButton';
import { MissionAlert } from './MissionAlert';
import { findStepTime } from './offlineActions';
import { keepOfflineCache } from './offlineCache';
import { OutboxState } from './OutboxState';
import { MessageAlert } from './OwnMessages';

/** What runs around every screen of a crew: the position, the alerts and the emergency button. */
export function CrewApp({ unit, children }: { unit: string; children: ReactNode }) {
  const outbox = useOutbox();
  const actions = useUnsentActions(outbox);
  const { mission } = useOwnMission(outbox);

  // These are read now, since there may be no connection when they are needed.
  useHospitals();
  useIncidents();
  useRpmCoding();
  const forms = useFormList().data?.filter((form) => form.mission === mission?.id) ?? [];
  useQueries({ queries: forms.map(({ id }) => sheetQuery(id)) });

  useEffect(() => registerServiceWorker(), []);
  useEffect(() => keepOfflineCache(), []);
  useEffect(() => keepAwake(), []);
  // A demo's vehicle is simulated, and is not where its visitor sits.
  const { demo } = useCentre();
  useEffect(() => (demo ? undefined : followPosition((fix) => outbox.add({ kind: 'fix', fix }))), [outbox, demo]);

  function enterStep(id: number, entry: StepEntry) {
    const time = entry.time ?? (mission ? findStepTime(mission, nowMs()) : new Date(nowMs()).toISOString());
    outbox.add({ kind: 'step', mission: id, ...entry, time });
    return Promise.resolve();
  }

  return (
    <StepEntryContext value={enterStep}>
      <FormOutboxContext
        value={{
          holds: (id) => actions.some((action) => action.kind === 'form' && action.form === id),
          add: (form, edit, now) => outbox.add({ kind: 'form', form, edit, now }),
        }}
      >
        <div className={classes.crew}>
          <EmergencyButton />
          <OutboxState />
          <MessageAlert unit={unit} />
          {mission?.status === 'assigned' && !mission.acknowledgedAt && <MissionAlert mission={mission} />}
          <div>{children}</div>
        </div>
      </FormOutboxContext>
    </StepEntryContext>
  );
}
