import { Button } from '@mantine/core';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Mission, Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { useLanguage } from '../../core/i18n/language';
import { formatDistance } from '../../core/time/format';
import { Time } from '../../core/time/Time';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useJourney } from '../../dispatch/missions/journey';
import { useEnterStep } from '../../dispatch/missions/stepEntry';
import { useTrackingTexts } from '../../resources/tracking/texts';
import { useContradictedSteps, useSuggestedArrival } from './queries';

/** What a desk should know of a mission from the vehicle itself. */
export function MissionTracking({ mission }: { mission: Mission }) {
  const t = useTrackingTexts();
  const language = useLanguage();
  const { stepNames } = useJourney(mission);
  const mayEnter = useCan('enterSteps');
  const contradicted = useContradictedSteps(mission);
  const acknowledge = useAction(() =>
    get(api.POST('/missions/{id}/acknowledgement', { params: { path: { id: mission.id } }, body: {} })),
  );
  return (
    <>
      {mission.status === 'assigned' && !mission.acknowledgedAt && (
        <div className="line">
          <span className="muted">{t.notAcknowledged}</span>
          {mayEnter && (
            <Button className="end" variant="default" size="compact-xs" onClick={() => acknowledge.run()}>
              {t.toldByRadio}
            </Button>
          )}
        </div>
      )}
      <ProblemNotice error={acknowledge.error} />
      {mayEnter && <SuggestedArrival mission={mission} />}
      {contradicted.map(({ step, meters }) => (
        <Notice key={step}>
          {t.contradicted}: {stepNames[step]} {meters !== null && `(${formatDistance(meters, language)})`}
        </Notice>
      ))}
    </>
  );
}

export function SuggestedArrival({ mission }: { mission: Mission }) {
  const t = useTrackingTexts();
  const { stepNames } = useJourney(mission);
  const arrival = useSuggestedArrival(mission);
  const enterStep = useEnterStep();
  const enter = useAction(({ step, time }: Schemas['SuggestedArrival']) => enterStep(mission.id, { step, time }));
  if (!arrival) return null;
  return (
    <>
      <div className="line">
        <span>
          {t.byPosition}: {stepNames[arrival.step]} <Time value={arrival.time} />
        </span>
        <Button className="end" flex="none" variant="default" size="compact-xs" onClick={() => enter.run(arrival)}>
          {t.enterSuggested}
        </Button>
      </div>
      <ProblemNotice error={enter.error} />
    </>
  );
}
