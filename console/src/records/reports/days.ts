import { fromWallTime } from '../../core/time/format';

/** Dates as a `date` input holds them. Both are included. */
export interface Days {
  first: string;
  last: string;
}

export interface Span {
  from: string;
  to: string;
}

export const PRESETS = ['today', 'week', 'month', 'lastMonth', 'year', 'lastYear'] as const;
export type Preset = (typeof PRESETS)[number];

const DAY_MS = 86_400_000;
const addDays = (day: string, days: number) => new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

/** A year that is still being typed, such as 0020, is not a day yet. */
const isDay = (day: string) => /^2\d{3}-\d\d-\d\d$/.test(day);

export const findStart = (day: string, timeZone: string) =>
  (isDay(day) && fromWallTime(`${day}T00:00`, timeZone)) || undefined;

export const findEnd = (day: string, timeZone: string) =>
  isDay(day) ? findStart(addDays(day, 1), timeZone) : undefined;

export function findSpan({ first, last }: Days, timeZone: string): Span | undefined {
  const from = findStart(first, timeZone);
  const to = findEnd(last, timeZone);
  return from && to && from < to ? { from, to } : undefined;
}

export function getDays(preset: Preset, today: string): Days {
  const year = Number(today.slice(0, 4));
  const endOfLastMonth = addDays(`${today.slice(0, 8)}01`, -1);
  return {
    today: { first: today, last: today },
    week: { first: addDays(today, -6), last: today },
    month: { first: addDays(today, -29), last: today },
    lastMonth: { first: `${endOfLastMonth.slice(0, 8)}01`, last: endOfLastMonth },
    year: { first: `${year}-01-01`, last: today },
    lastYear: { first: `${year - 1}-01-01`, last: `${year - 1}-12-31` },
  }[preset];
}
