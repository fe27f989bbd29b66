import { IconClockExclamation } from '@tabler/icons-react';
import { useLanguage } from '../i18n/language';
import { secondsSince, useClock } from './clock';
import { formatDuration, formatStopwatch } from './format';
import { useTimeTexts } from './texts';

const HOUR_SECONDS = 3600;

/** A running timer. With a limit it counts seconds beside it, and is marked by colour and a sign once it is late. */
export function Elapsed({ since, limitSeconds }: { since: string; limitSeconds?: number }) {
  const t = useTimeTexts();
  const language = useLanguage();
  const format = (seconds: number) =>
    limitSeconds === undefined || seconds >= HOUR_SECONDS
      ? formatDuration(seconds, language)
      : formatStopwatch(seconds);
  const text = useClock((now) => format(secondsSince(since, now)));
  const late = useClock((now) => secondsSince(since, now) > (limitSeconds ?? Infinity));
  return (
    <span className={late ? 'timer late' : 'timer'} title={late ? t.late : undefined}>
      {late && <IconClockExclamation size={14} role="img" aria-label={t.late} />}
      {text}
      {limitSeconds !== undefined && <small title={t.limit}>/ {format(limitSeconds)}</small>}
    </span>
  );
}
