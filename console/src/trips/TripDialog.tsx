import { TextInput } from '@mantine/core';
import { useMe } from '../access/session';
import { api, get } from '../api/client';
import { useAction } from '../api/useAction';
import { useUnits } from '../fleet/queries';
import { RadioChoice } from '../ui/Choice';
import { FormDialog } from '../ui/Dialog';
import { RecordSelect } from '../ui/RecordSelect';
import { useFields } from '../ui/useFields';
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
