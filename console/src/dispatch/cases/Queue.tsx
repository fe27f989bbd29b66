import { Button } from '@mantine/core';
import { IconChevronDown, IconChevronRight, IconMapPinOff } from '@tabler/icons-react';
import { type ReactNode, type Ref, useState } from 'react';
import { useMe } from '../../core/access/session';
import type { Case, Unit } from '../../core/api/types';
import { Time } from '../../core/time/Time';
import { Empty } from '../../core/ui/Empty';
import { moveAmongRows } from '../../core/ui/keyboard';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Tag } from '../../core/ui/Tag';
import { findPoint, formatPoint } from '../../geography/map/points';
import { useUnits } from '../../resources/fleet/queries';
import { useFleetTexts } from '../../resources/fleet/texts';
import { UnitTimer, WaitTimer } from '../alarms/Timers';
import { HazardMarks } from '../hazards/HazardList';
import classes from './cases.module.css';
import { PriorityMark } from './PriorityMark';
import { useOpenCases, useRecentlyClosedCases } from './queries';
import { useCaseTexts } from './texts';

interface Props {
  ref: Ref<HTMLElement>;
  selected: Case | undefined;
  onSelect: (id: number) => void;
  tools: ReactNode;
}

export function Queue({ ref, selected, onSelect, tools }: Props) {
  const t = useCaseTexts();
  const units = useUnits().data ?? [];
  const open = useOpenCases();
  const [showsClosed, setShowsClosed] = useState(false);
  const closed = useRecentlyClosedCases(showsClosed).data;

  // The selected case stays listed when it closes, and no case is listed twice while the lists catch up with each other.
  const known = [...(open.data ?? []), ...((showsClosed && closed) || []), ...(selected ? [selected] : [])];
  const cases = [...new Map(known.map((each) => [each.id, each])).values()];

  const listRows = (status: Case['status']) =>
    cases
      .filter((each) => each.status === status)
      .map((each) => (
        <QueueRow
          key={each.id}
          current={each}
          units={units.filter((unit) => unit.case === each.id && unit.status !== 'returning')}
          selected={each.id === selected?.id}
          onSelect={onSelect}
        />
      ));

  const listGroup = (status: Case['status']) => {
    const rows = listRows(status);
    const heading = (
      <h3 key={status} className={classes.group}>
        {t.statuses[status]} <span>{rows.length}</span>
      </h3>
    );
    return open.data?.length ? [heading, ...rows] : rows;
  };

  return (
    <Panel ref={ref} title={t.cases} tools={tools} onKeyDown={moveAmongRows}>
      <ProblemNotice error={open.data ? null : open.error} />
      {open.data?.length === 0 && <Empty title={t.queueEmpty}>{t.queueEmptyNote}</Empty>}
      {/* One flat list, so that a row keeps the focus when it moves to another group. */}
      {[
        ...listGroup('waiting'),
        ...listGroup('active'),
        <Button
          key="closed"
          variant="subtle"
          className={classes.closedToggle}
          aria-expanded={showsClosed}
          leftSection={showsClosed ? <IconChevronDown size={14} /> : <IconChevronRight size={14} />}
          onClick={() => setShowsClosed(!showsClosed)}
        >
          {t.recentlyClosed}
        </Button>,
        ...listRows('closed'),
      ]}
      {showsClosed && closed?.length === 0 && <Empty title={t.noneClosed} />}
    </Panel>
  );
}

interface RowProps {
  current: Case;
  units: Unit[];
  selected: boolean;
  onSelect: (id: number) => void;
}

function QueueRow({ current, units, selected, onSelect }: RowProps) {
  const t = useCaseTexts();
  const fleet = useFleetTexts();
  const point = findPoint(current);
  const own = useMe().username === current.physician && current.status !== 'closed';
  return (
    <button
      type="button"
      className={`row ${classes.row}`}
      data-row
      data-status={current.status}
      aria-current={selected}
      onClick={() => onSelect(current.id)}
    >
      <PriorityMark priority={current.priority} />
      <span className="line">
        <strong className="truncate">{t.reasons[current.reason]}</strong>
        <span className="muted">#{current.id}</span>
        <span className="end">
          {current.status === 'waiting' && <WaitTimer waiting={current} />}
          {current.closedAt && <Time value={current.closedAt} />}
        </span>
      </span>
      <span className="line">
        {!point && <IconMapPinOff size={13} role="img" aria-label={t.noPlace} />}
        <span className="truncate">{current.address ?? current.note ?? (point && formatPoint(point))}</span>
        {own && (
          <span className="end">
            <Tag strong>{t.yours}</Tag>
          </span>
        )}
      </span>
      {current.status !== 'closed' && <HazardMarks kinds={current.hazards} />}
      {current.closure && <span>{t.closures[current.closure]}</span>}
      {units.map((unit) => (
        <span key={unit.id} className="line muted">
          <span className="truncate">
            <strong>{unit.name}</strong> · {fleet.statuses[unit.status]}
          </span>
          <span className="end">
            <UnitTimer unit={unit} />
          </span>
        </span>
      ))}
    </button>
  );
}
