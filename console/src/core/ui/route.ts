import { useSyncExternalStore } from 'react';

function subscribe(listener: () => void) {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

/** The parts of the address after `#/`: the screen, then whatever the screen makes of the rest. */
export function useRoute(): (string | undefined)[] {
  return useSyncExternalStore(subscribe, () => location.hash)
    .split('/')
    .slice(1);
}

export const href = (...parts: (string | number)[]) => `#/${parts.join('/')}`;

export function navigate(...parts: (string | number)[]) {
  location.hash = href(...parts);
  // The browser's own event comes later, and the next keystroke may come before it.
  window.dispatchEvent(new HashChangeEvent('hashchange'));
}
