import { Button } from '@mantine/core';
import { type KeyboardEvent, useCallback, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useCan } from '../../core/access/session';
import { Boundary } from '../../core/ui/Boundary';
import { Empty } from '../../core/ui/Empty';
import { listRows, useShortcut } from '../../core/ui/keyboard';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { navigate, useRoute } from '../../core/ui/route';
import { useStore } from '../../core/ui/store';
import { CallPanel } from '../calls/CallPanel';
import { useCallInHand } from '../calls/queries';
import { CorrectionPanel } from '../cases/CorrectionPanel';
import { beginCorrection, endCorrection, useCorrection } from '../cases/corrections';
import { newCaseFocusWanted, newCaseDraft } from '../cases/newCase';
import { NewCasePanel } from '../cases/NewCasePanel';
import { useCase } from '../cases/queries';
import { Queue } from '../cases/Queue';
import { useCaseTexts } from '../cases/texts';
import { CasePanel } from './CasePanel';
import classes from './dispatch.module.css';
import { DispatchMap } from './DispatchMap';
import { dispatchShortcuts } from './shortcuts';
import { useDispatchTexts } from './texts';

/** The queue, the case in hand (a new one when none is selected), the call in hand, the map and the units. */
export function DispatchScreen() {
  const t = useDispatchTexts();
  const cases = useCaseTexts();
  const canEdit = useCan('editCases');
  const selectedId = Number(useRoute()[1]) || undefined;
  const { data: selected, error } = useCase(selectedId);
  const correcting = useCorrection(selectedId);
  const call = useCallInHand();
  const callsCase = useCase(call?.case ?? undefined).data;
  const writingNew = canEdit && selectedId === undefined;

  const queue = useRef<HTMLElement>(null);
  const panel = useRef<HTMLElement>(null);
  const address = useRef<HTMLInputElement>(null);
  const justOpened = useRef(false);

  const select = (id: number) => navigate('dispatch', id);

  function show(change: () => void, focusTarget: { current: HTMLElement | null }) {
    flushSync(change);
    focusTarget.current?.focus();
  }

  const startCase = () => show(() => navigate('dispatch'), address);

  // The form takes the focus only after any dialog that asked for it has closed and given the focus back.
  const wanted = useStore(newCaseFocusWanted);
  useEffect(() => {
    if (!wanted) return;
    newCaseFocusWanted.set(false);
    address.current?.focus();
  }, [wanted]);

  /** A place that the caller confirms goes to the call's case as a correction, or else to the new one. */
  function getFormOfCall() {
    if (!callsCase) {
      startCase();
      return newCaseDraft;
    }
    const form = beginCorrection(callsCase);
    show(() => select(callsCase.id), address);
    return form;
  }

  function showOpened(id: number) {
    // The answer may come after the user has turned to something else.
    if (!address.current) return;
    justOpened.current = true;
    show(() => select(id), panel);
  }

  // The first unit is offered to the keyboard only if the user has done nothing since opening the case.
  const shouldTakeFocus = useCallback(() => {
    const wanted = justOpened.current && document.activeElement === panel.current;
    justOpened.current = false;
    return wanted;
  }, []);

  useShortcut(dispatchShortcuts.newCase, startCase, canEdit);
  useShortcut(dispatchShortcuts.queue, () => {
    const rows = listRows(queue.current);
    (rows.find((row) => row.ariaCurrent === 'true') ?? rows[0] ?? queue.current)?.focus();
  });

  function renderCase() {
    if (writingNew) return <NewCasePanel addressRef={address} onOpened={showOpened} />;
    if (!selected) {
      return (
        <Panel title={t.details}>{selectedId ? <ProblemNotice error={error} /> : <Empty title={t.selectCase} />}</Panel>
      );
    }
    if (correcting) {
      return (
        <CorrectionPanel
          current={selected}
          original={correcting.original}
          store={correcting.store}
          addressRef={address}
          onClose={() => show(() => endCorrection(selected.id), panel)}
        />
      );
    }
    return (
      <CasePanel
        ref={panel}
        current={selected}
        shouldTakeFocus={shouldTakeFocus}
        onCorrect={() => show(() => beginCorrection(selected), address)}
      />
    );
  }

  return (
    <div className={classes.screen} data-call={call && ''} onKeyDown={leaveFieldOnEscape}>
      <Queue
        ref={queue}
        selected={selected}
        onSelect={select}
        tools={
          canEdit && (
            <Button aria-keyshortcuts="F2" onClick={startCase}>
              {cases.newCase} <kbd aria-hidden>F2</kbd>
            </Button>
          )
        }
      />
      <Boundary key={selectedId}>{renderCase()}</Boundary>
      {call && (
        <Boundary key={`call ${call.id}`}>
          <CallPanel call={call} getForm={canEdit ? getFormOfCall : undefined} />
        </Boundary>
      )}
      <DispatchMap selected={selected} draft={writingNew ? newCaseDraft : correcting?.store} onSelect={select} />
    </div>
  );
}

function leaveFieldOnEscape({ key, target }: KeyboardEvent) {
  if (key === 'Escape' && target instanceof HTMLElement)
    target.closest<HTMLElement>('section:not([role=dialog])')?.focus();
}
