import { Anchor, Button, Group, Stack, TextInput } from '@mantine/core';
import { useRef, useState } from 'react';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Dialog } from '../../core/ui/Dialog';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href } from '../../core/ui/route';
import { Tag } from '../../core/ui/Tag';
import { orNull, useFields } from '../../core/ui/useFields';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { useDeskNames } from '../calls/queries';
import type { Timer } from './queries';
import { useAlarmTexts } from './texts';
import { RunningLimit } from './Timers';

export function AlarmTitle({ timer }: { timer: Timer }) {
  const t = useAlarmTexts();
  const unit = nameOf(useUnits().data, timer.unit);
  return [`#${timer.case}`, unit, t.limits[timer.limit]].filter(Boolean).join(' · ');
}

interface Props {
  sounding: Timer[];
  timers: Timer[];
  onClose: () => void;
}

/** Rows keep their places while it is open, and new ones go last, so that nobody acknowledges what they have not read. */
export function AlarmsDialog({ sounding, timers, onClose }: Props) {
  const t = useAlarmTexts();
  const list = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState(sounding);
  const added = sounding.filter(({ key }) => !shown.some((each) => each.key === key));
  if (added.length > 0) setShown([...shown, ...added]);

  function goOn(done: HTMLFormElement | null) {
    const next = [...(list.current?.querySelectorAll('input') ?? [])].find(({ form }) => form !== done);
    if (next) next.focus();
    else onClose();
  }

  return (
    <Dialog title={t.alarms} onClose={onClose} wide>
      <Stack ref={list} gap="sm">
        {shown.map((timer) => (
          <AlarmRow
            key={timer.key}
            timer={timer}
            latest={timers.find(({ key }) => key === timer.key)}
            onDone={goOn}
            onLeave={onClose}
          />
        ))}
      </Stack>
    </Dialog>
  );
}

interface RowProps {
  timer: Timer;
  /** The timer as it is now, or undefined once it has stopped running. */
  latest: Timer | undefined;
  onDone: (form: HTMLFormElement | null) => void;
  onLeave: () => void;
}

function AlarmRow({ timer, latest, onDone, onLeave }: RowProps) {
  const t = useAlarmTexts();
  const nameOfDesk = useDeskNames();
  const form = useRef<HTMLFormElement>(null);
  const fields = useFields({ note: '' });
  const request = { params: { path: { id: timer.alarm?.id ?? 0 } }, body: { note: orNull(fields.values.note) } };
  const acknowledge = useAction(
    () => get(api.POST('/alarms/{id}/acknowledgement', request)),
    () => onDone(form.current),
  );
  const seenBy = (acknowledge.result ?? latest?.alarm)?.acknowledgedBy;
  return (
    <form
      ref={form}
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        acknowledge.run();
      }}
    >
      <div className="line">
        <Anchor href={href('dispatch', timer.case)} fw={620} className="truncate" onClick={onLeave}>
          <AlarmTitle timer={timer} />
        </Anchor>
        {latest?.alarm?.escalated && <Tag strong>{t.escalated}</Tag>}
        <span className="muted truncate">
          {timer.responsible && `${t.responsible}: ${nameOfDesk(timer.responsible)}`}
        </span>
        <span className="end">{latest ? <RunningLimit timer={latest} /> : t.over}</span>
      </div>
      <Group gap="xs" h={36} mt={4} wrap="nowrap">
        {seenBy ? (
          <span className="muted">{t.seenBy(nameOfDesk(seenBy))}</span>
        ) : (
          <>
            <TextInput flex={1} aria-label={t.cause} placeholder={t.cause} data-autofocus {...fields.text('note')} />
            <Button type="submit" size="sm" aria-busy={acknowledge.pending}>
              {t.acknowledge}
            </Button>
          </>
        )}
      </Group>
      <ProblemNotice error={acknowledge.error} />
    </form>
  );
}
