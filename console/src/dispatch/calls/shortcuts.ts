import type { Shortcut } from '../../core/ui/keyboard';

/** These shortcuts work on every screen. They are function keys, so that they work while typing. */
export const deskShortcuts = {
  alarms: { keys: ['F7'], label: ['Alarmları aç', 'Open the alarms'] },
  take: { keys: ['F8'], label: ['Çalan çağrıyı al', 'Take the ringing call'], overDialogs: true },
  end: { keys: ['F9'], label: ['Çağrıyı sonlandır', 'End the call'] },
  ready: { keys: ['F10'], label: ['Hazır ol ya da molaya çık', 'Set the desk ready or away'] },
} satisfies Record<string, Shortcut>;
