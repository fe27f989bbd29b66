import { expect, test } from 'vitest';
import { Submissions } from './submissions';

test('a key is used again only for the same submission, soon after it got no answer', () => {
  const submissions = new Submissions();
  const first = submissions.keyFor('open A', 0);
  expect(submissions.keyFor('open B', 1)).not.toBe(first);
  expect(submissions.keyFor('open A', 2)).toBe(first);
  submissions.markAnswered('open A');
  const second = submissions.keyFor('open A', 3);
  expect(second).not.toBe(first);
  expect(submissions.keyFor('open A', 3_600_000)).not.toBe(second);
});
