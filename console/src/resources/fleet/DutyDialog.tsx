import { TextInput } from '@mantine/core';
import { api, get } from '../../core/api/client';
import type { Unit } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { RadioChoice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { Notice } from '../../core/ui/Notice';
import { useFields } from '../../core/ui/useFields';
import { useFleetTexts } from './texts';
import { getAvailability } from './unitState';

export function DutyDialog({ unit, onClose }: { unit: Unit; onClose: () => void }) {
  const t = useFleetTexts();
  const fields = useFields(
    // A trip is begun only by approving it. Here it can be ended.
    unit.duty === 'onTrip'
      ? { duty: 'onDuty' as const, reason: '' }
      : { duty: unit.duty, reason: unit.dutyReason ?? '' },
  );
  const { duty, reason } = fields.values;
  const body = { duty, reason: duty === 'onDuty' ? null : reason };
  const save = useAction(() => get(api.PUT('/units/{id}/duty', { params: { path: { id: unit.id } }, body })), onClose);
  return (
    <FormDialog title={unit.name} action={save} onClose={onClose}>
      <RadioChoice label={t.changeDuty} options={t.duties} {...fields.value('duty')} />
      {duty !== 'onDuty' && <TextInput label={t.reason} required {...fields.text('reason')} />}
      {duty === 'brokenDown' && getAvailability(unit.status) === 'busy' && <Notice>{t.breakdownNote}</Notice>}
    </FormDialog>
  );
}
