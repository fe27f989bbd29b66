import { Checkbox, TextInput } from '@mantine/core';
import { NewPasswordInput } from '../../core/access/NewPasswordInput';
import { useAccessTexts } from '../../core/access/texts';
import { api, get } from '../../core/api/client';
import type { User } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Choice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { orNull, useFields } from '../../core/ui/useFields';
import { useHospitals, useUnits } from '../../resources/fleet/queries';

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
