import { TextInput } from '@mantine/core';
import { useMe } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { RadioChoice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { useFields } from '../../core/ui/useFields';
import { useUnits } from '../../resources/fleet/queries';
import type { Trip } from './queries';
import { useTripTexts } from './texts';

/** A crew asks for its own unit, and a desk for the one that it heard on the radio. */
export function TripDialog({ onClose }: { onClose: () => void }) {
  const t = useTripTexts();
  const { unit } = useMe();
  const units = useUnits().data;
  const fields = useFields({ unit, purpose: 'fuel' as Trip['purpose'], note: '' });
  const ask = useAction(() => get(api.POST('/trips', { body: fields.values })), onClose);
  return (
    <FormDialog title={t.trip} action={ask} submitLabel={t.ask} onClose={onClose}>
      <RadioChoice label={t.purpose} options={t.purposes} {...fields.value('purpose')} />
      {!unit && <RecordSelect label={t.unit} records={units} {...fields.value('unit')} />}
      <TextInput
        label={t.remark}
        maxLength={200}
        required={fields.values.purpose === 'other'}
        {...fields.text('note')}
      />
    </FormDialog>
  );
}
