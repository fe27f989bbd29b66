import { IconClockExclamation } from '@tabler/icons-react';
import { usePolicy } from '../../core/policy/queries';
import { secondsSince, useClock } from '../../core/time/clock';
import { Elapsed } from '../../core/time/Elapsed';
import { useHospitalTexts } from './texts';

/** How long ago beds were counted. `stale` is the server's verdict, where it gave one. */
export function CountAge({ reportedAt, stale = false }: { reportedAt: string; stale?: boolean }) {
  const t = useHospitalTexts();
  const limitSeconds = usePolicy().data?.staleBedsSeconds ?? Infinity;
  const old = useClock((now) => secondsSince(reportedAt, now) > limitSeconds) || stale;
  return (
    <span className={old ? 'timer late' : 'timer muted'} title={old ? t.oldCount : undefined}>
      {old && <IconClockExclamation size={14} role="img" aria-label={t.oldCount} />}
      <Elapsed since={reportedAt} /> {t.ago}
    </span>
  );
}
