import type { ComponentType } from 'react';
import { OwnAccountScreen } from '../core/access/OwnAccountScreen';
import type { Me, Permission } from '../core/api/types';
import type { Pair } from '../core/i18n/texts';
import type { Shortcut } from '../core/ui/keyboard';
import { IncidentsScreen, TriageScreen } from '../disaster/incidents/IncidentsScreen';
import { PlansScreen } from '../disaster/plans/PlansScreen';
import { HospitalsScreen } from '../dispatch/admissions/HospitalsScreen';
import { BookingsScreen } from '../dispatch/bookings/BookingsScreen';
import { CallsScreen } from '../dispatch/calls/CallsScreen';
import { DispatchScreen } from '../dispatch/screen/DispatchScreen';
import { OverviewScreen } from '../dispatch/screen/OverviewScreen';
import { dispatchShortcuts } from '../dispatch/screen/shortcuts';
import { RoadsScreen } from '../geography/roads/RoadsScreen';
import { RecordsScreen } from '../records/RecordsScreen';
import { TrackingScreen } from '../records/replay/TrackingScreen';
import { ReportsScreen } from '../records/reports/ReportsScreen';
import { FleetScreen } from '../resources/fleet/FleetScreen';
import { ShiftScreen } from '../resources/staff/ShiftScreen';
import { CrewScreen } from '../vehicles/crew/CrewScreen';
import { PanelsScreen } from '../vehicles/panels/PanelsScreen';
import { AdminScreen, adminTabs } from './AdminScreen';

export interface Screen {
  /** The first part of its address, after `#/`. */
  path: string;
  title: Pair;
  isFor: (me: Me) => boolean;
  Component: ComponentType;
  shortcuts?: Shortcut[];
  /** The screen is reached from the user's menu. Only someone with no other screen has it in the navigation. */
  inMenu?: boolean;
}

const holds =
  (...permissions: Permission[]) =>
  (me: Me) =>
    permissions.every((permission) => me.permissions.includes(permission));

const dispatches = holds('viewCases', 'viewFleet');

/** The screens, in the order of the navigation. A person lands on the first that is for them. */
export const screens: Screen[] = [
  { path: 'crew', title: ['Görevim', 'My mission'], isFor: (me) => me.role === 'crew', Component: CrewScreen },
  {
    path: 'dispatch',
    title: ['Komuta', 'Dispatch'],
    isFor: dispatches,
    Component: DispatchScreen,
    shortcuts: Object.values(dispatchShortcuts),
  },
  {
    path: 'map',
    title: ['Harita', 'Map'],
    isFor: (me) => holds('viewMap', 'viewFleet')(me) && !dispatches(me),
    Component: OverviewScreen,
    shortcuts: [dispatchShortcuts.units, dispatchShortcuts.map],
  },
  { path: 'calls', title: ['Çağrılar', 'Calls'], isFor: holds('takeCalls'), Component: CallsScreen },
  { path: 'transfers', title: ['Nakil', 'Transfers'], isFor: holds('dispatchTransfers'), Component: BookingsScreen },
  {
    path: 'hospitals',
    title: ['Hastaneler', 'Hospitals'],
    isFor: (me) => me.role === 'hospital' || dispatches(me),
    Component: HospitalsScreen,
  },
  { path: 'incidents', title: ['Afet', 'Disaster'], isFor: holds('viewIncidents'), Component: IncidentsScreen },
  {
    path: 'triage',
    title: ['Triaj', 'Triage'],
    isFor: (me) => holds('triage')(me) && !holds('viewIncidents')(me),
    Component: TriageScreen,
  },
  { path: 'records', title: ['Kayıtlar', 'Records'], isFor: holds('patientRecords'), Component: RecordsScreen },
  { path: 'reports', title: ['Raporlar', 'Reports'], isFor: holds('viewReports'), Component: ReportsScreen },
  { path: 'plans', title: ['Planlama', 'Planning'], isFor: holds('viewPlans'), Component: PlansScreen },
  { path: 'tracking', title: ['İzleme', 'Tracking'], isFor: dispatches, Component: TrackingScreen },
  { path: 'shift', title: ['Nöbet', 'Shift'], isFor: dispatches, Component: ShiftScreen },
  {
    path: 'roads',
    title: ['Yollar', 'Roads'],
    isFor: (me) => holds('viewFleet')(me) || ['crew', 'municipality'].includes(me.role),
    Component: RoadsScreen,
  },
  { path: 'panels', title: ['Panolar', 'Panels'], isFor: dispatches, Component: PanelsScreen },
  { path: 'fleet', title: ['Filo', 'Fleet'], isFor: holds('viewFleet'), Component: FleetScreen },
  {
    path: 'admin',
    title: ['Yönetim', 'Admin'],
    isFor: (me) => adminTabs.some(({ needs }) => holds(needs)(me)),
    Component: AdminScreen,
  },
  { path: 'account', title: ['Hesabım', 'My account'], isFor: () => true, Component: OwnAccountScreen, inMenu: true },
];
