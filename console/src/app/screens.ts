import type { ComponentType } from 'react';
import { AccountsScreen } from '../access/AccountsScreen';
import { OwnAccountScreen } from '../access/OwnAccountScreen';
import type { Me, Permission } from '../api/types';
import { CrewScreen } from '../crew/CrewScreen';
import { DispatchScreen } from '../dispatch/DispatchScreen';
import { OverviewScreen } from '../dispatch/OverviewScreen';
import { dispatchShortcuts } from '../dispatch/shortcuts';
import { FleetScreen, HospitalsScreen } from '../fleet/FleetScreen';
import type { Pair } from '../i18n/texts';
import { JournalScreen } from '../journal/JournalScreen';
import { RoadsScreen } from '../roads/RoadsScreen';
import type { Shortcut } from '../ui/keyboard';

export interface Screen {
  /** The first part of its address, after `#/`. */
  path: string;
  title: Pair;
  isFor: (me: Me) => boolean;
  Component: ComponentType;
  shortcuts?: Shortcut[];
}

const holds =
  (...permissions: Permission[]) =>
  (me: Me) =>
    permissions.every((permission) => me.permissions.includes(permission));

const dispatches = holds('viewCases', 'viewFleet');

/** In the order of the navigation. A person lands on the first that is for them. */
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
  { path: 'roads', title: ['Yollar', 'Roads'], isFor: (me) => me.role !== 'hospital', Component: RoadsScreen },
  { path: 'fleet', title: ['Filo', 'Fleet'], isFor: holds('viewFleet'), Component: FleetScreen },
  {
    path: 'hospitals',
    title: ['Hastaneler', 'Hospitals'],
    isFor: (me) => me.role === 'hospital',
    Component: HospitalsScreen,
  },
  { path: 'journal', title: ['İşlem günlüğü', 'Journal'], isFor: holds('viewJournal'), Component: JournalScreen },
  { path: 'accounts', title: ['Kullanıcılar', 'Accounts'], isFor: holds('manageUsers'), Component: AccountsScreen },
  { path: 'account', title: ['Hesabım', 'My account'], isFor: () => true, Component: OwnAccountScreen },
];
