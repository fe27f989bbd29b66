import { ActionIcon, Anchor, Checkbox, TextInput } from '@mantine/core';
import { IconAlertTriangle, IconHeadset, IconHeadsetOff, IconSettings } from '@tabler/icons-react';
import { useState } from 'react';
import { Elapsed } from '../../core/time/Elapsed';
import { FormDialog } from '../../core/ui/Dialog';
import { FloatingProblem } from '../../core/ui/FloatingProblem';
import { KeyButton } from '../../core/ui/KeyButton';
import { href } from '../../core/ui/route';
import { orNull, useFields } from '../../core/ui/useFields';
import { useOwnDesk, useSaveDesk } from './desk';
import { DeskCall } from './DeskCall';
import { type Desk, useCallBacks, useCallInHand, useLiveCalls } from './queries';
import { deskShortcuts } from './shortcuts';
import { useCallTexts } from './texts';

/** This person's desk, the queue, and the call in hand. */
export function DeskControls() {
  const t = useCallTexts();
  const { desk, dropped, set } = useOwnDesk();
  const call = useCallInHand();
  const [setting, setSetting] = useState(false);
  if (!desk) return null;
  return (
    <section className="line" aria-label={t.desk}>
      <KeyButton
        shortcut={deskShortcuts.ready}
        variant={desk.ready ? 'filled' : 'default'}
        size="compact-sm"
        w={128}
        flex="none"
        leftSection={desk.ready ? <IconHeadset size={15} /> : <IconHeadsetOff size={15} />}
        onClick={() => set.run({ ...desk, ready: !desk.ready })}
      >
        {desk.ready ? t.ready : t.away}
      </KeyButton>
      <ActionIcon
        variant="subtle"
        aria-label={t.deskSettings}
        title={[t.deskSettings, desk.sipUri, desk.takesCalls ? t.takesCalls : t.transfersOnly]
          .filter(Boolean)
          .join(' · ')}
        onClick={() => setSetting(true)}
      >
        <IconSettings size={16} />
      </ActionIcon>
      <QueueLength />
      <DeskCall call={call} />
      {dropped && !call && (
        <strong role="alert" className="line" title={t.dropped}>
          <IconAlertTriangle size={16} aria-hidden />
          <span className="truncate">{t.dropped}</span>
        </strong>
      )}
      <FloatingProblem error={set.error} />
      {setting && <DeskDialog desk={desk} onClose={() => setSetting(false)} />}
    </section>
  );
}

function QueueLength() {
  const t = useCallTexts();
  const waiting = useLiveCalls().data?.filter(({ state }) => state === 'queued') ?? [];
  const [oldest] = waiting.map(({ arrivedAt }) => arrivedAt).sort();
  const callBacks = useCallBacks().data?.length ?? 0;
  return (
    <>
      <Anchor href={href('calls')} className="timer" underline="hover" w={112} c={oldest ? undefined : 'dimmed'}>
        <strong>{t.queued(waiting.length)}</strong>
        {oldest && (
          <span title={t.longestWait}>
            · <Elapsed since={oldest} />
          </span>
        )}
      </Anchor>
      <Anchor
        href={href('calls', 'back')}
        className="timer"
        underline="hover"
        w={118}
        c={callBacks ? undefined : 'dimmed'}
      >
        <strong>{t.toCallBack(callBacks)}</strong>
      </Anchor>
    </>
  );
}

function DeskDialog({ desk, onClose }: { desk: Desk; onClose: () => void }) {
  const t = useCallTexts();
  const fields = useFields({ sipUri: desk.sipUri ?? '', takesCalls: desk.takesCalls });
  const save = useSaveDesk(onClose);
  const settings = { ready: desk.ready, sipUri: orNull(fields.values.sipUri), takesCalls: fields.values.takesCalls };
  return (
    <FormDialog title={t.deskSettings} action={{ ...save, run: () => save.run(settings) }} onClose={onClose}>
      <TextInput label={t.sipUri} description={t.sipUriNote} data-autofocus {...fields.text('sipUri')} />
      <Checkbox label={t.takesCalls} {...fields.check('takesCalls')} />
    </FormDialog>
  );
}
