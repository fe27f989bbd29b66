import { Paper } from '@mantine/core';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Case } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { Notice } from '../../core/ui/Notice';
import { navigate } from '../../core/ui/route';
import { CaseSummary } from './CaseSummary';
import { OpenCaseSelect } from './OpenCaseSelect';
import { showSavedCase, useOpenCases } from './queries';
import { useCaseTexts } from './texts';

interface Props {
  duplicate: Case;
  likely: number | undefined;
  onClose: () => void;
}

export function MergeDialog({ duplicate, likely, onClose }: Props) {
  const t = useCaseTexts();
  const [into, setInto] = useState(likely ?? null);
  const survivor = useOpenCases().data?.find(({ id }) => id === into);
  const merge = useAction(
    () => get(api.POST('/cases/{id}/merger', { params: { path: { id: duplicate.id } }, body: { into: into ?? 0 } })),
    (merged) => {
      showSavedCase(merged);
      navigate('dispatch', merged.id);
    },
  );
  return (
    <FormDialog title={`${t.merge} · ${t.case(duplicate.id)}`} action={merge} submitLabel={t.merge} onClose={onClose}>
      <OpenCaseSelect label={t.mergeInto} except={duplicate.id} value={into} onChange={setInto} />
      {survivor && (
        <Paper withBorder p="xs">
          <CaseSummary current={survivor} />
        </Paper>
      )}
      <Notice>{t.mergeNote(duplicate.id)}</Notice>
    </FormDialog>
  );
}
