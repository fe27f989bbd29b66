import { expect, test } from 'vitest';
import { answer, grade, listQuestions, score } from './grading';

test('the more urgent of START and the score wins, unless a clinician chooses', () => {
  expect([4, 5, 8, 9].map((rpm) => grade({ rpm }).triage)).toEqual(['T1', 'T2', 'T2', 'T3']);
  expect(grade({ rpm: 12, start: { fastBreathing: true } }).triage).toBe('T1');
  expect(grade({ rpm: 6, start: { walking: true } }).triage).toBe('T2');
  expect(grade({ rpm: 2, override: 'T3' }).triage).toBe('T3');
  expect(grade({ start: { walking: false } }).triage).toBeNull();
});

test('only a person makes anybody T4', () => {
  expect(grade({ start: { breathing: false } })).toEqual({ triage: 'T1', deathToConfirm: true });
  expect(grade({ rpm: 0, deathConfirmed: true })).toEqual({ triage: 'T4', deathToConfirm: false });
});

test('START asks until it is decided, and a changed answer voids the later ones', () => {
  const decided = { walking: false, breathing: true, airwayOpened: true };
  expect(listQuestions({ walking: false })).toEqual(['walking', 'breathing']);
  expect(listQuestions(decided)).toHaveLength(3);
  expect(answer(decided, 'walking', true)).toEqual({ walking: true });
});

test('a rate counts in the highest band that it reaches', () => {
  const bands = [
    { from: 0, points: 0 },
    { from: 10, points: 4 },
    { from: 25, points: 3 },
  ];
  expect(score({ breaths: bands, pulse: bands, verified: false }, 24, 25, 'withdraws')).toBe(9);
});
