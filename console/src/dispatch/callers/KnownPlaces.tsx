import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Elapsed } from '../../core/time/Elapsed';
import { Section } from '../../core/ui/Section';
import type { Store } from '../../core/ui/store';
import { findNearestPlace } from '../../geography/addresses/queries';
import { findPoint, formatPoint } from '../../geography/map/points';
import { useMapSummary } from '../../geography/map/queries';
import { type Draft, withFix, withStoredAddress } from '../cases/draft';
import type { KnownPlace } from './queries';
import { useCallerTexts } from './texts';

type GetForm = (() => Store<Draft>) | undefined;

/** Lists the places known for a number. The caller may be at none of them, so each waits to be confirmed. */
export function KnownPlaces({ places, getForm }: { places: KnownPlace[]; getForm?: GetForm }) {
  const t = useCallerTexts();
  if (places.length === 0) return null;
  return (
    <Section title={t.places}>
      <ul>
        {places.map((place) => (
          <PlaceRow
            key={`${place.source} ${place.address} ${place.lat} ${place.lon}`}
            place={place}
            getForm={getForm}
          />
        ))}
      </ul>
    </Section>
  );
}

function PlaceRow({ place, getForm }: { place: KnownPlace; getForm: GetForm }) {
  const t = useCallerTexts();
  const point = findPoint(place);
  const hasMap = Boolean(useMapSummary());
  const { data: nearest } = useQuery({
    queryKey: ['nearest', point],
    queryFn: () => point && findNearestPlace(point),
    enabled: hasMap && place.address === null,
  });
  const address = place.address ?? nearest?.label ?? null;
  const accuracy = place.accuracyMeters === null ? t.accuracyUnknown : `±${place.accuracyMeters} m`;

  function confirm(form: Store<Draft>) {
    if (place.address) form.set(withStoredAddress(form.get(), place.address, point));
    else if (point) form.set(withFix(form.get(), point, address));
  }

  return (
    <li className="line">
      <div className="typed">
        <strong>{t.sources[place.source]}</strong>{' '}
        <span className="muted">
          {place.source === 'handset' && `${accuracy} · `}
          <Elapsed since={place.time} /> {t.ago}
        </span>
        <div>
          {address ?? (point && formatPoint(point))} {!point && <span className="muted">({t.noPoint})</span>}
        </div>
      </div>
      {getForm && (
        <Button
          className="end"
          variant="default"
          size="compact-xs"
          data-row
          data-place
          title={t.confirmHint}
          aria-label={`${t.confirm}: ${t.sources[place.source]}`}
          onClick={() => confirm(getForm())}
        >
          {t.confirm}
        </Button>
      )}
    </li>
  );
}
