import { Button } from '@mantine/core';
import { type KeyboardEvent, useCallback, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useCan } from '../access/session';
import { CorrectionPanel } from '../cases/CorrectionPanel';
import { type Draft, toDraft } from '../cases/draft';
import { newCaseDraft, NewCasePanel } from '../cases/NewCasePanel';
import { useCase } from '../cases/queries';
import { Queue } from '../cases/Queue';
import { useCaseTexts } from '../cases/texts';
import { Boundary } from '../ui/Boundary';
import { Empty } from '../ui/Empty';
import { listRows, useShortcut } from '../ui/keyboard';
import { Panel } from '../ui/Panel';
import { ProblemNotice } from '../ui/ProblemNotice';
import { navigate, useRoute } from '../ui/route';
import { createStore, type Store } from '../ui/store';
import { CasePanel } from './CasePanel';
import classes from './dispatch.module.css';
import { DispatchMap } from './DispatchMap';
import { dispatchShortcuts } from './shortcuts';
import { useDispatchTexts } from './texts';

/** The queue, the case in hand (a new one when none is selected), the map and the units. */
export function DispatchScreen() {
  const t = useDispatchTexts();
  const cases = useCaseTexts();
  const canEdit = useCan('editCases');
  const selectedId = Number(useRoute()[1]) || undefined;
  const { data: selected, error } = useCase(selectedId);
  const [correction, setCorrection] = useState<{ id: number; original: Draft; draft: Store<Draft> }>();
  const [duplicates, setDuplicates] = useState<Record<number, number[]>>({});
  const correcting = correction?.id === selectedId ? correction : undefined;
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

  function showOpened(id: number, possibleDuplicates: number[]) {
    setDuplicates((known) => ({ ...known, [id]: possibleDuplicates }));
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
          store={correcting.draft}
          addressRef={address}
          onClose={() => show(() => setCorrection(undefined), panel)}
        />
      );
    }
    return (
      <CasePanel
        ref={panel}
        current={selected}
        possibleDuplicates={duplicates[selected.id] ?? []}
        shouldTakeFocus={shouldTakeFocus}
        onCorrect={() =>
          show(
            () =>
              setCorrection({ id: selected.id, original: toDraft(selected), draft: createStore(toDraft(selected)) }),
            address,
          )
        }
      />
    );
  }

  return (
    <div className={classes.screen} onKeyDown={leaveFieldOnEscape}>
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
      <DispatchMap selected={selected} draft={writingNew ? newCaseDraft : correcting?.draft} onSelect={select} />
    </div>
  );
}

function leaveFieldOnEscape({ key, target }: KeyboardEvent) {
  if (key === 'Escape' && target instanceof HTMLElement)
    target.closest<HTMLElement>('section:not([role=dialog])')?.focus();
}
