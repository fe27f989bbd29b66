import type { ComponentType } from 'react';
import { AccountsScreen } from '../access/AccountsScreen';
import { useMe } from '../access/session';
import type { Permission } from '../api/types';
import { useLanguage } from '../i18n/language';
import { type Pair, pick } from '../i18n/texts';
import { JournalScreen } from '../journal/JournalScreen';
import { PartnersTab } from '../partners/PartnersTab';
import { PolicyTab } from '../policy/PolicyTab';
import { PrivacyTab } from '../privacy/PrivacyTab';
import { StatusTab } from '../status/StatusTab';
import { TabbedScreen } from '../ui/TabbedScreen';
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
