import { Paper } from '@mantine/core';
import { api, get } from '../../core/api/client';
import type { Candidate, Case } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Dialog } from '../../core/ui/Dialog';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { useUnits } from '../../resources/fleet/queries';
import { CaseSummary } from '../cases/CaseSummary';
import { useCase } from '../cases/queries';
import { useDispatchTexts } from './texts';

interface Props {
  target: Case;
  candidate: Candidate;
  onDiverted: () => void;
  onClose: () => void;
}

export function DivertDialog({ target, candidate, onDiverted, onClose }: Props) {
  const t = useDispatchTexts();
  const left = useCase(candidate.case ?? undefined).data;
  const presentCase = useUnits().data?.find(({ id }) => id === candidate.unit)?.case;
  const divert = useAction(
    () =>
      get(
        api.POST('/cases/{id}/missions', {
          params: { path: { id: target.id } },
          body: { unit: candidate.unit, divert: true },
        }),
      ),
    () => {
      onClose();
      onDiverted();
    },
  );
  return (
    <Dialog title={t.divertTitle(candidate.name)} onClose={onClose}>
      {presentCase !== candidate.case && !divert.pending ? (
        <Notice warning>{t.divertMoved}</Notice>
      ) : (
        left && (
          <Form action={divert} submitLabel={t.divert} onCancel={onClose}>
            {t.divertNote(left.id, target.id)}
            <Paper withBorder p="sm">
              <CaseSummary current={left} />
            </Paper>
          </Form>
        )
      )}
    </Dialog>
  );
}
