import { Button, Checkbox, Radio, SimpleGrid, Stack, Textarea, VisuallyHidden } from '@mantine/core';
import { type KeyboardEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useCan, useMe } from '../../core/access/session';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { useDraftFields } from '../../core/ui/drafts';
import { Notice } from '../../core/ui/Notice';
import { useOwnOpenCases } from '../callers/queries';
import { newCaseDraft, startCase } from '../cases/newCase';
import { OpenCaseSelect } from '../cases/OpenCaseSelect';
import { useCase } from '../cases/queries';
import { endCall } from './endCall';
import type { Call, Outcome } from './queries';
import { useCallTexts } from './texts';

const CASE_KEYS = { newCase: '1', transferRequest: '2', advice: '3', repeat: '4' };

/** Each key is the initial of its outcome's Turkish name. */
const NON_CASE_KEYS = {
  silent: 'S',
  wrongNumber: 'Y',
  abuse: 'K',
  hoax: 'A',
  test: 'D',
  information: 'B',
  agencyCall: 'P',
  withdrawn: 'V',
  noAnswer: 'C',
};

const KEYS: Record<Outcome, string> = { ...CASE_KEYS, ...NON_CASE_KEYS };

interface Props {
  call: Call;
  /** Calls back a line that has dropped. A desk holds one call, so the present call ends first. */
  onCallBack?: () => void;
  onClose: () => void;
}

/** One key chooses, and Enter ends. Enter alone never ends a call that has no case: it leads to the form. */
export function EndingDialog({ call, onCallBack, onClose }: Props) {
  const t = useCallTexts();
  const own = useMe().username === call.desk;
  const canOpen = useCan('editCases') && own && call.case === null;
  const opened = useCase(call.case ?? undefined).data;
  const [likely] = useOwnOpenCases(own ? call : undefined);
  const [callsBack, setCallsBack] = useState(false);
  const details = useRef<HTMLDivElement>(null);
  const fields = useDraftFields(`ending/${call.id}`, {
    outcome: null as Outcome | null,
    note: '',
    about: null as number | null,
  });
  const outcome = fields.values.outcome ?? (opened?.reason === 'transfer' ? 'transferRequest' : 'newCase');
  const about = fields.values.about ?? call.case ?? likely?.id ?? null;
  const toForm = outcome === 'newCase' && canOpen;
  const asksCase = outcome === 'repeat' || (outcome === 'newCase' && !canOpen && call.case === null);

  function close() {
    // The advice that was typed is kept. The chosen outcome is not, or a later Enter could confirm it unseen.
    fields.set({ outcome: null });
    onClose();
  }

  function goToForm() {
    close();
    startCase();
  }

  const end = useAction(async () => {
    await endCall(call.id, { outcome, note: fields.values.note, case: asksCase ? about : null, keepsForm: callsBack });
    fields.clear();
    onClose();
    if (callsBack) onCallBack?.();
  });

  function chooseByKey(event: KeyboardEvent<HTMLElement>) {
    const chosen = (Object.keys(KEYS) as Outcome[]).find((each) => KEYS[each] === event.key.toUpperCase());
    if (!chosen || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    flushSync(() => fields.set({ outcome: chosen }));
    const required = [...(details.current?.querySelectorAll<HTMLInputElement>(':required') ?? [])];
    (required.find(({ value }) => !value) ?? event.currentTarget.querySelector<HTMLElement>(':checked'))?.focus();
  }

  const listChoices = (title: string, keys: Partial<typeof KEYS>) => (
    <Stack gap={7}>
      <h3>{title}</h3>
      {(Object.keys(keys) as Outcome[]).map((each) => (
        <Radio
          key={each}
          value={each}
          aria-keyshortcuts={KEYS[each]}
          data-autofocus={each === outcome || undefined}
          label={
            <>
              <kbd aria-hidden>{KEYS[each]}</kbd> {t.outcomes[each]}
            </>
          }
        />
      ))}
    </Stack>
  );

  return (
    <FormDialog
      wide
      title={call.case ? `${t.endCall} · ${t.case} #${call.case}` : t.endCall}
      action={toForm ? { ...end, run: goToForm } : end}
      submitLabel={toForm ? t.toForm : t.endCall}
      onClose={close}
    >
      <Radio.Group
        label={<VisuallyHidden>{t.outcome}</VisuallyHidden>}
        labelProps={{ display: 'block', m: 0 }}
        value={outcome}
        onChange={(chosen) => fields.set({ outcome: chosen })}
      >
        <SimpleGrid cols={2} onKeyDown={chooseByKey}>
          {listChoices(t.withCase, CASE_KEYS)}
          {listChoices(t.withoutCase, NON_CASE_KEYS)}
        </SimpleGrid>
      </Radio.Group>
      <Stack ref={details} gap="sm">
        {asksCase && <OpenCaseSelect label={t.case} value={about} onChange={(id) => fields.set({ about: id })} />}
        {outcome === 'transferRequest' && canOpen && (
          <Notice>
            {t.transferWithoutCase}{' '}
            <Button
              variant="default"
              size="compact-xs"
              onClick={() => {
                newCaseDraft.set({ ...newCaseDraft.get(), reason: 'transfer' });
                goToForm();
              }}
            >
              {t.openTransfer}
            </Button>
          </Notice>
        )}
        {!toForm && (
          <Textarea
            label={outcome === 'advice' ? t.adviceGiven : t.note}
            required={outcome === 'advice'}
            rows={2}
            {...fields.text('note')}
          />
        )}
        {!toForm && onCallBack && call.phone && (
          <Checkbox label={t.thenCallBack} checked={callsBack} onChange={() => setCallsBack(!callsBack)} />
        )}
      </Stack>
    </FormDialog>
  );
}
