import { NativeSelect } from '@mantine/core';
import { api, get } from '../../core/api/client';
import type { Hospital } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useHospitalTexts } from './texts';

export function ConditionChoice({
  hospital,
  label,
}: {
  hospital: Pick<Hospital, 'id' | 'name' | 'condition'>;
  label?: string;
}) {
  const t = useHospitalTexts();
  const mark = useAction((condition: Hospital['condition']) =>
    get(api.PUT('/hospitals/{id}/condition', { params: { path: { id: hospital.id } }, body: { condition } })),
  );
  return (
    <>
      <NativeSelect
        label={label}
        aria-label={label ?? `${t.condition}: ${hospital.name}`}
        value={hospital.condition}
        data={Object.entries(t.conditions).map(([value, name]) => ({ value, label: name }))}
        onChange={(event) => mark.run(event.currentTarget.value as Hospital['condition'])}
      />
      <ProblemNotice error={mark.error} />
    </>
  );
}
