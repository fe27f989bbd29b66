import { ActionIcon, Anchor, TextInput } from '@mantine/core';
import { IconAdjustmentsHorizontal, IconSearch, IconStethoscope } from '@tabler/icons-react';
import { memo, type Ref, useState } from 'react';
import { useCan } from '../../core/access/session';
import type { Unit } from '../../core/api/types';
import { matches } from '../../core/i18n/turkish';
import { Empty } from '../../core/ui/Empty';
import { moveAmongRows } from '../../core/ui/keyboard';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href } from '../../core/ui/route';
import { DutyDialog } from '../../resources/fleet/DutyDialog';
import { FixAge } from '../../resources/fleet/FixAge';
import classes from '../../resources/fleet/fleet.module.css';
import { useUnits } from '../../resources/fleet/queries';
import { useFleetTexts } from '../../resources/fleet/texts';
import { getAvailability } from '../../resources/fleet/unitState';
import { useDutyReason } from '../../resources/fleet/useDutyReason';
import { UnitTimer } from '../alarms/Timers';
import { TripRequests } from '../trips/TripRequests';

interface Props {
  filterRef: Ref<HTMLInputElement>;
  onShow: (unit: Unit) => void;
}

/** Every unit, always in the same order, so that a dispatcher's eye learns where each one is. */
export function UnitBoard({ filterRef, onShow }: Props) {
  const t = useFleetTexts();
  const { data: units, error } = useUnits();
  const canSetDuty = useCan('setDuty');
  const [filter, setFilter] = useState('');
  const [changing, setChanging] = useState<Unit>();
  const free = units?.filter((unit) => getAvailability(unit.status) === 'free').length ?? 0;
  const shown = filter
    ? units?.filter((unit) => matches(filter, unit.id, unit.name, t.statuses[unit.status], t.kinds[unit.kind]))
    : units;
  return (
    <>
      <Panel
        title={t.units}
        note={units && t.freeOf(free, units.length)}
        onKeyDown={moveAmongRows}
        tools={
          <TextInput
            ref={filterRef}
            size="xs"
            w={112}
            aria-label={t.findUnit}
            placeholder={t.findUnit}
            leftSection={<IconSearch size={14} />}
            value={filter}
            onChange={(event) => setFilter(event.currentTarget.value)}
          />
        }
      >
        {!units && <ProblemNotice error={error} />}
        {units?.length === 0 && (
          <Empty title={t.noUnits}>
            <Anchor href={href('fleet')}>{t.goToFleet}</Anchor>
          </Empty>
        )}
        <TripRequests />
        <ul className={classes.board}>
          {shown?.map((unit, index) => (
            <UnitRow
              key={unit.id}
              unit={unit}
              first={index === 0}
              onShow={onShow}
              onChangeDuty={canSetDuty ? setChanging : undefined}
            />
          ))}
        </ul>
      </Panel>
      {changing && <DutyDialog unit={changing} onClose={() => setChanging(undefined)} />}
    </>
  );
}

interface RowProps {
  unit: Unit;
  first: boolean;
  onShow: (unit: Unit) => void;
  onChangeDuty?: (unit: Unit) => void;
}

const UnitRow = memo(function UnitRow({ unit, first, onShow, onChangeDuty }: RowProps) {
  const t = useFleetTexts();
  const dutyReasonOf = useDutyReason();
  const availability = getAvailability(unit.status);
  const detail =
    availability === 'busy'
      ? `#${unit.case ?? ''}`
      : (dutyReasonOf(unit) ?? (unit.kind === 'emergency' ? '' : t.kinds[unit.kind]));
  // Tab passes the board in one step, whatever the size of the fleet. The arrow keys move within it.
  const [entered, setEntered] = useState(false);
  const tabIndex = first || entered ? 0 : -1;
  return (
    <li
      className={classes.unit}
      data-availability={availability}
      onFocus={() => setEntered(true)}
      onBlur={(event) => setEntered(event.currentTarget.contains(event.relatedTarget))}
    >
      <button type="button" className="row" data-row tabIndex={tabIndex} onClick={() => onShow(unit)}>
        <span className={classes.dot} />
        <span className="line">
          <strong className="truncate">{unit.name}</strong>
          {unit.physician && <IconStethoscope size={14} role="img" title={t.physician} aria-label={t.physician} />}
          <span className="end">
            <FixAge time={unit.position.time} brief />
          </span>
        </span>
        <span className="line">
          <span className="truncate" title={detail}>
            {t.statuses[unit.status]}
            {detail && <span className="muted"> · {detail}</span>}
          </span>
          <span className="end muted">
            <UnitTimer unit={unit} />
          </span>
        </span>
      </button>
      {onChangeDuty && (
        <ActionIcon
          variant="subtle"
          size="sm"
          tabIndex={tabIndex}
          title={t.changeDuty}
          aria-label={`${t.changeDuty}: ${unit.name}`}
          onClick={() => onChangeDuty(unit)}
        >
          <IconAdjustmentsHorizontal size={15} className="muted" />
        </ActionIcon>
      )}
    </li>
  );
});
