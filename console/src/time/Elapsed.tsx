import { IconClockExclamation } from '@tabler/icons-react';
import { useLanguage } from '../i18n/language';
import { secondsSince, useClock } from './clock';
import { formatDuration } from './format';
import { useTimeTexts } from './texts';

/** A running timer, marked by colour and a sign once it is late. */
export function Elapsed({ since, lateAfterSeconds = Infinity }: { since: string; lateAfterSeconds?: number }) {
  const t = useTimeTexts();
  const language = useLanguage();
  const text = useClock((now) => formatDuration(secondsSince(since, now), language));
  const late = useClock((now) => secondsSince(since, now) > lateAfterSeconds);
  return (
    <span className={late ? 'timer late' : 'timer'} title={late ? t.late : undefined}>
      {late && <IconClockExclamation size={14} role="img" aria-label={t.late} />}
      {text}
    </span>
  );
}
