import { type KeyboardEvent as ReactKeyboardEvent, useEffect, useEffectEvent } from 'react';
import type { Pair } from '../i18n/texts';

export interface Shortcut {
  /** Keys are named as in `KeyboardEvent.key`, with letters in upper case, so the Turkish Q and F layouts work alike. */
  keys: readonly string[];
  label: Pair;
  /** Makes the shortcut work while a dialog is open. */
  overDialogs?: boolean;
}

const isTyping = (target: EventTarget | null) =>
  target instanceof Element && target.matches('input:not([type=checkbox]), textarea, select');

/** Function keys work while typing, the others outside fields. A dialog or a menu holds them back. */
export function useShortcut({ keys, overDialogs }: Shortcut, handler: (key: string) => void, enabled = true) {
  const handleKey = useEffectEvent((event: KeyboardEvent) => {
    // Autofill sends key events that have no key.
    const key = keys.find((wanted) => wanted.toUpperCase() === (event.key as string | undefined)?.toUpperCase());
    if (!enabled || !key || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (isTyping(event.target) && !/^F\d/.test(key)) return;
    if (!overDialogs && document.querySelector('[role=dialog], [role=menu]')) return;
    event.preventDefault();
    handler(key);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => handleKey(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);
}

export const listRows = (container: Element | null) => [
  ...(container?.querySelectorAll<HTMLElement>('[data-row]') ?? []),
];

/** A container's onKeyDown: the arrow keys, Home and End move among its `data-row` elements. */
export function moveAmongRows(event: ReactKeyboardEvent<HTMLElement>) {
  const rows = listRows(event.currentTarget);
  const current = rows.indexOf(event.target as HTMLElement);
  const targets: Partial<Record<string, number>> = {
    ArrowDown: current + 1,
    ArrowUp: current - 1,
    ...(current >= 0 && { Home: 0, End: rows.length - 1 }),
  };
  const target = targets[event.key];
  if (target === undefined || !event.currentTarget.contains(event.target as Node)) return;
  event.preventDefault();
  rows[target]?.focus();
}
