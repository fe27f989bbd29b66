import { QueryObserver } from '@tanstack/react-query';
import { expect, onTestFinished, test, vi } from 'vitest';
import { queryClient, refreshEverything, RETRY_PAUSE_MS } from '../../core/api/cache';
import { api } from '../../core/api/client';
import { applyFixes, unitsQuery } from './queries';

const EARLIER = '2026-01-01T10:00:00Z';
const LATER = '2026-01-01T10:00:05Z';

const position = <Time>(time: Time) => ({ lat: 40, lon: 29, speedKmh: null, course: null, time });
const streamFix = (unit: string, time: string) => applyFixes([{ unit, ...position(time) }]);

/** A screen that shows the units, before a centre that answers only when the test says so. */
function showUnits() {
  const waiting: ((answer: object) => void)[] = [];
  vi.spyOn(api, 'GET').mockImplementation(() => new Promise<object>((resolve) => waiting.push(resolve)) as never);
  const screen = new QueryObserver(queryClient, unitsQuery);
  const leave = screen.subscribe(() => undefined);
  onTestFinished(() => {
    leave();
    queryClient.clear();
  });
  const settle = () => new Promise((resolve) => setTimeout(resolve));

  return {
    answer: async (fixTimeByUnit: Record<string, string | null>, status = 200) => {
      const items = Object.entries(fixTimeByUnit).map(([id, time]) => ({ id, name: id, position: position(time) }));
      waiting.pop()?.({ data: { items }, response: new Response(null, { status }) });
      await settle();
    },
    beginReading: async () => {
      void refreshEverything();
      await settle();
    },
    countReadings: () => waiting.length,
    getFixTimes: () =>
      Object.fromEntries(screen.getCurrentResult().data?.map(({ id, position }) => [id, position.time]) ?? []),
  };
}

test('a fix that overtakes the first list is shown', async () => {
  const { answer, getFixTimes } = showUnits();
  streamFix('A', LATER);
  await answer({ A: null });
  expect(getFixTimes()).toEqual({ A: LATER });
});

test('a new unit’s first fix is shown, though it overtakes the list that brings the unit', async () => {
  const { answer, beginReading, getFixTimes } = showUnits();
  await answer({});
  await beginReading();
  streamFix('A', LATER);
  await answer({ A: null });
  expect(getFixTimes()).toEqual({ A: LATER });
});

test('of a streamed fix and a listed one, the newer is shown', async () => {
  const { answer, beginReading, getFixTimes } = showUnits();
  await answer({ A: null, B: null });
  await beginReading();
  streamFix('A', LATER);
  streamFix('B', EARLIER);
  await answer({ A: EARLIER, B: LATER });
  expect(getFixTimes()).toEqual({ A: LATER, B: LATER });
});

test('a fix that the centre no longer has, as after a restore, does not come back', async () => {
  const { answer, beginReading, getFixTimes } = showUnits();
  await answer({ A: null });
  streamFix('A', LATER);
  await beginReading();
  await answer({ A: EARLIER });
  expect(getFixTimes()).toEqual({ A: EARLIER });
});

test('while the list fails, fixes move its units, its error stays, and it is read again only after a pause', async () => {
  const { answer, beginReading, countReadings, getFixTimes } = showUnits();
  await answer({ A: null });
  await beginReading();
  await answer({}, 500);
  streamFix('A', EARLIER);
  expect(getFixTimes()).toEqual({ A: EARLIER });
  expect(queryClient.getQueryState(unitsQuery.queryKey)?.error).not.toBeNull();
  expect(countReadings()).toBe(0);

  vi.setSystemTime(Date.now() + RETRY_PAUSE_MS);
  onTestFinished(() => void vi.useRealTimers());
  streamFix('A', LATER);
  await answer({ A: LATER, B: null });
  expect(getFixTimes()).toEqual({ A: LATER, B: null });
});
