import { Paper, TextInput, Title } from '@mantine/core';
import { api, get } from '../api/client';
import { useAction } from '../api/useAction';
import { restartStream } from '../live/connection';
import { Form } from '../ui/Form';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { useFields } from '../ui/useFields';
import { NewPasswordInput } from './NewPasswordInput';
import { useMe } from './session';
import { useAccessTexts } from './texts';
import { Tokens } from './Tokens';

const BLANK = { current: '', password: '' };

export function OwnAccountScreen() {
  const t = useAccessTexts();
  const me = useMe();
  const fields = useFields(BLANK);
  const change = useAction(async () => {
    await get(api.PUT('/session/password', { body: fields.values }));
    restartStream();
    fields.set(BLANK);
    return true;
  });
  return (
    <Page title={t.ownAccount}>
      <div className="muted">{[...new Set([me.name, me.username, t.roles[me.role]])].join(' · ')}</div>
      <Title order={2} mt="sm">
        {t.password}
      </Title>
      <Paper withBorder p="md" maw={420}>
        <Form action={change} submitLabel={t.changePassword}>
          <TextInput
            label={t.currentPassword}
            type="password"
            required
            autoComplete="current-password"
            {...fields.text('current')}
          />
          <NewPasswordInput {...fields.text('password')} />
          {change.result && <Notice>{t.passwordChanged}</Notice>}
        </Form>
      </Paper>
      <Tokens />
    </Page>
  );
}
