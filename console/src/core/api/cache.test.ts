import { QueryObserver } from '@tanstack/react-query';
import { expect, onTestFinished, test } from 'vitest';
import { queryClient, showSaved } from './cache';

test.each([undefined, 'first read'])('a slow reading does not undo a save (shown before: %s)', async (initialData) => {
  let answer: (text: string) => void = () => undefined;
  const queryFn = () => new Promise<string>((resolve) => (answer = resolve));
  const screen = new QueryObserver(queryClient, { queryKey: ['form'], queryFn, initialData });
  onTestFinished(screen.subscribe(() => undefined));
  onTestFinished(() => queryClient.clear());
  expect(screen.getCurrentResult().isFetching).toBe(true);

  showSaved(['form'], 'saved');
  answer('read before the save');
  await new Promise((resolve) => setTimeout(resolve));
  expect(screen.getCurrentResult()).toMatchObject({ data: 'saved', error: null, isFetching: false });
});
