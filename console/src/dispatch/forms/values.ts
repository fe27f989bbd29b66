import { fromWallTime, toWallTime } from '../../core/time/format';
import { orNull } from '../../core/ui/useFields';
import type { Content, Diagnosis } from './queries';

export const MEASURES = [
  'systolic',
  'diastolic',
  'pulse',
  'respiration',
  'saturation',
  'temperature',
  'glucose',
] as const;
export const TEXTS = [
  'name',
  'identityNumber',
  'otherIdentity',
  'homeAddress',
  'findings',
  'treatment',
  'policeReference',
  'remarks',
] as const;
export const GLASGOW = ['glasgowEye', 'glasgowVerbal', 'glasgowMotor'] as const;
const NUMBERS = ['age', 'odometerOut', 'odometerIn', ...GLASGOW] as const;

export type Measure = (typeof MEASURES)[number];

/** An input holds minutes. `exact` keeps the seconds of a time that nobody has changed, lest it count as corrected. */
export interface TypedTime {
  wall: string;
  exact: string | null;
}

export type TypedVitals = Record<Measure, string> & { time: TypedTime };

/** A form as it is being typed. */
export interface Values extends Record<(typeof TEXTS)[number] | (typeof NUMBERS)[number] | 'plates', string> {
  sex: NonNullable<Content['sex']> | '';
  insurance: NonNullable<Content['insurance']> | '';
  outcome: NonNullable<Content['outcome']> | '';
  vitals: TypedVitals[];
  diagnoses: Diagnosis[];
  consumables: { item: string; quantity: string }[];
  policeReportedAt: TypedTime;
}

const tabulate = <Key extends string, T>(keys: readonly Key[], valueOf: (key: Key) => T) =>
  Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, T>;

/** Reads a number with a decimal comma or point. Anything else gives NaN. */
export function toNumber(text: string): number | null {
  const typed = text.trim().replace(',', '.');
  if (!typed) return null;
  return /^\d+\.?\d*$/.test(typed) ? Number(typed) : NaN;
}

export const toTypedTime = (exact: string | null, zone: string): TypedTime => ({
  wall: toWallTime(exact, zone),
  exact,
});

export const toInstant = ({ wall, exact }: TypedTime, zone: string) =>
  wall === toWallTime(exact, zone) ? exact : fromWallTime(wall, zone);

export const startVitals = (time: TypedTime): TypedVitals => ({ time, ...tabulate(MEASURES, () => '') });

export const isMeasured = (vitals: TypedVitals) => MEASURES.some((measure) => vitals[measure].trim());

export function toValues(content: Content, named: Diagnosis[], zone: string): Values {
  return {
    ...tabulate([...TEXTS, ...NUMBERS], (key) => String(content[key] ?? '')),
    sex: content.sex ?? '',
    insurance: content.insurance ?? '',
    outcome: content.outcome ?? '',
    plates: content.plates.join(', '),
    vitals: content.vitals.map((set) => ({
      time: toTypedTime(set.time, zone),
      ...tabulate(MEASURES, (measure) => String(set[measure] ?? '')),
    })),
    diagnoses: content.diagnoses.map((code) => named.find((known) => known.code === code) ?? { code, name: code }),
    consumables: content.consumables.map(({ item, quantity }) => ({ item, quantity: String(quantity) })),
    policeReportedAt: toTypedTime(content.policeReportedAt, zone),
  };
}

/** Rows that were added and left empty are dropped. */
export function toContent(values: Values, zone: string): Content {
  return {
    ...tabulate(TEXTS, (key) => orNull(values[key])),
    ...tabulate(NUMBERS, (key) => toNumber(values[key])),
    sex: values.sex || null,
    insurance: values.insurance || null,
    outcome: values.outcome || null,
    plates: values.plates.split(',').flatMap((plate) => orNull(plate) ?? []),
    vitals: values.vitals.filter(isMeasured).map((set) => ({
      time: toInstant(set.time, zone) ?? '',
      ...tabulate(MEASURES, (measure) => toNumber(set[measure])),
    })),
    diagnoses: values.diagnoses.map(({ code }) => code),
    consumables: values.consumables
      .filter(({ item }) => item.trim())
      .map(({ item, quantity }) => ({ item: item.trim(), quantity: Number(quantity) })),
    policeReportedAt: toInstant(values.policeReportedAt, zone),
  };
}

export function findGlasgowScore(scores: Record<(typeof GLASGOW)[number], string | number | null>) {
  return GLASGOW.every((part) => scores[part]) ? GLASGOW.reduce((sum, part) => sum + Number(scores[part]), 0) : null;
}

/** "i219" is I21.9, whichever I a Turkish keyboard gave. */
export function findCode(typed: string): string | undefined {
  const match = /^([A-Z]\d\d)\.?(\d{1,2})?$/.exec(typed.trim().toUpperCase().replace('İ', 'I'));
  return match?.slice(1).filter(Boolean).join('.');
}
