import { Anchor, Button, TextInput } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { ImportButton } from '../../core/imports/ImportDialog';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { href } from '../../core/ui/route';
import { useCommonTexts } from '../../core/ui/texts';
import { useFields } from '../../core/ui/useFields';
import type { EditorProps } from '../fleet/Register';
import { type Person, useStaff } from './queries';
import { useStaffTexts } from './texts';

export function StaffTab() {
  const t = useStaffTexts();
  const common = useCommonTexts();
  const canEdit = useCan('editRosters');
  const [editing, setEditing] = useState<{ record?: Person }>();
  return (
    <Page title={t.staff}>
      <DataTable
        query={useStaff()}
        rowKey={({ id }) => id}
        searchText={({ id, name, title }) => [id, name, title].join(' ')}
        empty={<Empty title={t.noStaff} />}
        columns={[
          [t.id, ({ id }) => id],
          [t.name, ({ name }) => <strong>{name}</strong>],
          [t.title, ({ title }) => title],
          [t.phone, ({ phone }) => phone],
          [t.roster, ({ id }) => <Anchor href={href('shift', 'roster', encodeURIComponent(id))}>{t.served}</Anchor>],
          [
            '',
            (record) =>
              canEdit && <RowButton label={common.edit} row={record.name} onClick={() => setEditing({ record })} />,
          ],
        ]}
        toolbar={
          canEdit && (
            <>
              <ImportButton kind="staff" title={t.staff} />
              <Button leftSection={<IconPlus size={15} />} onClick={() => setEditing({})}>
                {t.addPerson}
              </Button>
            </>
          )
        }
      />
      {editing && <PersonDialog record={editing.record} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}

function PersonDialog({ record, onClose }: EditorProps<Person>) {
  const t = useStaffTexts();
  const staff = useStaff().data;
  const fields = useFields({
    id: record?.id ?? '',
    name: record?.name ?? '',
    title: record?.title ?? '',
    phone: record?.phone ?? '',
  });
  const id = fields.values.id.trim();
  // One request both adds and edits, so a staff number that is taken would overwrite that person.
  const taken = !record && staff?.some((person) => person.id === id);
  const idError = taken ? t.idTaken : /^\.|[/\\;%]/.test(id) && t.badId;
  const save = useAction(async () => {
    if (idError) return;
    await get(api.PUT('/staff/{id}', { params: { path: { id } }, body: { ...fields.values, id } }));
    onClose();
  });
  return (
    <FormDialog title={record?.name ?? t.addPerson} action={save} onClose={onClose}>
      {!record && (
        <TextInput label={t.id} required maxLength={64} data-autofocus error={idError} {...fields.text('id')} />
      )}
      <TextInput label={t.name} required data-autofocus {...fields.text('name')} />
      <TextInput label={t.title} {...fields.text('title')} />
      <TextInput label={t.phone} type="tel" {...fields.text('phone')} />
    </FormDialog>
  );
}
