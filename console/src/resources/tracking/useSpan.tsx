import { TextInput } from '@mantine/core';
import { useCentre } from '../../core/time/centre';
import { nowMs } from '../../core/time/clock';
import { fromWallTime, toWallTime } from '../../core/time/format';
import { useFields } from '../../core/ui/useFields';
import { useTrackingTexts } from './texts';

const HOUR_MS = 3_600_000;
const MINUTE_MS = 60_000;

/** A span that starts as the last so many hours. It is missing while its `inputs` hold none. */
export function useSpan(hours: number) {
  const t = useTrackingTexts();
  const { timeZone } = useCentre();
  const fields = useFields(() => ({
    from: toWallTime(nowMs() - hours * HOUR_MS, timeZone),
    to: toWallTime(nowMs() + MINUTE_MS, timeZone),
  }));
  // A year that is still being typed, such as 0020, is not a time yet.
  const read = (wall: string) => (wall.startsWith('2') ? fromWallTime(wall, timeZone) : null);
  const [from, to] = [read(fields.values.from), read(fields.values.to)];
  const span = from && to && from < to ? { from, to } : undefined;
  return {
    span,
    inputs: (
      <>
        <TextInput type="datetime-local" label={t.from} {...fields.text('from')} />
        <TextInput type="datetime-local" label={t.to} error={!span && t.badSpan} {...fields.text('to')} />
      </>
    ),
  };
}
