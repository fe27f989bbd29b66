import { Anchor, Button, Group, Stack } from '@mantine/core';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { api, get } from '../../core/api/client';
import { Problem } from '../../core/api/problem';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { findRefusedField } from '../../core/ui/refusals';
import { href, navigate } from '../../core/ui/route';
import { useCommonTexts } from '../../core/ui/texts';
import { findFaults } from './faults';
import { FormFields } from './FormFields';
import { MissionForms } from './FormLinks';
import classes from './forms.module.css';
import { type Content, showSavedSheet, type Sheet, useSheet } from './queries';
import { PrintLink, SheetFacts, SheetMarks } from './SheetFacts';
import { useFormTexts } from './texts';
import { useFormDraft } from './useFormDraft';
import { useFormWords } from './words';

type Screen = 'records' | 'crew';

/** One patient's form, to fill in, correct and close. `screen` is the one that it is shown on. */
export function FormEditor({ id, screen }: { id: number; screen: Screen }) {
  const t = useFormTexts();
  const common = useCommonTexts();
  const { data: sheet, error, refetch, isFetching } = useSheet(id);
  const actions = (
    <>
      <Button variant="default" aria-busy={isFetching} onClick={() => void refetch()}>
        {t.reread}
      </Button>
      <Anchor href={href(screen)}>{t.back}</Anchor>
    </>
  );
  if (sheet) return <Editor key={id} sheet={sheet} screen={screen} actions={actions} readError={error} />;
  return (
    <Page title={t.form} actions={actions}>
      {error ? <ProblemNotice error={error} /> : <Empty title={common.loading} />}
    </Page>
  );
}

/** The field that a form cannot be closed without. */
function findNeededField(error: Error | null) {
  const code = error instanceof Problem ? error.body.code : undefined;
  return code === 'outcomeNeeded' ? 'outcome' : code === 'policeReportNeeded' ? 'policeReportedAt' : undefined;
}

interface Props {
  sheet: Sheet;
  screen: Screen;
  actions: ReactNode;
  readError: Error | null;
}

function Editor({ sheet, screen, actions, readError }: Props) {
  const t = useFormTexts();
  const common = useCommonTexts();
  const words = useFormWords();
  const draft = useFormDraft(sheet);
  const page = useRef<HTMLDivElement>(null);
  const [stops, setStops] = useState(0);
  const [asking, setAsking] = useState<'addPatient' | 'discard'>();
  const faults = findFaults(draft.fields.values);

  const submit = useAction(async (then: 'stay' | 'close' | 'addPatient') => {
    setAsking(undefined);
    setStops(faults.size > 0 ? stops + 1 : 0);
    if (faults.size > 0) return;
    await draft.save();
    if (then === 'close')
      showSavedSheet(await get(api.PUT('/forms/{id}/closure', { params: { path: { id: sheet.id } } })));
    if (then === 'addPatient') navigate(screen, 'forms', await draft.addPatient());
  });

  useEffect(() => {
    if (stops > 0 || submit.error) page.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [stops, submit.error]);

  const refused = findRefusedField(submit.error);
  const needed = findNeededField(submit.error);
  function errorAt(field: string) {
    const fault = faults.get(field);
    if (fault && (fault.certain || stops > 0)) {
      return 'least' in fault ? t.faults[fault.kind](fault.least, fault.most) : t.faults[fault.kind];
    }
    if (field === needed && !sheet.content[needed] && draft.state !== 'unsaved') return t.faults.needed;
    return field === refused ? t.faults.refused : undefined;
  }

  const labelOf = (field: string): string | undefined => words.fields[field.split('.')[0] as keyof Content];
  const toMend = new Set([...(stops > 0 ? faults.keys() : []), refused ?? ''].flatMap((field) => labelOf(field) ?? []));

  function saveOnCtrlEnter({ key, ctrlKey, metaKey }: KeyboardEvent) {
    if (key === 'Enter' && (ctrlKey || metaKey) && !asking) submit.run('stay');
  }

  function confirm() {
    if (asking === 'addPatient') submit.run(asking);
    else draft.discard();
    setAsking(undefined);
  }

  const offer = (label: string, onClick: () => void) => (
    <Button variant="default" size="sm" onClick={onClick}>
      {label}
    </Button>
  );

  return (
    <div ref={page} className={classes.editor} onKeyDown={saveOnCtrlEnter}>
      <Page title={`${t.form} ${sheet.protocolNumber}`} actions={actions}>
        <Group gap="4px 16px">
          <SheetMarks sheet={sheet} />
          <MissionForms caseId={sheet.case} mission={sheet.mission} current={sheet.id} />
        </Group>
        <ProblemNotice error={readError} />
        {sheet.closedAt && <Notice>{t.closedNote}</Notice>}
        <div className={classes.columns}>
          <form autoComplete="off" onSubmit={(event) => event.preventDefault()}>
            <FormFields sheet={sheet} fields={draft.fields} errorAt={errorAt} />
            <Group gap="xs">
              {offer(t.addPatient, () => setAsking('addPatient'))}
              {draft.state === 'unsaved' && offer(t.discard, () => setAsking('discard'))}
            </Group>
          </form>
          <Stack gap="sm">
            <SheetFacts sheet={sheet} />
          </Stack>
        </div>
      </Page>
      <footer>
        {toMend.size > 0 && (
          <Notice warning>
            <strong>
              {t.mend}: {[...toMend].join(', ')}
            </strong>
          </Notice>
        )}
        {!labelOf(refused ?? '') && <ProblemNotice error={submit.error} />}
        <Group gap="xs">
          <Button
            size="sm"
            aria-keyshortcuts="Control+Enter"
            aria-busy={submit.pending}
            onClick={() => submit.run('stay')}
          >
            {common.save} <kbd aria-hidden>Ctrl+Enter</kbd>
          </Button>
          {!sheet.closedAt && offer(t.close, () => submit.run('close'))}
          {/* The printed page would lack whatever is not saved. */}
          {draft.state !== 'unsaved' && <PrintLink sheet={sheet} />}
          <strong role="status">{draft.state && t[draft.state]}</strong>
        </Group>
      </footer>
      {asking && (
        <FormDialog
          title={t[asking]}
          submitLabel={t[asking]}
          action={{ run: confirm, pending: false, error: null }}
          onClose={() => setAsking(undefined)}
        >
          {t[`${asking}Note`]}
        </FormDialog>
      )}
    </div>
  );
}
