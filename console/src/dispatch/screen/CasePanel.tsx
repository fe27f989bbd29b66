import { Anchor, Button } from '@mantine/core';
import { type RefObject, useState } from 'react';
import { useCan, useMe } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Case } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { CaseHistory } from '../../core/journal/CaseHistory';
import { useShortcut } from '../../core/ui/keyboard';
import { KeyButton } from '../../core/ui/KeyButton';
import { Notice } from '../../core/ui/Notice';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href } from '../../core/ui/route';
import { Section } from '../../core/ui/Section';
import { CaseIncident } from '../../disaster/incidents/CaseIncident';
import { findPoint } from '../../geography/map/points';
import { EvidenceLink } from '../../records/replay/EvidenceLink';
import { CaseCalls } from '../calls/CaseCalls';
import { CaseSummary } from '../cases/CaseSummary';
import { ClosureDialog } from '../cases/ClosureDialog';
import { HandOver } from '../cases/HandOver';
import { MergeDialog } from '../cases/MergeDialog';
import { useOpenCasesNear } from '../cases/queries';
import { useCaseTexts } from '../cases/texts';
import { CaseHazards } from '../hazards/CaseHazards';
import { maySend } from '../missions/maySend';
import { MissionCard } from '../missions/MissionCard';
import { useMissions } from '../missions/queries';
import { CaseNotes } from '../notes/CaseNotes';
import { CaseNotifications } from '../partners/CaseNotifications';
import classes from './dispatch.module.css';
import { Ranking, useRanking } from './Ranking';
import { dispatchShortcuts } from './shortcuts';

interface Props {
  ref: RefObject<HTMLElement | null>;
  current: Case;
  shouldTakeFocus: () => boolean;
  onCorrect: () => void;
}

export function CasePanel({ ref, current, shouldTakeFocus, onCorrect }: Props) {
  const t = useCaseTexts();
  const canEdit = useCan('editCases');
  const canSend = maySend(useMe(), current);
  const canSeeHistory = useCan('viewJournal');
  const missions = useMissions({ case: current.id });
  const ranking = useRanking(current);
  const duplicates = useOpenCasesNear(findPoint(current)).filter(({ id }) => id < current.id);
  const [merging, setMerging] = useState(false);
  const [closing, setClosing] = useState(false);
  const reopen = useAction(() => get(api.DELETE('/cases/{id}/closure', { params: { path: { id: current.id } } })));
  const hasUnits = missions.data?.some(({ endedAt, status }) => !endedAt && status !== 'returning') ?? false;
  const open = current.status !== 'closed';

  useShortcut(dispatchShortcuts.correct, onCorrect, canEdit && open);
  useShortcut(dispatchShortcuts.close, () => setClosing(true), canEdit && open);
  useShortcut(dispatchShortcuts.step, () => {
    const buttons = [...(ref.current?.querySelectorAll<HTMLElement>('[data-next-step]') ?? [])];
    buttons[(buttons.findIndex((button) => button === document.activeElement) + 1) % buttons.length]?.focus();
  });

  const tool = (label: string, onClick: () => void, key?: string) => (
    <Button key={label} variant="default" px={8} fw={500} aria-keyshortcuts={key} onClick={onClick}>
      {label} {key && <kbd aria-hidden>{key}</kbd>}
    </Button>
  );
  const tools = open
    ? [tool(t.correct, onCorrect, 'D'), tool(t.close, () => setClosing(true), 'K')]
    : current.mergedInto === null && tool(t.reopen, () => reopen.run());

  return (
    <Panel ref={ref} title={t.case(current.id)} tools={canEdit && tools}>
      <div className={classes.case} data-status={current.status}>
        <CaseSummary current={current} />
        <HandOver current={current} shortcuts={dispatchShortcuts} />
        {current.closure && (
          <Notice>
            <strong>
              {t.statuses.closed}: {t.closures[current.closure]}
            </strong>
            <div className="typed">{current.closureNote}</div>
            {current.mergedInto !== null && (
              <>
                {t.mergedInto} <Anchor href={href('dispatch', current.mergedInto)}>{t.case(current.mergedInto)}</Anchor>
              </>
            )}
          </Notice>
        )}
        {open && duplicates.length > 0 && (
          <Notice warning>
            {t.duplicates}
            {duplicates.map(({ id, reason, address }) => (
              <Anchor key={id} href={href('dispatch', id)} display="block">
                {[`#${id}`, t.reasons[reason], address].filter(Boolean).join(' · ')}
              </Anchor>
            ))}
          </Notice>
        )}
        <ProblemNotice
          error={reopen.error ?? (missions.data ? null : missions.error) ?? (ranking.data ? null : ranking.error)}
        />
        {missions.data?.toReversed().map((mission) => (
          <MissionCard key={mission.id} mission={mission} canCancel={canSend} />
        ))}
        {open && ranking.data && (
          <Ranking
            target={current}
            ranking={ranking.data}
            canSend={canSend}
            shouldTakeFocus={shouldTakeFocus}
            onSent={() => ref.current?.focus()}
          />
        )}
        <CaseHazards caseId={current.id} shortcut={dispatchShortcuts.hazard} />
        <CaseNotes caseId={current.id} shortcut={dispatchShortcuts.note} />
        <CaseNotifications caseId={current.id} shortcut={dispatchShortcuts.notify} />
        <CaseCalls caseId={current.id} />
        <CaseIncident current={current} />
        {canEdit && open && (
          <Section
            title={t.sameEvent}
            tools={
              <KeyButton shortcut={dispatchShortcuts.merge} onClick={() => setMerging(true)}>
                {t.merge}
              </KeyButton>
            }
          />
        )}
        {Boolean(missions.data?.length) && <EvidenceLink caseId={current.id} />}
        {canSeeHistory && <CaseHistory id={current.id} missionIds={missions.data?.map(({ id }) => id) ?? []} />}
      </div>
      {closing && <ClosureDialog current={current} hasUnits={hasUnits} onClose={() => setClosing(false)} />}
      {merging && <MergeDialog duplicate={current} likely={duplicates[0]?.id} onClose={() => setMerging(false)} />}
    </Panel>
  );
}
