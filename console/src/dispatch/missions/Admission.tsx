import { Button, type ButtonProps, Group } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Mission } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { HospitalAdvice, HospitalChoice } from '../admissions/HospitalChoice';
import { PreAlertDialog, PreAlerts } from '../admissions/PreAlerts';
import { useJourney } from './journey';
import { useMissionTexts } from './texts';

/** The hospital's side of a mission: which one suits, warning it, and turning to another. */
export function Admission({ mission, size }: { mission: Mission; size?: ButtonProps['size'] }) {
  const t = useMissionTexts();
  const { title, destination, toAddress, hospital } = useJourney(mission);
  const isCrew = useCan('ownMissions');
  const canAct = useCan('enterSteps') || isCrew;
  const [dialog, setDialog] = useState<'preAlert' | 'redirect'>();
  const close = () => setDialog(undefined);
  const { status } = mission;
  const aboard = status === 'transporting' || status === 'atHospital';
  const canAlert = !toAddress && (status === 'enRoute' || status === 'onScene' || status === 'transporting');
  const offer = (label: string, opens: typeof dialog) => (
    <Button variant="default" size={size} px={8} fw={500} flex="auto" onClick={() => setDialog(opens)}>
      {label}
    </Button>
  );
  return (
    <>
      {status === 'onScene' && !destination && <HospitalAdvice mission={mission} />}
      <PreAlerts mission={mission} />
      {canAct && (canAlert || aboard) && (
        <Group gap={6}>
          {canAlert && offer(aboard ? t.preAlert : t.chooseAndAlert, 'preAlert')}
          {aboard && offer(t.redirect, 'redirect')}
        </Group>
      )}
      {dialog === 'preAlert' && <PreAlertDialog mission={mission} title={title} intended={hospital} onClose={close} />}
      {dialog === 'redirect' && <RedirectDialog mission={mission} title={title} onClose={close} />}
    </>
  );
}

function RedirectDialog({ mission, title, onClose }: { mission: Mission; title: string; onClose: () => void }) {
  const t = useMissionTexts();
  const [hospital, setHospital] = useState(mission.hospital);
  const body = { hospital: hospital ?? '' };
  const redirect = useAction(
    () => get(api.PUT('/missions/{id}/hospital', { params: { path: { id: mission.id } }, body })),
    onClose,
  );
  return (
    <FormDialog title={title} action={redirect} submitLabel={t.confirmRedirect} onClose={onClose} wide>
      <HospitalChoice mission={mission} value={hospital} onChange={setHospital} />
    </FormDialog>
  );
}
