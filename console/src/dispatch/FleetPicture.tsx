import { useCallback, useRef, useState } from 'react';
import type { Unit } from '../api/types';
import { SiteMarkers, UnitMarkers } from '../fleet/FleetMarkers';
import { useStations } from '../fleet/queries';
import { UnitBoard } from '../fleet/UnitBoard';
import { MapView, type MapViewProps } from '../map/MapView';
import { Frame } from '../map/Marker';
import { CoverageLayers } from '../roads/CoverageLayers';
import { LitPanels } from '../panels/PanelMarkers';
import { MarksOnMap } from '../roads/MarksOnMap';
import { useShortcut } from '../ui/keyboard';
import classes from './dispatch.module.css';
import { dispatchShortcuts } from './shortcuts';

/** The live map with the unit board beside or under it. */
export function FleetPicture({ highlighted = [], children, ...map }: MapViewProps & { highlighted?: string[] }) {
  const area = useRef<HTMLDivElement>(null);
  const filter = useRef<HTMLInputElement>(null);
  const [sought, setSought] = useState<{ unit: Unit; at: number }>();
  const show = useCallback((unit: Unit) => setSought({ unit, at: performance.now() }), []);
  useShortcut(dispatchShortcuts.units, () => filter.current?.focus());
  useShortcut(dispatchShortcuts.map, () => area.current?.querySelector('canvas')?.focus());
  return (
    <div ref={area} className={classes.picture}>
      <MapView landmarks={useStations().data} {...map}>
        <CoverageLayers />
        <MarksOnMap />
        <LitPanels />
        <SiteMarkers />
        <UnitMarkers highlighted={sought ? [...highlighted, sought.unit.id] : highlighted} />
        {sought && <Frame subject={String(sought.at)} points={[sought.unit.position]} />}
        {children}
      </MapView>
      <UnitBoard filterRef={filter} onShow={show} />
    </div>
  );
}
