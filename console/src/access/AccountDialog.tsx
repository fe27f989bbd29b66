import { Checkbox, TextInput } from '@mantine/core';
import { api, get } from '../api/client';
import type { User } from '../api/types';
import { useAction } from '../api/useAction';
import { useHospitals, useUnits } from '../fleet/queries';
import { Choice } from '../ui/Choice';
import { FormDialog } from '../ui/Dialog';
import { RecordSelect } from '../ui/RecordSelect';
import { orNull, useFields } from '../ui/useFields';
import { NewPasswordInput } from './NewPasswordInput';
import { useAccessTexts } from './texts';

const NEW_USER: User = { username: '', name: '', role: 'callTaker', unit: null, hospital: null, disabled: false };

export function AccountDialog({ user, onClose }: { user?: User; onClose: () => void }) {
  const t = useAccessTexts();
  const units = useUnits().data;
  const hospitals = useHospitals().data;
  const fields = useFields({ ...(user ?? NEW_USER), password: '' });
  const { username, password, role, disabled } = fields.values;

  const save = useAction(() => {
    const account = {
      role,
      name: orNull(fields.values.name),
      unit: role === 'crew' ? fields.values.unit : null,
      hospital: role === 'hospital' ? fields.values.hospital : null,
    };
    return user
      ? get(api.PUT('/users/{username}', { params: { path: { username } }, body: { ...account, disabled } }))
      : get(api.POST('/users', { body: { ...account, username: username.trim(), password } }));
  }, onClose);

  return (
    <FormDialog title={user?.username ?? t.addAccount} action={save} onClose={onClose}>
      {!user && <TextInput label={t.username} required data-autofocus {...fields.text('username')} />}
      <TextInput label={t.name} data-autofocus {...fields.text('name')} />
      <Choice label={t.role} options={t.roles} {...fields.value('role')} />
      {role === 'crew' && <RecordSelect label={t.unit} records={units} {...fields.value('unit')} />}
      {role === 'hospital' && <RecordSelect label={t.hospital} records={hospitals} {...fields.value('hospital')} />}
      {user ? (
        <Checkbox label={t.disable} {...fields.check('disabled')} />
      ) : (
        <NewPasswordInput label={t.password} {...fields.text('password')} />
      )}
    </FormDialog>
  );
}

export function ResetPasswordDialog({ user: { username }, onClose }: { user: User; onClose: () => void }) {
  const t = useAccessTexts();
  const fields = useFields({ password: '' });
  const reset = useAction(
    () => get(api.PUT('/users/{username}/password', { params: { path: { username } }, body: fields.values })),
    onClose,
  );
  return (
    <FormDialog title={`${t.resetPassword}: ${username}`} action={reset} onClose={onClose}>
      <NewPasswordInput data-autofocus {...fields.text('password')} />
    </FormDialog>
  );
}
