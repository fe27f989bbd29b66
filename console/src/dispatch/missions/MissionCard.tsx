import { ActionIcon, Button, TextInput } from '@mantine/core';
import { IconBuildingHospital, IconHome, IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Mission } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { useLanguage } from '../../core/i18n/language';
import { formatDistance, formatExactDuration } from '../../core/time/format';
import { Time } from '../../core/time/Time';
import { FormDialog } from '../../core/ui/Dialog';
import { Notice } from '../../core/ui/Notice';
import { Tag } from '../../core/ui/Tag';
import { useFields } from '../../core/ui/useFields';
import { useMapSummary } from '../../geography/map/queries';
import { MissionDirections } from '../../geography/roads/MissionDirections';
import { nameOf, useHospitals, useUnits } from '../../resources/fleet/queries';
import { MissionPanels } from '../../vehicles/panels/HistoryTab';
import { MissionTracking } from '../../vehicles/supervision/MissionTracking';
import { MissionForms } from '../forms/FormLinks';
import { useFormTexts } from '../forms/texts';
import { Admission } from './Admission';
import { useJourney } from './journey';
import classes from './missions.module.css';
import { MissionStatus } from './MissionStatus';
import { NextStepButton } from './NextStepButton';
import { hasRoute, routeQuery } from './queries';
import { isTreatedOnTheSpot, listSteps, listStepsAhead } from './steps';
import { useMissionTexts } from './texts';
import { useSteps } from './useSteps';

export function MissionCard({ mission, canCancel }: { mission: Mission; canCancel: boolean }) {
  const t = useMissionTexts();
  const forms = useFormTexts();
  const unitName = nameOf(useUnits().data, mission.unit);
  const canEnterSteps = useCan('enterSteps');
  const steps = useSteps(mission);
  const [cancelling, setCancelling] = useState(false);
  const [next] = listStepsAhead(mission);
  return (
    <article className={classes.card} aria-label={unitName} data-ended={mission.ending ?? undefined}>
      <div className="line">
        <strong className="truncate">{unitName}</strong>
        <MissionStatus mission={mission} />
        <span className="end line muted">
          {t.protocol} <strong>{mission.protocolNumber}</strong>
        </span>
      </div>
      {mission.paper && (
        <div>
          <Tag>{forms.paper}</Tag>
        </div>
      )}
      <Timeline mission={mission} />
      <Destination mission={mission} />
      {mission.endingNote && <div className="typed">{mission.endingNote}</div>}
      {next && canEnterSteps && (
        <div className="line">
          <NextStepButton flex={1} px={8} mission={mission} step={next} onEnter={steps.enter} />
          <Button variant="default" px={8} fw={500} onClick={() => steps.ask(next)}>
            {t.otherStep}
          </Button>
          {canCancel && (
            <ActionIcon
              variant="default"
              size={30}
              aria-label={t.cancel}
              title={t.cancel}
              onClick={() => setCancelling(true)}
            >
              <IconX size={15} />
            </ActionIcon>
          )}
        </div>
      )}
      {steps.feedback}
      <MissionTracking mission={mission} />
      <MissionPanels mission={mission.id} />
      <Admission mission={mission} />
      <MissionForms caseId={mission.case} mission={mission.id} />
      {cancelling && <CancelDialog mission={mission} unitName={unitName} onClose={() => setCancelling(false)} />}
    </article>
  );
}

function Timeline({ mission }: { mission: Mission }) {
  const t = useMissionTexts();
  const { stepNames } = useJourney(mission);
  const ahead: string[] = listStepsAhead(mission);
  const steps = ['assigned' as const, ...listSteps(mission)].filter((step) => !mission.endedAt || mission.times[step]);
  return (
    <ol className={classes.timeline}>
      {steps.map((step) => {
        const time = mission.times[step];
        return (
          <li key={step} className={time ? undefined : 'muted'}>
            <span>{stepNames[step]}</span>
            {time ? <Time value={time} /> : ahead.includes(step) ? '–' : t.skipped}
          </li>
        );
      })}
    </ol>
  );
}

/** Where the unit is taking the patient, and how long the road ahead takes. */
export function Destination({ mission }: { mission: Mission }) {
  const t = useMissionTexts();
  const language = useLanguage();
  const { destination } = useJourney(mission);
  const hospitalName = nameOf(useHospitals().data, mission.hospital);
  const hasMap = Boolean(useMapSummary());
  const route = useQuery({ ...routeQuery(mission), enabled: hasMap && hasRoute(mission) }).data;
  return (
    <div className={classes.destination}>
      {isTreatedOnTheSpot(mission) && t.treatedOnTheSpot}
      {hospitalName && (
        <span className="line">
          <IconBuildingHospital size="1.15em" role="img" aria-label={t.hospital} /> {hospitalName}
        </span>
      )}
      {mission.toAddress && (
        <span className="line">
          <IconHome size="1.15em" role="img" aria-label={t.address} />
          <span className="typed">{destination?.address}</span>
        </span>
      )}
      {route && hasRoute(mission) && (
        <span className="timer">
          {t.arrivesIn}: <strong>{formatExactDuration(route.durationSeconds, language)}</strong> ·{' '}
          {formatDistance(route.distanceMeters, language)}
        </span>
      )}
      {route && hasRoute(mission) && <MissionDirections mission={mission} route={route} />}
    </div>
  );
}

function CancelDialog({ mission, unitName, onClose }: { mission: Mission; unitName: string; onClose: () => void }) {
  const t = useMissionTexts();
  const fields = useFields({ reason: '' });
  const cancel = useAction(
    () => get(api.POST('/missions/{id}/cancellation', { params: { path: { id: mission.id } }, body: fields.values })),
    onClose,
  );
  return (
    <FormDialog
      title={`${unitName} · ${t.protocol} ${mission.protocolNumber}`}
      action={cancel}
      submitLabel={t.cancel}
      onClose={onClose}
    >
      <TextInput label={t.cancelReason} required data-autofocus {...fields.text('reason')} />
      <Notice>{t.cancelNote}</Notice>
    </FormDialog>
  );
}
