import { useLanguage } from '../i18n/language';
import { useCentre } from './centre';
import { nowMs, useClock } from './clock';
import { formatDate, formatTime } from './format';

/** A moment in the centre's time zone, with its date unless that is today. */
export function Time({ value, withDate = false }: { value: string; withDate?: boolean }) {
  const { timeZone } = useCentre();
  const language = useLanguage();
  const epochMs = Date.parse(value);
  const date = formatDate(epochMs, timeZone, language);
  const showsDate = withDate || date !== formatDate(nowMs(), timeZone, language);
  return (
    <time dateTime={value} title={date}>
      {showsDate && `${date} `}
      {formatTime(epochMs, timeZone)}
    </time>
  );
}

export function WallClock() {
  const { timeZone } = useCentre();
  const second = useClock((now) => Math.floor(now / 1000));
  return <time>{formatTime(second * 1000, timeZone)}</time>;
}
