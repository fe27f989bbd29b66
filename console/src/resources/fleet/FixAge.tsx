import { IconGps, IconLocationOff } from '@tabler/icons-react';
import { useLanguage } from '../../core/i18n/language';
import { useCentre } from '../../core/time/centre';
import { secondsSince, useClock } from '../../core/time/clock';
import { formatDuration } from '../../core/time/format';
import { useFleetTexts } from './texts';

/** Goes by the time of the fix alone: a unit's status may be days old while its tracker is live, and the other way round. */
export function useIsStale(fixTime: string | null): boolean {
  const { staleAfterSeconds } = useCentre();
  return useClock((now) => fixTime !== null && secondsSince(fixTime, now) > staleAfterSeconds);
}

/** How far a unit's position can be trusted. `brief` leaves the words to the sign's label. */
export function FixAge({ time, brief = false }: { time: string | null; brief?: boolean }) {
  const t = useFleetTexts();
  const language = useLanguage();
  const stale = useIsStale(time);
  const age = useClock((now) => (stale && time ? formatDuration(secondsSince(time, now), language) : ''));
  const label = stale ? t.oldFix : time ? t.liveFix : t.noFix;
  const Icon = time && !stale ? IconGps : IconLocationOff;
  return (
    <span className={stale ? 'timer late' : 'timer muted'} title={time ? label : t.noFixNote}>
      {brief ? <Icon size={14} role="img" aria-label={label} /> : <Icon size={14} aria-hidden />}
      {!brief && `${label} `}
      {age}
    </span>
  );
}
