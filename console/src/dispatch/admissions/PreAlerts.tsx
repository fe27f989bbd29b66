import { Button, Textarea } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Mission } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Elapsed } from '../../core/time/Elapsed';
import { Time } from '../../core/time/Time';
import { FormDialog } from '../../core/ui/Dialog';
import { useDraftFields } from '../../core/ui/drafts';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Tag } from '../../core/ui/Tag';
import { nameOf, useHospitals } from '../../resources/fleet/queries';
import classes from '../../resources/hospitals/hospitals.module.css';
import { acknowledge, type PreAlert } from '../../resources/hospitals/queries';
import { useHospitalTexts } from '../../resources/hospitals/texts';
import { HospitalChoice } from './HospitalChoice';

/** Lists a mission's pre-alerts, oldest first. */
export function usePreAlerts({ id }: Mission) {
  return (
    useQuery({
      queryKey: ['preAlerts', id],
      queryFn: async () => (await get(api.GET('/missions/{id}/pre-alerts', { params: { path: { id } } }))).items,
      meta: { follows: ['preAlert'] },
    }).data ?? []
  );
}

export function PreAlertState({ alert }: { alert: PreAlert }) {
  const t = useHospitalTexts();
  return alert.acknowledgedAt ? (
    <div className={classes.facts}>
      <IconCheck size={15} aria-hidden /> {t.acknowledged}
      <span className="muted">
        <Time value={alert.acknowledgedAt} /> · {alert.acknowledgedBy}
      </span>
    </div>
  ) : (
    <div className={classes.facts}>
      <Tag strong>{t.unacknowledged}</Tag> <Elapsed since={alert.sentAt} />
    </div>
  );
}

/** What a mission has told hospitals, and whether they have heard. */
export function PreAlerts({ mission }: { mission: Mission }) {
  const t = useHospitalTexts();
  const hospitals = useHospitals().data;
  const canAcknowledge = useCan('updateBeds') && !mission.endedAt;
  const answer = useAction(acknowledge);
  const alerts = usePreAlerts(mission);
  const goal = mission.hospital ?? alerts.at(-1)?.hospital;
  return (
    <>
      {alerts.map((alert) => (
        <div key={alert.id}>
          <strong>
            {t.preAlert}: {nameOf(hospitals, alert.hospital)}
          </strong>{' '}
          {alert.hospital !== goal && <Tag>{t.goesElsewhere}</Tag>}
          <div className="typed">{alert.summary}</div>
          <div className={classes.facts}>
            <PreAlertState alert={alert} />
            {canAcknowledge && !alert.acknowledgedAt && (
              <Button variant="default" size="compact-xs" ml="auto" onClick={() => answer.run(alert.id)}>
                {t.acknowledgeByPhone}
              </Button>
            )}
          </div>
        </div>
      ))}
      <ProblemNotice error={answer.error} />
    </>
  );
}

interface DialogProps {
  mission: Mission;
  title: string;
  intended: string | null;
  onClose: () => void;
}

export function PreAlertDialog({ mission, title, intended, onClose }: DialogProps) {
  const t = useHospitalTexts();
  const bound = nameOf(useHospitals().data, mission.hospital);
  const fields = useDraftFields(`preAlert/${mission.id}`, { hospital: intended, summary: '' });
  const body = { hospital: mission.hospital ?? fields.values.hospital, summary: fields.values.summary };
  function finish() {
    fields.clear();
    onClose();
  }
  const send = useAction(
    () => get(api.POST('/missions/{id}/pre-alerts', { params: { path: { id: mission.id } }, body })),
    finish,
  );
  return (
    <FormDialog title={title} action={send} submitLabel={t.sendPreAlert} onCancel={finish} onClose={onClose} wide>
      {bound ? <strong>{bound}</strong> : <HospitalChoice mission={mission} {...fields.value('hospital')} />}
      <Textarea
        label={t.summary}
        placeholder={t.summaryHint}
        rows={2}
        required
        data-autofocus={Boolean(bound) || undefined}
        {...fields.text('summary')}
      />
    </FormDialog>
  );
}
