import { TextInput } from '@mantine/core';
import { api, get } from '../../core/api/client';
import type { Case, Closure } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { RadioChoice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { Notice } from '../../core/ui/Notice';
import { orNull, useFields } from '../../core/ui/useFields';
import { useCaseTexts } from './texts';

interface Props {
  current: Case;
  /** A case that lost one unit waits for another, though others may still be on it. */
  hasUnits: boolean;
  onClose: () => void;
}

export function ClosureDialog({ current, hasUnits, onClose }: Props) {
  const t = useCaseTexts();
  const fields = useFields<{ closure: Closure; note: string }>({
    closure: hasUnits ? 'completed' : 'cancelledByCaller',
    note: '',
  });
  const body = { closure: fields.values.closure, note: orNull(fields.values.note) };
  const close = useAction(
    () => get(api.POST('/cases/{id}/closure', { params: { path: { id: current.id } }, body })),
    onClose,
  );
  return (
    <FormDialog
      title={`${t.case(current.id)} · ${t.reasons[current.reason]}`}
      action={close}
      submitLabel={t.close}
      onClose={onClose}
    >
      <RadioChoice label={t.closure} options={t.closures} {...fields.value('closure')} />
      <TextInput label={t.note} {...fields.text('note')} />
      {hasUnits && <Notice>{t.closureReleases}</Notice>}
    </FormDialog>
  );
}
