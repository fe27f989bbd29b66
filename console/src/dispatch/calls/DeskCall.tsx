import { Button, TextInput } from '@mantine/core';
import { IconPhone, IconPhoneIncoming, IconPhoneOff } from '@tabler/icons-react';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { FloatingProblem } from '../../core/ui/FloatingProblem';
import { KeyButton } from '../../core/ui/KeyButton';
import { href } from '../../core/ui/route';
import { useChime } from '../../core/ui/useChime';
import { orNull, useFields } from '../../core/ui/useFields';
import { CallNumber } from './CallNumber';
import classes from './calls.module.css';
import { EndingDialog } from './EndingDialog';
import type { Call } from './queries';
import { deskShortcuts } from './shortcuts';
import { useCallTexts } from './texts';
import { showTaken, useCallBack, useTakeCall } from './useTakeCall';

const RING_HERTZ = [660, 880, 660, 880];

/** The call in hand as every screen shows it. It asks for attention, and never takes the focus. */
export function DeskCall({ call }: { call: Call | undefined }) {
  const t = useCallTexts();
  const take = useTakeCall();
  const callBack = useCallBack();
  const [ending, setEnding] = useState<number>();
  const [entering, setEntering] = useState(false);
  useChime(call?.state === 'ringing' ? [call.id] : [], RING_HERTZ);
  return (
    <>
      {!call && (
        <Button variant="subtle" size="compact-sm" flex="none" fw={500} onClick={() => setEntering(true)}>
          {t.byHand}
        </Button>
      )}
      {call?.state === 'ringing' && (
        <div role="alert" className={`timer ${classes.call}`} data-ringing>
          <IconPhoneIncoming size={18} aria-hidden />
          <strong>
            {t.incoming}: <CallNumber call={call} />
          </strong>
          <KeyButton shortcut={deskShortcuts.take} onClick={() => take.run(call.id)}>
            {t.take}
          </KeyButton>
        </div>
      )}
      {call?.state === 'talking' && (
        <div className={`timer ${classes.call}`}>
          {call.hungUpAt ? (
            <IconPhoneOff size={15} role="img" aria-label={t.hungUp} />
          ) : (
            <IconPhone size={15} aria-hidden />
          )}
          <a href={call.case ? href('dispatch', call.case) : href('dispatch')}>
            <CallNumber call={call} />
          </a>
          <KeyButton shortcut={deskShortcuts.end} onClick={() => setEnding(call.id)}>
            {t.end}
          </KeyButton>
        </div>
      )}
      <FloatingProblem error={take.error} />
      <FloatingProblem error={callBack.error} />
      {call && ending === call.id && (
        <EndingDialog call={call} onCallBack={() => callBack.run(call.id)} onClose={() => setEnding(undefined)} />
      )}
      {entering && <ByHandDialog onClose={() => setEntering(false)} />}
    </>
  );
}

function ByHandDialog({ onClose }: { onClose: () => void }) {
  const t = useCallTexts();
  const fields = useFields({ phone: '' });
  const enter = useAction(
    () => get(api.POST('/calls', { body: { phone: orNull(fields.values.phone) } })),
    (call) => {
      onClose();
      showTaken(call);
    },
  );
  return (
    <FormDialog title={t.byHand} action={enter} submitLabel={t.take} onClose={onClose}>
      <TextInput label={t.number} description={t.byHandNote} type="tel" data-autofocus {...fields.text('phone')} />
    </FormDialog>
  );
}
