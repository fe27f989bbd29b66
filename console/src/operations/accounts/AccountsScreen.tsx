import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useAccessTexts } from '../../core/access/texts';
import { api, list } from '../../core/api/client';
import type { User } from '../../core/api/types';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { Page } from '../../core/ui/Page';
import { Tag } from '../../core/ui/Tag';
import { useCommonTexts } from '../../core/ui/texts';
import { nameOf, useHospitals, useUnits } from '../../resources/fleet/queries';
import { AccountDialog, ResetPasswordDialog } from './AccountDialog';

export function AccountsScreen() {
  const t = useAccessTexts();
  const common = useCommonTexts();
  const units = useUnits().data;
  const hospitals = useHospitals().data;
  const [editing, setEditing] = useState<{ user?: User }>();
  const [resetting, setResetting] = useState<User>();
  const users = useQuery({
    queryKey: ['users'],
    queryFn: () => list((query) => api.GET('/users', { params: { query } })),
    meta: { follows: ['user'] },
  });
  return (
    <Page title={t.accounts}>
      <DataTable
        query={users}
        rowKey={(user) => user.username}
        searchText={(user) => [user.username, user.name, t.roles[user.role]].join(' ')}
        toolbar={<Button onClick={() => setEditing({})}>{t.addAccount}</Button>}
        empty={null}
        columns={[
          [t.username, (user) => <strong>{user.username}</strong>],
          [t.name, (user) => user.name],
          [t.role, (user) => t.roles[user.role]],
          [t.belongsTo, (user) => nameOf(units, user.unit) || nameOf(hospitals, user.hospital)],
          [t.state, (user) => (user.disabled ? <Tag strong>{t.disabled}</Tag> : t.enabled)],
          [
            '',
            (user) => (
              <>
                <RowButton label={t.resetPassword} row={user.username} onClick={() => setResetting(user)} />
                <RowButton label={common.edit} row={user.username} onClick={() => setEditing({ user })} />
              </>
            ),
          ],
        ]}
      />
      {editing && <AccountDialog user={editing.user} onClose={() => setEditing(undefined)} />}
      {resetting && <ResetPasswordDialog user={resetting} onClose={() => setResetting(undefined)} />}
    </Page>
  );
}
