import { Button } from '@mantine/core';
import { useState } from 'react';
import { useAction } from '../../core/api/useAction';
import { secondsSince, useClock } from '../../core/time/clock';
import { Time } from '../../core/time/Time';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { endTrip, isOpen, useTripLog } from './queries';
import { useTripTexts } from './texts';
import { TripDialog } from './TripDialog';

const REFUSAL_SHOWN_SECONDS = 3600;

/** A crew asks for a trip, hears the answer, and reports that it is back. */
export function OwnTrip({ canAsk }: { canAsk: boolean }) {
  const t = useTripTexts();
  const latest = useTripLog().data?.[0];
  const [asking, setAsking] = useState(false);
  const end = useAction(endTrip);
  const justRefused = useClock(
    (now) => latest?.state === 'refused' && secondsSince(latest.decidedAt ?? '', now) < REFUSAL_SHOWN_SECONDS,
  );
  const open = latest && isOpen(latest) ? latest : undefined;
  return (
    <>
      {latest && (open ?? justRefused) && (
        <Notice warning={latest.state !== 'requested'}>
          {t.purposes[latest.purpose]}: <strong>{t.states[latest.state]}</strong> ·{' '}
          <Time value={latest.decidedAt ?? latest.requestedAt} />
        </Notice>
      )}
      {open && (
        <Button
          key={open.state}
          size="lg"
          variant={open.state === 'approved' ? 'filled' : 'default'}
          onClick={() => end.run(open)}
        >
          {open.state === 'approved' ? t.back : t.withdraw}
        </Button>
      )}
      {!open && canAsk && (
        <Button size="lg" variant="default" onClick={() => setAsking(true)}>
          {t.ask}
        </Button>
      )}
      <ProblemNotice error={end.error} />
      {asking && <TripDialog onClose={() => setAsking(false)} />}
    </>
  );
}
