import type { RoadMark, Route } from '../../core/api/types';
import { useLanguage } from '../../core/i18n/language';
import { formatDistance } from '../../core/time/format';
import { Notice } from '../../core/ui/Notice';
import { useRoadTexts } from './texts';

/** A crew is warned of a place further than this from a road, since it will have to carry the stretcher. */
const NOTABLE_WALK_METERS = 75;

export function RoadEndNotice({ metersLeft }: { metersLeft: number }) {
  const t = useRoadTexts();
  const language = useLanguage();
  return metersLeft >= NOTABLE_WALK_METERS && <Notice>{t.roadEnds(formatDistance(metersLeft, language))}</Notice>;
}

export function RouteNotices({ route: { avoided, met, metersLeft } }: { route: Route }) {
  const t = useRoadTexts();
  const describe = (marks: RoadMark[]) =>
    marks.map(({ id, kind, street, note }) => (
      <div key={id}>{[street, t.kinds[kind], note].filter(Boolean).join(' · ')}</div>
    ));
  return (
    <>
      {avoided.length > 0 && (
        <Notice warning>
          <strong>{t.avoided}</strong> {describe(avoided)}
        </Notice>
      )}
      {met.length > 0 && (
        <Notice>
          <strong>{t.met}</strong> {describe(met)}
        </Notice>
      )}
      <RoadEndNotice metersLeft={metersLeft} />
    </>
  );
}
