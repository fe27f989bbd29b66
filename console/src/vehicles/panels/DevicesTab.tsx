import { Button, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Choice } from '../../core/ui/Choice';
import { ConfirmDialog } from '../../core/ui/ConfirmDialog';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { useFields } from '../../core/ui/useFields';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { issueCredentials } from './credentials';
import { type Device, useBroker, useDevices } from './queries';
import { usePanelTexts } from './texts';

export function DevicesTab() {
  const t = usePanelTexts();
  const mayIssue = useCan('manageDevices');
  const units = useUnits().data;
  const dropped = useBroker().data?.dropped ?? [];
  const [adding, setAdding] = useState(false);
  const [asked, ask] = useState<{ device: Device; to: 'issue' | 'revoke' }>();
  const name = ({ kind, owner }: Device) => (kind === 'ambulance' ? nameOf(units, owner) : owner);
  const strangers = dropped.find(({ username }) => username === '');
  const revoke = ({ kind, owner }: Device) =>
    get(api.DELETE('/devices/{kind}/{owner}', { params: { path: { kind, owner } } }));
  return (
    <Page title={t.devices} actions={mayIssue && <Button onClick={() => setAdding(true)}>{t.addVehicle}</Button>}>
      {strangers && (
        <Notice>
          {t.strangers}: {strangers.messages}
        </Notice>
      )}
      <DataTable
        query={useDevices()}
        rowKey={({ username }) => username}
        searchText={(device) => `${name(device)} ${device.username} ${t.kinds[device.kind]}`}
        empty={<Empty title={t.noDevices} />}
        columns={[
          [t.name, (device) => <strong>{name(device)}</strong>],
          [t.kind, ({ kind }) => t.kinds[kind]],
          [t.username, ({ username }) => username],
          [
            t.dropped,
            ({ username }) =>
              dropped
                .filter((drop) => drop.username === username)
                .map(({ reason, messages }) => `${messages} ${t.dropReasons[reason]}`)
                .join(', '),
          ],
          [
            '',
            (device) =>
              mayIssue && (
                <>
                  <RowButton label={t.credentials} row={name(device)} onClick={() => ask({ device, to: 'issue' })} />
                  <RowButton label={t.revoke} row={name(device)} onClick={() => ask({ device, to: 'revoke' })} />
                </>
              ),
          ],
        ]}
      />
      {adding && <VehicleDialog onClose={() => setAdding(false)} />}
      {asked && (
        <ConfirmDialog
          title={`${t.credentials}: ${name(asked.device)}`}
          note={asked.to === 'issue' ? t.issueNote : undefined}
          submitLabel={t[asked.to]}
          perform={() => (asked.to === 'issue' ? issueCredentials : revoke)(asked.device)}
          onClose={() => ask(undefined)}
        />
      )}
    </Page>
  );
}

function VehicleDialog({ onClose }: { onClose: () => void }) {
  const t = usePanelTexts();
  const units = useUnits().data;
  const fields = useFields<{ kind: Device['kind']; unit: string | null; name: string }>({
    kind: 'ambulance',
    unit: null,
    name: '',
  });
  const { kind, unit, name } = fields.values;
  const issue = useAction(
    () => issueCredentials({ kind, owner: kind === 'ambulance' ? (unit ?? '') : name.trim() }),
    onClose,
  );
  const { ambulance, fire, police } = t.kinds;
  return (
    <FormDialog title={t.addVehicle} action={issue} submitLabel={t.issue} onClose={onClose}>
      <Choice label={t.kind} options={{ ambulance, fire, police }} {...fields.value('kind')} />
      {kind === 'ambulance' ? (
        <RecordSelect label={t.vehicle} records={units} {...fields.value('unit')} />
      ) : (
        <TextInput label={t.name} required {...fields.text('name')} />
      )}
      <Notice>{t.issueNote}</Notice>
    </FormDialog>
  );
}
