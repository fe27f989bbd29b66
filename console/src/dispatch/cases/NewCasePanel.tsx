import { Box, Button } from '@mantine/core';
import { type RefObject, useEffect, useState } from 'react';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { useCentre } from '../../core/time/centre';
import { nowMs } from '../../core/time/clock';
import { EarlierTimeInput } from '../../core/time/EarlierTimeInput';
import { findInstant } from '../../core/time/format';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { Panel } from '../../core/ui/Panel';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { useStore } from '../../core/ui/store';
import { bindFields } from '../../core/ui/useFields';
import { useUnits } from '../../resources/fleet/queries';
import { getAvailability } from '../../resources/fleet/unitState';
import { type Call, useLiveCalls, useTalkingCall } from '../calls/queries';
import { CaseFields } from './CaseFields';
import { followCall, toBody, withCall } from './draft';
import { newCaseDraft } from './newCase';
import { OpenCaseOffers } from './OpenCaseOffers';
import { showSavedCase, useOpenCasesNear } from './queries';
import { useCaseTexts } from './texts';

interface Props {
  addressRef: RefObject<HTMLInputElement | null>;
  onOpened: (id: number) => void;
}

/** The call that a new case would come by: the one in hand, unless it has its case already. */
function useCaselessCall(): Call | undefined {
  const talking = useTalkingCall();
  const call = talking?.case === null ? talking : undefined;
  const draft = useStore(newCaseDraft);
  const known = useLiveCalls().isSuccess;
  useEffect(() => {
    const followed = followCall(newCaseDraft.get(), call);
    if (known && followed !== newCaseDraft.get()) newCaseDraft.set(followed);
  }, [draft, call, known]);
  return call;
}

export function NewCasePanel({ addressRef, onOpened }: Props) {
  const t = useCaseTexts();
  const { timeZone } = useCentre();
  const [blank, setBlank] = useState(false);
  const call = useCaselessCall();
  const draft = useStore(newCaseDraft);
  const fields = bindFields(draft, newCaseDraft.set);
  const nearby = useOpenCasesNear(draft.pin);
  const free = useUnits().data?.filter(({ id, status }) => getAvailability(status) === 'free' || id === draft.metBy);

  const open = useAction(async () => {
    const typed = newCaseDraft.get();
    const time = findInstant(typed.time, nowMs(), timeZone);
    const body = { ...toBody(typed), time, call: typed.call?.id, metBy: typed.metBy };
    const isBlank = !typed.pin && !body.address && !body.note && !body.metBy;
    setBlank(isBlank);
    if (isBlank) return;
    const opened = await get(api.POST('/cases', { body }));
    newCaseDraft.clear();
    showSavedCase(opened);
    onOpened(opened.id);
  });

  return (
    <Panel title={t.newCase} note={draft.call && (draft.call.id === call?.id ? t.ofThisCall : t.ofEarlierCall)}>
      <Box p="sm" pb={0}>
        <Form
          deliberate
          stickyButtons
          action={open}
          submitLabel={
            <>
              {t.open} <kbd aria-hidden>Ctrl+Enter</kbd>
            </>
          }
          cancelLabel={t.clear}
          onCancel={() => {
            newCaseDraft.clear();
            addressRef.current?.focus();
          }}
        >
          {call && draft.call?.id !== call.id && (
            <Notice warning>
              {t.begunEarlier}{' '}
              <Button variant="default" size="compact-xs" onClick={() => newCaseDraft.set(withCall(draft, call))}>
                {t.useForThisCall}
              </Button>
            </Notice>
          )}
          <CaseFields
            store={newCaseDraft}
            addressRef={addressRef}
            afterPlace={<OpenCaseOffers title={t.duplicates} cases={nearby} />}
            besidePhone={<EarlierTimeInput label={t.callTime} w={100} {...fields.text('time')} />}
          />
          <RecordSelect
            label={t.metBy}
            placeholder={t.metByHint}
            required={false}
            clearable
            records={free}
            {...fields.value('metBy')}
          />
          {blank && <Notice warning>{t.needsSomething}</Notice>}
        </Form>
      </Box>
    </Panel>
  );
}
