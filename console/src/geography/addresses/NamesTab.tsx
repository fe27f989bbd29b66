import { Box, Button, TextInput } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { LocalName } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { ImportButton } from '../../core/imports/ImportDialog';
import { Choice } from '../../core/ui/Choice';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useCommonTexts } from '../../core/ui/texts';
import { useFields } from '../../core/ui/useFields';
import { MapView } from '../map/MapView';
import { Pin } from '../map/Marker';
import { formatPoint } from '../map/points';
import { AddressInput } from './AddressInput';
import { useLocalNames } from './queries';
import { useAddressTexts } from './texts';
import { usePlaceChoice } from './usePlaceChoice';

export function NamesTab() {
  const t = useAddressTexts();
  const common = useCommonTexts();
  const canEdit = useCan('markMap');
  const canImport = useCan('editFleet');
  const [editing, setEditing] = useState<{ record?: LocalName }>();
  const remove = useAction((id: string) => get(api.DELETE('/map/names/{id}', { params: { path: { id } } })));
  return (
    <Page title={t.names}>
      <ProblemNotice error={remove.error} />
      <DataTable
        query={useLocalNames()}
        rowKey={({ id }) => id}
        searchText={({ name, street }) => `${name} ${street ?? ''}`}
        empty={<Empty title={t.noNames}>{t.namesNote}</Empty>}
        columns={[
          [t.name, ({ name }) => <strong>{name}</strong>],
          [t.nameKind, ({ street }) => (street ? t.otherNameOf(street) : t.nameKinds.landmark)],
          [t.kinds.coordinates, formatPoint],
          [
            '',
            (record) =>
              canEdit && (
                <>
                  <RowButton label={common.edit} row={record.name} onClick={() => setEditing({ record })} />
                  <RowButton label={t.remove} row={record.name} onClick={() => remove.run(record.id)} />
                </>
              ),
          ],
        ]}
        toolbar={
          <>
            {canImport && <ImportButton kind="names" title={t.names} />}
            {canEdit && (
              <Button leftSection={<IconPlus size={15} />} onClick={() => setEditing({})}>
                {t.addName}
              </Button>
            )}
          </>
        }
      />
      {editing && <NameEditor record={editing.record} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}

function NameEditor({ record, onClose }: { record?: LocalName; onClose: () => void }) {
  const t = useAddressTexts();
  const fields = useFields<{ name: string; kind: keyof typeof t.nameKinds }>({
    name: record?.name ?? '',
    kind: record?.street ? 'street' : 'landmark',
  });
  const place = usePlaceChoice(
    record && { text: record.street ?? formatPoint(record), point: record, street: record.street },
  );
  const { point } = place;
  const street = fields.values.kind === 'street' ? place.street : null;
  const lacksStreet = fields.values.kind === 'street' && !street;
  const save = useAction(async () => {
    if (!point || lacksStreet) return;
    const body = { name: fields.values.name, lat: point.lat, lon: point.lon, street };
    await get(
      record
        ? api.PUT('/map/names/{id}', { params: { path: { id: record.id } }, body })
        : api.POST('/map/names', { body }),
    );
    onClose();
  });
  return (
    <FormDialog title={record?.name ?? t.addName} action={save} onClose={onClose} wide>
      <TextInput label={t.name} required data-autofocus {...fields.text('name')} />
      <Choice label={t.nameKind} options={t.nameKinds} {...fields.value('kind')} />
      <AddressInput {...place.input} />
      <Box h={260} bd="1px solid var(--line)">
        <MapView onPick={place.click}>
          {point && <Pin lat={point.lat} lon={point.lon} clicked={place.clicked ?? false} />}
        </MapView>
      </Box>
      {!point && <Notice>{t.choosePlace}</Notice>}
      {point && lacksStreet && <Notice warning>{t.noStreet}</Notice>}
      {street && <Notice>{t.otherNameOf(street)}</Notice>}
    </FormDialog>
  );
}
