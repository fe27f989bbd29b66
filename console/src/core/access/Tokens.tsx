import { Button, Group, TextInput, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, get } from '../api/client';
import type { Token } from '../api/types';
import { useAction } from '../api/useAction';
import { Time } from '../time/Time';
import { DataTable, RowButton } from '../ui/DataTable';
import { FormDialog } from '../ui/Dialog';
import { Empty } from '../ui/Empty';
import { SecretDialog } from '../ui/SecretDialog';
import { orNull, useFields } from '../ui/useFields';
import { useMe } from './session';
import { useAccessTexts } from './texts';

const labelOf = (token: Token) => token.label ?? `#${token.id}`;

export function Tokens() {
  const t = useAccessTexts();
  const [adding, setAdding] = useState(false);
  const [revoking, setRevoking] = useState<Token>();
  const tokens = useQuery({
    queryKey: ['tokens'],
    queryFn: async () => (await get(api.GET('/tokens'))).items,
    meta: { follows: ['token'] },
  });
  return (
    <>
      <Group justify="space-between" mt="md">
        <Title order={2}>{t.tokens}</Title>
        <Button variant="default" onClick={() => setAdding(true)}>
          {t.addToken}
        </Button>
      </Group>
      <DataTable
        query={tokens}
        rowKey={(token) => token.id}
        empty={<Empty title={t.noTokens}>{t.tokensNote}</Empty>}
        columns={[
          [t.tokenLabel, labelOf],
          [t.createdAt, (token) => <Time value={token.createdAt} withDate />],
          ['', (token) => <RowButton label={t.revoke} row={labelOf(token)} onClick={() => setRevoking(token)} />],
        ]}
      />
      {adding && <AddTokenDialog onClose={() => setAdding(false)} />}
      {revoking && <RevokeTokenDialog token={revoking} onClose={() => setRevoking(undefined)} />}
    </>
  );
}

function AddTokenDialog({ onClose }: { onClose: () => void }) {
  const t = useAccessTexts();
  const { username } = useMe();
  const fields = useFields({ label: '', password: '' });
  const { label, password } = fields.values;
  const add = useAction(() => get(api.POST('/tokens', { body: { username, password, label: orNull(label) } })));
  if (add.result) {
    return <SecretDialog title={t.token} explanation={t.tokenOnce} secret={add.result.token} onClose={onClose} />;
  }
  return (
    <FormDialog title={t.addToken} submitLabel={t.addToken} action={add} onClose={onClose}>
      <TextInput label={t.tokenLabel} data-autofocus {...fields.text('label')} />
      <TextInput label={t.password} type="password" required {...fields.text('password')} />
    </FormDialog>
  );
}

function RevokeTokenDialog({ token, onClose }: { token: Token; onClose: () => void }) {
  const t = useAccessTexts();
  const revoke = useAction(() => get(api.DELETE('/tokens/{id}', { params: { path: { id: token.id } } })), onClose);
  return (
    <FormDialog title={`${t.token}: ${labelOf(token)}`} submitLabel={t.revoke} action={revoke} onClose={onClose}>
      {t.revokeNote}
    </FormDialog>
  );
}
