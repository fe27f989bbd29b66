import { IconHome, IconLocationOff, IconNavigationFilled } from '@tabler/icons-react';
import { memo } from 'react';
import type { Unit } from '../api/types';
import { Marker } from '../map/Marker';
import { useIsStale } from './FixAge';
import classes from './fleet.module.css';
import { useHospitals, useStations, useUnits } from './queries';
import { getAvailability } from './unitState';

const CROWDED_FROM_UNITS = 25;
const MOVING_FROM_KMH = 3;

export const SiteMarkers = memo(function SiteMarkers() {
  const stations = useStations().data ?? [];
  const hospitals = useHospitals().data ?? [];
  const sites = [
    ...stations.map((station) => ({ ...station, key: `station/${station.id}`, sign: <IconHome size={13} /> })),
    ...hospitals.map((hospital) => ({ ...hospital, key: `hospital/${hospital.id}`, sign: 'H' })),
  ];
  return sites.map(({ key, name, lat, lon, sign }) => (
    <Marker key={key} lat={lat} lon={lon} layer={1}>
      <div className={classes.site} title={name} aria-hidden>
        {sign}
        <span>{name}</span>
      </div>
    </Marker>
  ));
});

export function UnitMarkers({ highlighted }: { highlighted: string[] }) {
  const units = useUnits().data ?? [];
  // Units parked together are listed under their spot instead of hiding it and each other.
  const parkedBySpot = new Map<string, number>();
  return units.map((unit) => {
    const { lat, lon, speedKmh } = unit.position;
    const spot = `${lat.toFixed(3)} ${lon.toFixed(3)}`;
    const placeInStack = (speedKmh ?? 0) >= MOVING_FROM_KMH ? 0 : (parkedBySpot.get(spot) ?? 0) + 1;
    if (placeInStack > 0) parkedBySpot.set(spot, placeInStack);
    return (
      <UnitMarker
        key={unit.id}
        unit={unit}
        placeInStack={placeInStack}
        crowded={units.length >= CROWDED_FROM_UNITS}
        highlighted={highlighted.includes(unit.id)}
      />
    );
  });
}

interface Props {
  unit: Unit;
  placeInStack: number;
  crowded: boolean;
  highlighted: boolean;
}

const UnitMarker = memo(function UnitMarker({ unit, placeInStack, crowded, highlighted }: Props) {
  const { lat, lon, time, course } = unit.position;
  const stale = useIsStale(time);
  const availability = getAvailability(unit.status);
  return (
    <Marker lat={lat} lon={lon} layer={highlighted ? 5 : availability === 'busy' ? 3 : 2} glides>
      <div
        aria-hidden
        className={classes.unitMarker}
        style={{ '--place-in-stack': placeInStack } as React.CSSProperties}
        data-availability={availability}
        data-stale={stale || undefined}
        data-crowded={crowded || undefined}
        data-highlighted={highlighted || undefined}
      >
        {stale && <IconLocationOff size={11} />}
        {!stale && placeInStack === 0 && course !== null && (
          <IconNavigationFilled size={10} style={{ rotate: `${course}deg` }} />
        )}
        <span>{unit.name}</span>
      </div>
    </Marker>
  );
});
