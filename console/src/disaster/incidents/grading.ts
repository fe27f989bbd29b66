import type { Schemas } from '../../core/api/types';
import type { Triage } from './queries';

// The centre grades each assessment itself. This repeats its rules for a phone that has no connection.

export type StartAnswers = Partial<Schemas['StartAnswers']>;
type Signs = Partial<Pick<Schemas['Signs'], 'rpm' | 'override' | 'deathConfirmed'>> & { start?: StartAnswers | null };

export const MOTORS = ['none', 'flexesOrExtends', 'withdraws', 'localises', 'obeys'] as const;
const QUESTIONS = ['walking', 'breathing', 'airwayOpened', 'fastBreathing', 'poorCirculation', 'obeys'] as const;

function classOfStart({
  walking,
  breathing,
  airwayOpened,
  fastBreathing,
  poorCirculation,
  obeys,
}: StartAnswers): Triage | undefined {
  if (breathing === false) return 'T4';
  if ([airwayOpened, fastBreathing, poorCirculation].includes(true) || obeys === false) return 'T1';
  if (walking) return 'T3';
  return fastBreathing === false && poorCirculation === false && obeys ? 'T2' : undefined;
}

/** Lists the questions that are answered, and the next one unless the answers already decide the class. */
export function listQuestions(start: StartAnswers) {
  const answered = QUESTIONS.filter((question) => question in start);
  return classOfStart(start) ? answered : QUESTIONS.slice(0, answered.length + 1);
}

/** A changed answer voids those after it. */
export function answer(start: StartAnswers, question: keyof StartAnswers, value: boolean): StartAnswers {
  const before = QUESTIONS.slice(0, QUESTIONS.indexOf(question));
  return { ...Object.fromEntries(before.map((earlier) => [earlier, start[earlier]])), [question]: value };
}

export function score(
  { breaths, pulse }: Schemas['RpmCoding'],
  breathRate: number,
  pulseRate: number,
  motor: (typeof MOTORS)[number],
) {
  const look = (bands: typeof breaths, rate: number) => bands.findLast(({ from }) => from <= rate)?.points ?? 0;
  return look(breaths, breathRate) + look(pulse, pulseRate) + MOTORS.indexOf(motor);
}

export function grade({ rpm = null, start, override, deathConfirmed }: Signs): {
  triage: Triage | null;
  deathToConfirm: boolean;
} {
  const chosen = deathConfirmed ? 'T4' : override;
  if (chosen) return { triage: chosen, deathToConfirm: false };
  const byStart = classOfStart(start ?? {});
  if (byStart === 'T4' || rpm === 0) return { triage: 'T1', deathToConfirm: true };
  const byScore: Triage | undefined = rpm === null ? undefined : rpm > 8 ? 'T3' : rpm > 4 ? 'T2' : 'T1';
  return { triage: [byStart, byScore].sort()[0] ?? null, deathToConfirm: false };
}
