import type { Case } from '../../core/api/types';
import type { Store } from '../../core/ui/store';
import { Lines } from '../../geography/map/Lines';
import { Frame } from '../../geography/map/Marker';
import { findPoint } from '../../geography/map/points';
import { useMapSummary } from '../../geography/map/queries';
import { useUnits } from '../../resources/fleet/queries';
import { HandsetOnMap } from '../callers/HandsetOnMap';
import { CaseMarkers, DraftMarker, placeDraft } from '../cases/CaseMarkers';
import type { Draft } from '../cases/draft';
import { useMissions, useRouteLines } from '../missions/queries';
import { MapWithUnitBoard } from './MapWithUnitBoard';
import { useRanking } from './Ranking';

const FRAMED_CANDIDATES = 3;

interface Props {
  selected: Case | undefined;
  /** The case being written, which a click on the map places. */
  draft: Store<Draft> | undefined;
  onSelect: (id: number) => void;
}

export function DispatchMap({ selected, draft, onSelect }: Props) {
  const missions = useMissions({ case: selected?.id }).data;
  const ranking = useRanking(selected);
  const units = useUnits().data ?? [];
  const routes = useRouteLines(missions ?? [], Boolean(useMapSummary()));

  const sent = missions?.filter(({ endedAt }) => !endedAt).map(({ unit }) => unit) ?? [];
  const nearest = ranking.data?.items.slice(0, FRAMED_CANDIDATES).map(({ unit }) => unit) ?? [];
  const concerned = selected?.status === 'waiting' ? nearest : sent;
  const scene = selected && findPoint(selected);
  const positions = units.filter(({ id }) => concerned.includes(id)).map(({ position }) => position);

  return (
    <MapWithUnitBoard highlighted={concerned} onPick={draft && ((point) => void placeDraft(draft, point))}>
      <Lines overlay="routes" groups={routes} />
      <CaseMarkers selected={selected} onSelect={onSelect} />
      <HandsetOnMap framed={draft?.get().pin === null} />
      {draft && <DraftMarker store={draft} />}
      {scene && missions && !ranking.isLoading && (
        <Frame subject={`${selected.id} ${scene.lat} ${scene.lon}`} points={[scene, ...positions]} />
      )}
    </MapWithUnitBoard>
  );
}
