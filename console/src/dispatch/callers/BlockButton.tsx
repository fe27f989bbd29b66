import { Button, Checkbox, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { usePolicy } from '../../core/policy/queries';
import { FormDialog } from '../../core/ui/Dialog';
import { Notice } from '../../core/ui/Notice';
import { useFields } from '../../core/ui/useFields';
import { formatPhone } from './phones';
import { useCallerTexts } from './texts';

const LEAST_MINUTES = 5;
const DESK_MINUTES = 60;

export function BlockButton({ phone }: { phone: string }) {
  const t = useCallerTexts();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="default" size="compact-xs" data-row onClick={() => setOpen(true)}>
        {t.block}
      </Button>
      {open && <BlockDialog phone={phone} onClose={() => setOpen(false)} />}
    </>
  );
}

function BlockDialog({ phone, onClose }: { phone: string; onClose: () => void }) {
  const t = useCallerTexts();
  const forLong = useCan('blockForLong');
  const diverted = Boolean(usePolicy().data?.blockedMessageUri);
  const fields = useFields({ reason: '', minutes: '15', forGood: false });
  const { reason, minutes, forGood } = fields.values;
  const body = { reason, forGood, minutes: forGood ? null : Number(minutes) };
  const block = useAction(
    () => get(api.POST('/callers/{phone}/blocks', { params: { path: { phone } }, body })),
    onClose,
  );
  return (
    <FormDialog title={`${t.block}: ${formatPhone(phone)}`} action={block} submitLabel={t.block} onClose={onClose}>
      <TextInput label={t.reason} required data-autofocus {...fields.text('reason')} />
      <TextInput
        label={t.minutes}
        description={forLong ? `≥ ${LEAST_MINUTES}` : `${LEAST_MINUTES}–${DESK_MINUTES}`}
        type="number"
        required
        min={LEAST_MINUTES}
        max={forLong ? undefined : DESK_MINUTES}
        disabled={forGood}
        {...fields.text('minutes')}
      />
      {forLong && <Checkbox label={t.forGood} {...fields.check('forGood')} />}
      <Notice warning={diverted}>{diverted ? t.sentToMessage : t.queuedLast}</Notice>
    </FormDialog>
  );
}
