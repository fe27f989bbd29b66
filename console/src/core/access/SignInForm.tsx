import { TextInput } from '@mantine/core';
import { useAction } from '../api/useAction';
import { Form } from '../ui/Form';
import { useFields } from '../ui/useFields';
import { signIn } from './session';
import { useAccessTexts } from './texts';

/** With a username, it asks that person for their password again. */
export function SignInForm({ username = '', onSomeoneElse }: { username?: string; onSomeoneElse?: () => void }) {
  const t = useAccessTexts();
  const fields = useFields({ username, password: '' });
  const action = useAction(() => signIn({ ...fields.values, username: fields.values.username.trim() }));
  const known = username !== '';
  return (
    <Form action={action} submitLabel={t.signIn} cancelLabel={t.someoneElse} onCancel={onSomeoneElse}>
      <TextInput
        label={t.username}
        required
        withAsterisk={false}
        autoComplete="username"
        autoCapitalize="none"
        autoFocus={!known}
        readOnly={known}
        {...fields.text('username')}
      />
      <TextInput
        label={t.password}
        type="password"
        required
        withAsterisk={false}
        autoComplete="current-password"
        data-autofocus
        {...fields.text('password')}
      />
    </Form>
  );
}
