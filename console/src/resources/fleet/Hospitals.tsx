import { Checkbox, Group, TextInput } from '@mantine/core';
import { api, get } from '../../core/api/client';
import type { Hospital } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { useCommonTexts } from '../../core/ui/texts';
import { useFields } from '../../core/ui/useFields';
import { useHospitals } from './queries';
import { type EditorProps, Register } from './Register';
import { NameFields, PlaceFields, toSite, toSiteValues } from './SiteFields';
import { useFleetTexts } from './texts';

const splitList = (text: string) =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

export function Hospitals() {
  const t = useFleetTexts();
  const common = useCommonTexts();
  const unknown = <span className="muted">{t.unknown}</span>;
  return (
    <Register
      kind="hospitals"
      query={useHospitals()}
      addLabel={t.addHospital}
      emptyTitle={t.noHospitals}
      Editor={HospitalEditor}
      columns={[
        [t.emergency, (hospital) => (hospital.emergency ? common.yes : common.no)],
        [t.beds, (hospital) => hospital.beds ?? unknown],
        [t.specialties, (hospital) => hospital.specialties.join(', ')],
        [t.equipment, (hospital) => hospital.equipment.join(', ')],
      ]}
    />
  );
}

function HospitalEditor({ record, onClose }: EditorProps<Hospital>) {
  const t = useFleetTexts();
  const fields = useFields({
    ...toSiteValues(record),
    beds: String(record?.beds ?? ''),
    emergency: record?.emergency ?? true,
    specialties: record?.specialties.join(', ') ?? '',
    equipment: record?.equipment.join(', ') ?? '',
  });
  const { beds, emergency, specialties, equipment } = fields.values;
  const body = {
    ...toSite(fields.values),
    beds: beds ? Number(beds) : null,
    emergency,
    specialties: splitList(specialties),
    equipment: splitList(equipment),
  };
  const save = useAction(
    () =>
      get(
        record
          ? api.PUT('/hospitals/{id}', { params: { path: { id: record.id } }, body })
          : api.POST('/hospitals', { body }),
      ),
    onClose,
  );
  return (
    <FormDialog title={record?.name ?? t.addHospital} action={save} onClose={onClose} wide>
      <NameFields fields={fields} isNew={!record} />
      <PlaceFields fields={fields} />
      <Group gap="sm" wrap="nowrap">
        <TextInput label={t.beds} w={90} type="number" min={0} {...fields.text('beds')} />
        <TextInput label={t.specialties} placeholder={t.listHint} flex={1} {...fields.text('specialties')} />
        <TextInput label={t.equipment} placeholder={t.listHint} flex={1} {...fields.text('equipment')} />
      </Group>
      <Checkbox label={t.emergency} {...fields.check('emergency')} />
    </FormDialog>
  );
}
