import { Anchor, Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { Case, Mission } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { useLanguage } from '../../core/i18n/language';
import { Elapsed } from '../../core/time/Elapsed';
import { formatDuration } from '../../core/time/format';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href } from '../../core/ui/route';
import { useMapSummary } from '../../geography/map/queries';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { useFleetTexts } from '../../resources/fleet/texts';
import { endCall } from '../calls/endCall';
import { useTalkingCall } from '../calls/queries';
import { useCallTexts } from '../calls/texts';
import { routeQuery, useMissions } from '../missions/queries';
import classes from './cases.module.css';
import { PriorityMark } from './PriorityMark';
import { useCaseTexts } from './texts';

/** Open cases that a caller may be ringing about, each with what they can be told. Nothing if there are none. */
export function OpenCaseOffers({ title, cases }: { title: string; cases: Case[] }) {
  if (cases.length === 0) return null;
  return (
    <div className={classes.offers}>
      <Notice warning>
        <strong>{title}</strong>
        <ul>
          {cases.map((each) => (
            <Offer key={each.id} open={each} />
          ))}
        </ul>
      </Notice>
    </div>
  );
}

function Offer({ open }: { open: Case }) {
  const t = useCaseTexts();
  const calls = useCallTexts();
  const call = useTalkingCall();
  const missions = useMissions({ case: open.id }).data?.filter(({ endedAt }) => !endedAt);
  const repeat = useAction((callId: number) => endCall(callId, { outcome: 'repeat', case: open.id }));
  return (
    <li>
      <div className="line">
        <PriorityMark priority={open.priority} />
        <Anchor href={href('dispatch', open.id)} className="truncate">
          #{open.id} · {t.reasons[open.reason]}
        </Anchor>
        <span className="end muted">
          <Elapsed since={open.openedAt} />
        </span>
      </div>
      <div className="truncate muted">{open.address ?? open.note}</div>
      {missions?.length === 0 && <strong>{t.statuses.waiting}</strong>}
      {missions?.map((mission) => (
        <UnitProgress key={mission.id} mission={mission} />
      ))}
      {call && (
        <Button
          variant="default"
          size="compact-xs"
          display="block"
          mt={3}
          data-row
          aria-label={`${calls.endAsRepeat}: #${open.id}`}
          onClick={() => repeat.run(call.id)}
        >
          {calls.endAsRepeat}
        </Button>
      )}
      <ProblemNotice error={repeat.error} />
    </li>
  );
}

function UnitProgress({ mission }: { mission: Mission }) {
  const t = useCaseTexts();
  const { statuses } = useFleetTexts();
  const language = useLanguage();
  const coming = mission.status === 'assigned' || mission.status === 'enRoute';
  const hasMap = Boolean(useMapSummary());
  const route = useQuery({ ...routeQuery(mission), enabled: coming && hasMap }).data;
  const unit = nameOf(useUnits().data, mission.unit);
  return (
    <div>
      <strong>{unit}</strong> · {statuses[mission.status]}
      {coming && route && (
        <strong>
          {' '}
          · {t.arrivesIn(formatDuration(Math.max(1, Math.ceil(route.durationSeconds / 60)) * 60, language))}
        </strong>
      )}
    </div>
  );
}
