import { useMe } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Criterion, Mission, Route } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Choice } from '../../core/ui/Choice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Directions } from './Directions';
import { RouteNotices } from './RouteNotices';
import { useRoadTexts } from './texts';

/** The way ahead of a unit, to follow or to read out over the radio. */
export function MissionDirections({ mission, route }: { mission: Mission; route: Route }) {
  const t = useRoadTexts();
  const driving = useMe().role === 'crew';
  const choose = useAction((by: Criterion) =>
    get(api.PUT('/missions/{id}/route', { params: { path: { id: mission.id } }, body: { by } })),
  );
  return (
    <>
      <RouteNotices route={route} />
      <details open={driving}>
        <summary>{t.directions}</summary>
        <Choice label={t.route} options={t.criteria} value={mission.routeBy} onChange={choose.run} />
        <ProblemNotice error={choose.error} />
        <Directions route={route} />
      </details>
    </>
  );
}
