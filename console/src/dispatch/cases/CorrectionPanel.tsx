import { Box } from '@mantine/core';
import type { Ref } from 'react';
import { api, get } from '../../core/api/client';
import type { Case } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { Panel } from '../../core/ui/Panel';
import type { Store } from '../../core/ui/store';
import { CaseFields } from './CaseFields';
import { type Draft, toBody, toDraft } from './draft';
import { showSavedCase } from './queries';
import { useCaseTexts } from './texts';

interface Props {
  current: Case;
  /** The case as it was when the correction began. */
  original: Draft;
  store: Store<Draft>;
  addressRef: Ref<HTMLInputElement>;
  onClose: () => void;
}

export function CorrectionPanel({ current, original, store, addressRef, onClose }: Props) {
  const t = useCaseTexts();
  const latest = toDraft(current);
  const save = useAction(async () => {
    const body = { was: toBody(original), now: toBody(store.get()) };
    showSavedCase(await get(api.PATCH('/cases/{id}', { params: { path: { id: current.id } }, body })));
  }, onClose);
  return (
    <Panel title={t.case(current.id)} note={t.correcting}>
      <Box p="sm" pb={0}>
        <Form deliberate stickyButtons action={save} onCancel={onClose}>
          <CaseFields store={store} addressRef={addressRef} />
          {JSON.stringify(latest) !== JSON.stringify(original) && (
            <Notice warning>
              {t.mergedNote}
              <div className="typed muted">
                {[t.priorities[latest.priority], t.reasons[latest.reason], latest.address, latest.note, latest.phone]
                  .filter(Boolean)
                  .join(' · ')}
              </div>
            </Notice>
          )}
        </Form>
      </Box>
    </Panel>
  );
}
