import { Box } from '@mantine/core';
import { type RefObject, useState } from 'react';
import { api, get } from '../api/client';
import { useAction } from '../api/useAction';
import { useCentre } from '../time/centre';
import { nowMs } from '../time/clock';
import { findInstant } from '../time/format';
import { Form } from '../ui/Form';
import { Notice } from '../ui/Notice';
import { Panel } from '../ui/Panel';
import { createStore } from '../ui/store';
import { CaseFields } from './CaseFields';
import { BLANK_DRAFT, toBody } from './draft';
import { rememberCase } from './queries';
import { useCaseTexts } from './texts';

/** Outlives the panel, so that a call taker can look at another case or screen in the middle of a call. */
export const newCaseDraft = createStore(BLANK_DRAFT);

interface Props {
  addressRef: RefObject<HTMLInputElement | null>;
  onOpened: (id: number, possibleDuplicates: number[]) => void;
}

export function NewCasePanel({ addressRef, onOpened }: Props) {
  const t = useCaseTexts();
  const { timeZone } = useCentre();
  const [blank, setBlank] = useState(false);

  const open = useAction(async () => {
    const draft = newCaseDraft.get();
    const body = { ...toBody(draft), time: findInstant(draft.time, nowMs(), timeZone) };
    const isBlank = !draft.pin && !body.address && !body.note;
    setBlank(isBlank);
    if (isBlank) return;
    const { possibleDuplicates, ...opened } = await get(api.POST('/cases', { body }));
    newCaseDraft.set(BLANK_DRAFT);
    rememberCase(opened);
    onOpened(opened.id, possibleDuplicates);
  });

  return (
    <Panel title={t.newCase}>
      <Box p="sm">
        <Form
          deliberate
          action={open}
          submitLabel={
            <>
              {t.open} <kbd aria-hidden>Ctrl+Enter</kbd>
            </>
          }
          cancelLabel={t.clear}
          onCancel={() => {
            newCaseDraft.set(BLANK_DRAFT);
            addressRef.current?.focus();
          }}
        >
          <CaseFields store={newCaseDraft} addressRef={addressRef} withTime />
          {blank && <Notice warning>{t.needsSomething}</Notice>}
        </Form>
      </Box>
    </Panel>
  );
}
