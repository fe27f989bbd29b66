import { Button } from '@mantine/core';
import { useState } from 'react';
import { nowMs } from '../../core/time/clock';
import { Dialog } from '../../core/ui/Dialog';
import { useStore } from '../../core/ui/store';
import { useVehicleAlarms } from '../supervision/queries';
import { useOutbox, useUnsentActions } from './context';
import classes from './crew.module.css';
import { ownPosition } from './device';
import { useCrewTexts } from './texts';

/** Takes two taps, since one can happen in a pocket. It makes no sound, as an attacker may be listening. */
export function EmergencyButton() {
  const t = useCrewTexts();
  const outbox = useOutbox();
  const waiting = useUnsentActions(outbox).some(({ kind }) => kind === 'emergency');
  const raised = useVehicleAlarms().data?.some(({ kind }) => kind === 'emergency');
  const unplaced = useStore(ownPosition) === null;
  const [asking, setAsking] = useState(false);
  function press() {
    outbox.add({ kind: 'emergency', time: new Date(nowMs()).toISOString() });
    setAsking(false);
  }
  return (
    <div className={classes.emergency}>
      <strong role="status">
        {waiting
          ? t.emergencyWaiting
          : raised
            ? t.emergencyRaised
            : unplaced && <span className="muted">{t.sendsNoPosition}</span>}
      </strong>
      <Button color="red.9" c="white" flex="none" onClick={() => setAsking(true)}>
        {t.emergency}
      </Button>
      {asking && (
        <Dialog title={t.emergency} onClose={() => setAsking(false)}>
          <Button color="red.9" c="white" fullWidth h={112} fz={22} onClick={press}>
            {t.callForHelp}
          </Button>
        </Dialog>
      )}
    </div>
  );
}
