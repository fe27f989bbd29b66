import { MapWithUnitBoard } from './MapWithUnitBoard';

/** The fleet on the map, for those who may not see cases. */
export function OverviewScreen() {
  return <MapWithUnitBoard />;
}
