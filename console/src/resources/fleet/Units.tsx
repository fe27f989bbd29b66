import { Anchor, Button, Checkbox, Group, TextInput } from '@mantine/core';
import { api, get } from '../../core/api/client';
import { randomHex } from '../../core/api/submissions';
import type { Unit } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Choice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { href } from '../../core/ui/route';
import { SecretDialog } from '../../core/ui/SecretDialog';
import { orNull, useFields } from '../../core/ui/useFields';
import { FixAge } from './FixAge';
import { nameOf, useStations, useUnits } from './queries';
import { type EditorProps, Register } from './Register';
import { NameFields } from './SiteFields';
import { useFleetTexts } from './texts';
import { useDutyReason } from './useDutyReason';

export function Units() {
  const t = useFleetTexts();
  const dutyReasonOf = useDutyReason();
  const stations = useStations().data;
  return (
    <Register
      kind="units"
      query={useUnits()}
      addLabel={t.addUnit}
      emptyTitle={t.noUnits}
      emptyHint={
        stations?.length === 0 ? <Anchor href={href('fleet', 'stations')}>{t.stationsFirst}</Anchor> : undefined
      }
      Editor={UnitEditor}
      columns={[
        [t.station, (unit) => nameOf(stations, unit.station)],
        [t.kind, (unit) => t.kinds[unit.kind] + (unit.physician ? ` · ${t.physician}` : '')],
        [t.state, (unit) => [t.statuses[unit.status], dutyReasonOf(unit)].filter(Boolean).join(': ')],
        [t.lastFix, (unit) => <FixAge time={unit.position.time} />],
      ]}
    />
  );
}

function UnitEditor({ record, onClose }: EditorProps<Unit>) {
  const t = useFleetTexts();
  const stations = useStations().data;
  const fields = useFields({
    id: record?.id ?? '',
    name: record?.name ?? '',
    station: record?.station ?? null,
    kind: record?.kind ?? 'emergency',
    physician: record?.physician ?? false,
    trackerKey: '',
  });
  const { id, station, trackerKey } = fields.values;
  const body = { ...fields.values, id: id.trim(), station: station ?? '', trackerKey: orNull(trackerKey) };
  const save = useAction(async () => {
    await get(record ? api.PUT('/units/{id}', { params: { path: { id } }, body }) : api.POST('/units', { body }));
    if (!body.trackerKey) onClose();
    return body.trackerKey;
  });

  if (save.result) {
    const url = `${location.origin}/track?id=${encodeURIComponent(save.result)}`;
    return <SecretDialog title={t.trackerUrl} explanation={t.trackerOnce} secret={url} onClose={onClose} />;
  }
  return (
    <FormDialog title={record?.name ?? t.addUnit} action={save} onClose={onClose}>
      <NameFields fields={fields} isNew={!record} />
      <RecordSelect
        label={t.station}
        records={stations}
        description={stations?.length === 0 && t.stationsFirst}
        {...fields.value('station')}
      />
      <Choice label={t.kind} options={t.kinds} {...fields.value('kind')} />
      <Checkbox label={t.physicianAboard} {...fields.check('physician')} />
      <TextInput
        label={t.trackerKey}
        description={t.trackerKeyHint}
        placeholder={record && t.trackerKeyKept}
        required={!record}
        minLength={8}
        inputContainer={(input) => (
          <Group gap="xs" wrap="nowrap" mb={4}>
            <div style={{ flex: 1 }}>{input}</div>
            <Button variant="default" size="sm" onClick={() => fields.set({ trackerKey: randomHex(12) })}>
              {t.generate}
            </Button>
          </Group>
        )}
        {...fields.text('trackerKey')}
      />
    </FormDialog>
  );
}
