import { ActionIcon } from '@mantine/core';
import { IconBellRinging, IconVolume, IconVolumeOff } from '@tabler/icons-react';
import { useState } from 'react';
import { useMe } from '../../core/access/session';
import { KeyButton } from '../../core/ui/KeyButton';
import { useChime, useMuted } from '../../core/ui/useChime';
import { useDesks } from '../calls/queries';
import { deskShortcuts } from '../calls/shortcuts';
import { useOpenCases } from '../cases/queries';
import classes from './alarms.module.css';
import { AlarmsDialog, AlarmTitle } from './AlarmsDialog';
import { isAlarmFor } from './audience';
import { useTimers } from './queries';
import { useAlarmTexts } from './texts';
import { RunningLimit } from './Timers';

const ALARM_HERTZ = [988, 740, 988];
const HAND_OVER_HERTZ = [523, 784];

/** The alarm that has waited longest for this person, and the way to them all. */
export function AlarmControls() {
  const t = useAlarmTexts();
  const me = useMe();
  const cases = useOpenCases().data;
  const desks = useDesks();
  const timers = useTimers().data ?? [];
  const [muted, setMuted] = useMuted();
  const [open, setOpen] = useState(false);
  const sounding = desks.isPending
    ? []
    : timers.filter((timer) =>
        isAlarmFor(
          me,
          timer,
          cases?.find(({ id }) => id === timer.case),
          desks.data ?? [],
        ),
      );
  const [first] = sounding;
  const muteLabel = muted ? t.unmute : t.mute;

  useChime(
    sounding.map(({ key, alarm }) => `${key} ${alarm?.escalated}`),
    ALARM_HERTZ,
  );

  const handed = cases?.filter(
    ({ physician, openedBy, status }) => physician === me.username && openedBy !== physician && status === 'waiting',
  );
  useChime(handed?.map(({ id }) => id) ?? [], HAND_OVER_HERTZ);

  return (
    <section className={`line ${classes.alarms}`} aria-label={t.alarms}>
      {first ? (
        <div className={`line ${classes.sounding}`}>
          <IconBellRinging size={17} aria-hidden />
          <strong role="alert" className="truncate">
            <AlarmTitle timer={first} />
          </strong>
          <RunningLimit timer={first} />
          <KeyButton shortcut={deskShortcuts.alarms} flex="none" onClick={() => setOpen(true)}>
            {t.open(sounding.length)}
          </KeyButton>
        </div>
      ) : (
        <span className="muted timer">{t.none}</span>
      )}
      <ActionIcon variant="subtle" aria-label={muteLabel} title={muteLabel} onClick={() => setMuted(!muted)}>
        {muted ? <IconVolumeOff size={16} /> : <IconVolume size={16} />}
      </ActionIcon>
      {open && <AlarmsDialog sounding={sounding} timers={timers} onClose={() => setOpen(false)} />}
    </section>
  );
}
