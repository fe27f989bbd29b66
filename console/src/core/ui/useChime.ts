import { useLocalStorage } from '@mantine/hooks';
import { useEffect, useEffectEvent, useRef } from 'react';
import { chime } from './chime';

export const useMuted = () =>
  useLocalStorage({ key: 'hizir-muted', defaultValue: false, getInitialValueInEffect: false });

/** Sounds once whenever a cause appears that was not there before, unless this browser is muted. */
export function useChime(causes: (string | number)[], hertz: number[]) {
  const [muted] = useMuted();
  const known = useRef(new Set<string | number>());
  const notice = useEffectEvent(() => {
    if (!muted && causes.some((cause) => !known.current.has(cause))) chime(...hertz);
    known.current = new Set(causes);
  });
  const key = causes.join();
  useEffect(() => notice(), [key]);
}
