import { FleetPicture } from './FleetPicture';

/** The fleet on the map, for those who may not see cases. */
export function OverviewScreen() {
  return <FleetPicture />;
}
