import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import { refreshLiveQueries } from './cache';

export interface Action<Input> {
  run: (input: Input) => void;
  pending: boolean;
  error: Error | null;
}

/** A change that a person asks for. It runs once at a time, and shows its result even while the stream is down. */
export function useAction<Input = void, Result = unknown>(
  perform: (input: Input) => Promise<Result>,
  onDone?: (result: Result, input: Input) => void,
): Action<Input> & { result: Result | undefined } {
  const running = useRef(false);
  const mutation = useMutation({
    mutationFn: perform,
    onSuccess: onDone,
    onSettled() {
      running.current = false;
      void refreshLiveQueries();
    },
  });
  return {
    run(input) {
      if (running.current) return;
      running.current = true;
      mutation.mutate(input);
    },
    pending: mutation.isPending,
    error: mutation.error,
    result: mutation.data,
  };
}
