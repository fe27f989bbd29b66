import type { Shortcut } from '../../core/ui/keyboard';

/** Most letters are the initials of the Turkish words. None needs AltGr, and none is an i, dotted or not. */
export const dispatchShortcuts = {
  newCase: { keys: ['F2', 'Y'], label: ['Yeni vaka', 'New case'] },
  call: {
    keys: ['F3'],
    label: ['Eldeki çağrının bilinen yerlerine git; Enter doğrular', 'Go to the call’s known places; Enter confirms'],
  },
  queue: { keys: ['F4', 'V'], label: ['Vaka listesine git', 'Go to the queue'] },
  candidate: {
    keys: ['1', '2', '3', '4', '5'],
    label: ['Sıralamadaki ekibi seç; Enter gönderir', 'Choose a ranked unit; Enter sends it'],
  },
  rerank: { keys: ['S'], label: ['Sıralamayı yenile', 'Refresh the ranking'] },
  step: { keys: ['A'], label: ['Sıradaki adıma git; Enter kaydeder', 'Go to the next step; Enter records it'] },
  correct: { keys: ['D'], label: ['Vakayı ya da konumunu düzelt', 'Correct the case or its place'] },
  close: { keys: ['K'], label: ['Vakayı kapat', 'Close the case'] },
  takeOver: { keys: ['U'], label: ['Vakayı üstlen', 'Take the case'] },
  handOver: { keys: ['P'], label: ['Vakayı hekime aktar', 'Hand the case to a physician'] },
  hazard: { keys: ['T'], label: ['Tehlike ekle', 'Add a hazard'] },
  note: { keys: ['N'], label: ['Not ya da tavsiye ekle', 'Add a note or advice'] },
  notify: { keys: ['B'], label: ['Kuruma bildir', 'Notify an agency'] },
  merge: { keys: ['M'], label: ['Mükerrer vakayı birleştir', 'Merge a duplicate'] },
  units: { keys: ['E'], label: ['Ekip ara', 'Find a unit'] },
  map: {
    keys: ['H'],
    label: ['Haritaya git; oklar kaydırır, + ve − yakınlaştırır', 'Go to the map; arrows pan, + and − zoom'],
  },
} satisfies Record<string, Shortcut>;
