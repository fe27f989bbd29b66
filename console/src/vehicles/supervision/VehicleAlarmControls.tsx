import { Button, Group, Stack, TextInput } from '@mantine/core';
import { IconAmbulance } from '@tabler/icons-react';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { Dialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { useChime } from '../../core/ui/useChime';
import { orNull, useFields } from '../../core/ui/useFields';
import classes from '../../dispatch/alarms/alarms.module.css';
import { formatPoint } from '../../geography/map/points';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { useTrackingTexts } from '../../resources/tracking/texts';
import { useVehicleAlarms, type VehicleAlarm } from './queries';

const URGENT_HERTZ = [1175, 880, 1175, 880];

/** These alarms sound, in this order of precedence. If a flat tracker did too, the room would learn to ignore the bell. */
const URGENT: VehicleAlarm['kind'][] = ['emergency', 'unacknowledged', 'notMoving'];

const rank = ({ kind }: VehicleAlarm) => (URGENT.includes(kind) ? URGENT.indexOf(kind) : URGENT.length);

function Title({ alarm }: { alarm: VehicleAlarm }) {
  return `${nameOf(useUnits().data, alarm.unit)} · ${useTrackingTexts().alarmKinds[alarm.kind]}`;
}

export function VehicleAlarmControls() {
  const t = useTrackingTexts();
  const alarms = (useVehicleAlarms().data ?? []).toSorted((a, b) => rank(a) - rank(b) || a.id - b.id);
  const urgent = alarms.filter(({ kind }) => URGENT.includes(kind));
  const [first] = urgent;
  const [open, setOpen] = useState(false);
  useChime(
    urgent.map(({ id }) => id),
    URGENT_HERTZ,
  );
  return (
    <section className="line" aria-label={t.alarms}>
      {first ? (
        <div className={`line ${classes.sounding}`}>
          <IconAmbulance size={17} aria-hidden />
          <strong role="alert" className="truncate">
            <Title alarm={first} />
          </strong>
          <Button variant="default" size="compact-xs" flex="none" onClick={() => setOpen(true)}>
            {t.showAlarms(alarms.length)}
          </Button>
        </div>
      ) : (
        alarms.length > 0 && (
          <Button variant="default" size="compact-xs" onClick={() => setOpen(true)}>
            {t.alarms} {alarms.length}
          </Button>
        )
      )}
      {open && (
        <Dialog title={t.alarms} onClose={() => setOpen(false)} wide>
          <Stack gap="sm">
            {alarms.map((alarm) => (
              <AlarmRow key={alarm.id} alarm={alarm} />
            ))}
            {alarms.length === 0 && <Empty title={t.noAlarms} />}
          </Stack>
        </Dialog>
      )}
    </section>
  );
}

function AlarmRow({ alarm }: { alarm: VehicleAlarm }) {
  const t = useTrackingTexts();
  const mayClear = useCan('enterSteps');
  const fields = useFields({ note: '' });
  const request = { params: { path: { id: alarm.id } }, body: { note: orNull(fields.values.note) } };
  const clear = useAction(() => get(api.POST('/vehicle-alarms/{id}/clearance', request)));
  return (
    <form
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        clear.run();
      }}
    >
      <div className="line">
        <strong>
          <Title alarm={alarm} />
        </strong>
        <span className="end muted">
          {formatPoint(alarm)} · <Time value={alarm.raisedAt} />
        </span>
      </div>
      {mayClear && (
        <Group gap="xs" mt={4} wrap="nowrap">
          {/* Rows move as alarms come and go. A stray press cannot clear an emergency, since it needs a note. */}
          <TextInput
            flex={1}
            aria-label={t.note}
            placeholder={t.note}
            required={alarm.kind === 'emergency'}
            {...fields.text('note')}
          />
          <Button type="submit" size="sm" aria-busy={clear.pending}>
            {t.clear}
          </Button>
        </Group>
      )}
      <ProblemNotice error={clear.error} />
    </form>
  );
}
