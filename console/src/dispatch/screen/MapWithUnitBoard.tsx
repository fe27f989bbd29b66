import { useCallback, useRef, useState } from 'react';
import type { Unit } from '../../core/api/types';
import { useShortcut } from '../../core/ui/keyboard';
import { MapView, type MapViewProps } from '../../geography/map/MapView';
import { Frame } from '../../geography/map/Marker';
import { MarksOnMap } from '../../geography/roads/MarksOnMap';
import { SiteMarkers, UnitMarkers } from '../../resources/fleet/FleetMarkers';
import { useStations } from '../../resources/fleet/queries';
import { LitPanels } from '../../vehicles/panels/PanelMarkers';
import { CoverageLayers } from './CoverageLayers';
import classes from './dispatch.module.css';
import { dispatchShortcuts } from './shortcuts';
import { UnitBoard } from './UnitBoard';

/** The live map with the unit board beside or under it. */
export function MapWithUnitBoard({ highlighted = [], children, ...map }: MapViewProps & { highlighted?: string[] }) {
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
