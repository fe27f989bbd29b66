import type { Language } from '../i18n/language';

const UNITS = {
  tr: { second: 'sn', minute: 'dk', hour: 'sa', day: 'gün' },
  en: { second: 's', minute: 'min', hour: 'h', day: 'd' },
};
const DAY_SECONDS = 86_400;

const twoDigits = (value: number) => String(value).padStart(2, '0');

/** Writes a duration in its largest unit or two: "45 sn", "12 dk", "2 sa 5 dk". */
export function formatDuration(seconds: number, language: Language): string {
  const { second, minute, hour, day } = UNITS[language];
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return `${Math.floor(seconds)} ${second}`;
  if (minutes < 60) return `${minutes} ${minute}`;
  if (seconds < DAY_SECONDS) return `${Math.floor(minutes / 60)} ${hour} ${minutes % 60} ${minute}`;
  return `${Math.floor(seconds / DAY_SECONDS)} ${day}`;
}

/** Keeps the seconds of a duration under an hour, since they decide between two units: "4 dk 05 sn". */
export function formatExactDuration(seconds: number, language: Language): string {
  const whole = Math.round(seconds);
  if (whole < 60 || whole >= 3600) return formatDuration(whole, language);
  const { second, minute } = UNITS[language];
  return `${Math.floor(whole / 60)} ${minute} ${twoDigits(whole % 60)} ${second}`;
}

/** Minutes and seconds: "2:05". */
export const formatStopwatch = (seconds: number) =>
  `${Math.floor(seconds / 60)}:${twoDigits(Math.floor(seconds % 60))}`;

export function formatDistance(meters: number, language: Language): string {
  if (meters < 995) return `${Math.round(meters / 10) * 10} m`;
  return `${(meters / 1000).toFixed(1).replace('.', language === 'tr' ? ',' : '.')} km`;
}

export function formatTime(epochMs: number, timeZone: string): string {
  return new Date(epochMs).toLocaleTimeString('tr', { timeZone, hourCycle: 'h23' });
}

export function formatDate(epochMs: number, timeZone: string, language: Language): string {
  return new Date(epochMs).toLocaleDateString(language === 'tr' ? 'tr' : 'en-GB', { timeZone });
}

/** Matches 14:05, 14.05, 1405 or 14:05:30. */
export const TIME_OF_DAY = /^([01]?\d|2[0-3])[:.]?([0-5]\d)(?:[:.]([0-5]\d))?$/;

function secondOfDay(text: string): number | null {
  const match = TIME_OF_DAY.exec(text.trim());
  return match && Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0);
}

/** The instant nearest to now at which the centre's wall clock reads as typed: 23:58, just after midnight, is yesterday. */
export function findInstant(typed: string, nowMs: number, timeZone: string): string | undefined {
  const wanted = secondOfDay(typed);
  const current = secondOfDay(formatTime(nowMs, timeZone));
  if (wanted === null || current === null) return undefined;
  const ahead = wanted - current;
  const seconds = Math.floor(nowMs / 1000) + ahead - Math.round(ahead / DAY_SECONDS) * DAY_SECONDS;
  return new Date(seconds * 1000).toISOString();
}

/** Gives the centre's wall clock to the minute, as a `datetime-local` input holds it. No time gives an empty text. */
export function toWallTime(time: string | number | null, timeZone: string): string {
  return time === null ? '' : new Date(time).toLocaleString('sv', { timeZone }).slice(0, 16).replace(' ', 'T');
}

export function fromWallTime(wall: string, timeZone: string): string | null {
  const asUtc = Date.parse(`${wall}Z`);
  if (Number.isNaN(asUtc)) return null;
  const offsetAt = (epochMs: number) => Date.parse(`${toWallTime(epochMs, timeZone)}Z`) - epochMs;
  // The offset is looked up twice, for the hours around a change of the clocks.
  return new Date(asUtc - offsetAt(asUtc - offsetAt(asUtc))).toISOString();
}
