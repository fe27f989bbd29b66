import { Button, Paper, Stack, Title } from '@mantine/core';
import { IconBellRinging } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useMe } from '../../core/access/session';
import type { Hospital } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { ignoreSecondClick } from '../../core/ui/clicks';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useChime } from '../../core/ui/useChime';
import { Beds } from '../../resources/hospitals/Beds';
import { Diversion } from '../../resources/hospitals/Diversion';
import classes from '../../resources/hospitals/hospitals.module.css';
import {
  acknowledge,
  type Incoming,
  type PreAlert,
  useArrivals,
  useMayActForHospital,
} from '../../resources/hospitals/queries';
import { useHospitalTexts } from '../../resources/hospitals/texts';
import { PriorityMark } from '../cases/PriorityMark';
import { SheetDialog } from '../forms/SheetDialog';
import { Arrival, ArrivalTime } from './Arrival';

const PRE_ALERT_HERTZ = [880, 660, 880, 660, 880, 660];

export function HospitalPage({ hospital, actions }: { hospital: Hospital; actions?: ReactNode }) {
  const t = useHospitalTexts();
  const { data: arrivals, error } = useArrivals(hospital.id);
  const [reading, setReading] = useState<number>();
  // The oldest comes first, so that a new one never slips under the pointer.
  const unanswered = (arrivals ?? [])
    .flatMap((incoming) => incoming.preAlerts.map((alert) => ({ incoming, alert })))
    .filter(({ alert }) => !alert.acknowledgedAt)
    .sort((a, b) => a.alert.id - b.alert.id);
  useChime(
    unanswered.map(({ alert }) => alert.id),
    PRE_ALERT_HERTZ,
  );
  const alerts = unanswered.map((each) => <NewPreAlert key={each.alert.id} {...each} />);
  return (
    <Page title={hospital.name} actions={actions}>
      {reading === undefined && alerts}
      <div className={classes.columns}>
        <Stack component="section" aria-label={t.arrivals} gap="xs">
          <Title order={2}>{t.arrivals}</Title>
          <ProblemNotice error={error} />
          {arrivals?.length === 0 && <Empty title={t.nobodyComing}>{t.nobodyComingNote}</Empty>}
          {arrivals?.map((incoming) => (
            <Arrival key={incoming.mission} incoming={incoming} onRead={setReading} />
          ))}
        </Stack>
        <Paper withBorder p="sm">
          <Stack gap="lg">
            <Beds hospital={hospital} />
            <Diversion hospital={hospital} />
          </Stack>
        </Paper>
      </div>
      {reading !== undefined && (
        <SheetDialog id={reading} onClose={() => setReading(undefined)}>
          {alerts}
        </SheetDialog>
      )}
    </Page>
  );
}

function NewPreAlert({ incoming, alert }: { incoming: Incoming; alert: PreAlert }) {
  const t = useHospitalTexts();
  const isHospital = useMe().role === 'hospital';
  const canAcknowledge = useMayActForHospital();
  const answer = useAction(() => acknowledge(alert.id));
  return (
    <>
      <div role="alert" className={classes.alert} onClickCapture={ignoreSecondClick}>
        <IconBellRinging size={36} aria-hidden />
        <div>
          <strong>{t.newPreAlert}</strong>
          <div className={classes.facts}>
            <PriorityMark priority={incoming.priority} named size={18} /> · <ArrivalTime incoming={incoming} />
          </div>
          <div className="typed">{alert.summary}</div>
        </div>
        {canAcknowledge && (
          <Button variant="default" size="lg" aria-busy={answer.pending} onClick={() => answer.run()}>
            {isHospital ? t.acknowledge : t.acknowledgeByPhone}
          </Button>
        )}
      </div>
      <ProblemNotice error={answer.error} />
    </>
  );
}
