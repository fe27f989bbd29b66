import type { ComponentType } from 'react';
import { useMe } from '../core/access/session';
import type { Permission } from '../core/api/types';
import { useLanguage } from '../core/i18n/language';
import { type Pair, pick } from '../core/i18n/texts';
import { JournalScreen } from '../core/journal/JournalScreen';
import { PolicyTab } from '../core/policy/PolicyTab';
import { TabbedScreen } from '../core/ui/TabbedScreen';
import { PartnersTab } from '../dispatch/partners/PartnersTab';
import { AccountsScreen } from '../operations/accounts/AccountsScreen';
import { StatusTab } from '../operations/status/StatusTab';
import { PrivacyTab } from '../records/privacy/PrivacyTab';
import { TablesTab } from './TablesTab';

const tab = (path: string, title: Pair, needs: Permission, Component: ComponentType) => ({
  path,
  title,
  needs,
  Component,
});

export const adminTabs = [
  tab('status', ['Durum', 'Status'], 'viewStatus', StatusTab),
  tab('journal', ['İşlem günlüğü', 'Journal'], 'viewJournal', JournalScreen),
  tab('accounts', ['Kullanıcılar', 'Accounts'], 'manageUsers', AccountsScreen),
  tab('policy', ['Merkez ayarları', 'Policy'], 'editPolicy', PolicyTab),
  tab('partners', ['Kurumlar ve santral', 'Partners'], 'managePartners', PartnersTab),
  tab('tables', ['Tablolar', 'Tables'], 'editFleet', TablesTab),
  tab('privacy', ['Kişisel veriler', 'Personal data'], 'managePrivacy', PrivacyTab),
];

export function AdminScreen() {
  const language = useLanguage();
  const { permissions } = useMe();
  const permitted = adminTabs.filter(({ needs }) => permissions.includes(needs));
  return <TabbedScreen tabs={permitted.map((each) => ({ ...each, title: pick(each.title, language) }))} />;
}
