import { Anchor, Button } from '@mantine/core';
import { type RefObject, useState } from 'react';
import { useCan } from '../access/session';
import { api, get } from '../api/client';
import type { Case } from '../api/types';
import { useAction } from '../api/useAction';
import { CaseSummary } from '../cases/CaseSummary';
import { ClosureDialog } from '../cases/ClosureDialog';
import { useOpenCases } from '../cases/queries';
import { useCaseTexts } from '../cases/texts';
import { CaseHistory } from '../journal/CaseHistory';
import { findPoint } from '../map/points';
import { MissionCard } from '../missions/MissionCard';
import { useMissions } from '../missions/queries';
import { useShortcut } from '../ui/keyboard';
import { Notice } from '../ui/Notice';
import { Panel } from '../ui/Panel';
import { ProblemNotice } from '../ui/ProblemNotice';
import { href } from '../ui/route';
import classes from './dispatch.module.css';
import { Ranking, useRanking } from './Ranking';
import { dispatchShortcuts } from './shortcuts';

interface Props {
  ref: RefObject<HTMLElement | null>;
  current: Case;
  possibleDuplicates: number[];
  shouldTakeFocus: () => boolean;
  onCorrect: () => void;
}

export function CasePanel({ ref, current, possibleDuplicates, shouldTakeFocus, onCorrect }: Props) {
  const t = useCaseTexts();
  const canEdit = useCan('editCases');
  const canSendAny = useCan('dispatch');
  const canSend = (useCan('dispatchUrgent') && current.urgent) || canSendAny;
  const canSeeHistory = useCan('viewJournal');
  const missions = useMissions({ case: current.id });
  const ranking = useRanking(current);
  const duplicates = useOpenCases().data?.filter(({ id }) => possibleDuplicates.includes(id)) ?? [];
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
    : tool(t.reopen, () => reopen.run());

  return (
    <Panel ref={ref} title={t.case(current.id)} tools={canEdit && tools}>
      <div className={classes.case}>
        <CaseSummary current={current} />
        {current.closure && (
          <Notice>
            <strong>
              {t.statuses.closed}: {t.closures[current.closure]}
            </strong>
            <div className="typed">{current.closureNote}</div>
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
          <MissionCard key={mission.id} mission={mission} scene={findPoint(current)} canCancel={canSend} />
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
        {canSeeHistory && <CaseHistory id={current.id} missionIds={missions.data?.map(({ id }) => id) ?? []} />}
      </div>
      {closing && <ClosureDialog current={current} hasUnits={hasUnits} onClose={() => setClosing(false)} />}
    </Panel>
  );
}
