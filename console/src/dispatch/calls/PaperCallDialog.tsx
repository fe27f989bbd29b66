import { Textarea, TextInput } from '@mantine/core';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { useCentre } from '../../core/time/centre';
import { fromWallTime } from '../../core/time/format';
import { Choice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { useDraftFields } from '../../core/ui/drafts';
import { orNull } from '../../core/ui/useFields';
import type { Outcome } from './queries';
import { useCallTexts } from './texts';

const BLANK = { phone: '', time: '', outcome: 'newCase' as Outcome, case: '', note: '' };

export function PaperCallDialog({ onClose }: { onClose: () => void }) {
  const t = useCallTexts();
  const { timeZone } = useCentre();
  const fields = useDraftFields('paperCall', BLANK);
  const { phone, time, outcome, note } = fields.values;

  function close() {
    fields.clear();
    onClose();
  }

  const enter = useAction(() => {
    const about = Number(fields.values.case) || null;
    const body = { phone: orNull(phone), time: fromWallTime(time, timeZone), outcome, case: about, note: orNull(note) };
    return get(api.POST('/calls', { body }));
  }, close);

  return (
    <FormDialog title={t.fromPaper} action={enter} onClose={close}>
      <TextInput label={t.time} type="datetime-local" required data-autofocus {...fields.text('time')} />
      <TextInput label={t.number} type="tel" {...fields.text('phone')} />
      <Choice label={t.outcome} options={t.outcomes} {...fields.value('outcome')} />
      <TextInput
        label={t.caseNumber}
        type="number"
        min={1}
        required={outcome === 'newCase' || outcome === 'repeat'}
        {...fields.text('case')}
      />
      <Textarea label={t.note} rows={2} {...fields.text('note')} />
    </FormDialog>
  );
}
