import { IconHome, IconLocationOff, IconNavigationFilled } from '@tabler/icons-react';
import { memo } from 'react';
import { Marker } from '../../geography/map/Marker';
import { useIsStale } from './FixAge';
import classes from './fleet.module.css';
import { useHospitals, useStations, useUnits } from './queries';
import { type Placement, stackUnits } from './stacks';
import { getAvailability } from './unitState';

const CROWDED_FROM_UNITS = 25;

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
  return stackUnits(units, highlighted).map((placement) => (
    <UnitMarker
      key={placement.unit.id}
      {...placement}
      crowded={units.length >= CROWDED_FROM_UNITS}
      highlighted={highlighted.includes(placement.unit.id)}
    />
  ));
}

interface Props extends Placement {
  crowded: boolean;
  highlighted: boolean;
}

const UnitMarker = memo(function UnitMarker({ unit, placeInStack, hidden, crowded, highlighted }: Props) {
  const { lat, lon, time, course } = unit.position;
  const stale = useIsStale(time);
  const availability = getAvailability(unit.status);
  return (
    <Marker lat={lat} lon={lon} layer={highlighted ? 7 : availability === 'busy' ? 3 : 2} glides>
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
        {hidden > 0 && <span>+{hidden}</span>}
      </div>
    </Marker>
  );
});
