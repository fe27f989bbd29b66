import type { Case, Point } from '../../core/api/types';
import { type Store, useStore } from '../../core/ui/store';
import { findNearestPlace } from '../../geography/addresses/queries';
import { Marker, Pin } from '../../geography/map/Marker';
import { findPoint } from '../../geography/map/points';
import classes from './cases.module.css';
import { type Draft, withClick, withNearestAddress } from './draft';
import { PriorityMark } from './PriorityMark';
import { useOpenCases } from './queries';
import { useCaseTexts } from './texts';

export function CaseMarkers({ selected, onSelect }: { selected: Case | undefined; onSelect: (id: number) => void }) {
  const t = useCaseTexts();
  const others = useOpenCases().data?.filter((each) => each.id !== selected?.id) ?? [];
  return (selected ? [...others, selected] : others).map((each) => {
    const point = findPoint(each);
    return (
      point && (
        <Marker key={each.id} {...point} layer={each === selected ? 6 : 4}>
          <button
            type="button"
            tabIndex={-1}
            className={classes.marker}
            data-status={each.status}
            aria-current={each === selected}
            title={`${t.case(each.id)} · ${t.reasons[each.reason]}`}
            // The click is stopped here, or the map would take it for the choice of a place.
            onClickCapture={(event) => {
              event.stopPropagation();
              onSelect(each.id);
            }}
          >
            <PriorityMark priority={each.priority} size={each === selected ? 26 : 20} />
            <span>#{each.id}</span>
          </button>
        </Marker>
      )
    );
  });
}

export function DraftMarker({ store }: { store: Store<Draft> }) {
  const { pin } = useStore(store);
  return pin && <Pin lat={pin.lat} lon={pin.lon} clicked={pin.source === 'click'} />;
}

/** The point counts at once. Its address follows if the map knows one. */
export async function placeDraft(store: Store<Draft>, point: Point) {
  store.set(withClick(store.get(), point));
  const nearest = await findNearestPlace(point).catch(() => null);
  if (nearest) store.set(withNearestAddress(store.get(), point, nearest.label));
}
