import { useSyncExternalStore } from 'react';

const speech = 'speechSynthesis' in window ? speechSynthesis : undefined;

/** Only a voice on the device is used, since any other would send the street's name to its maker. */
const findVoice = (language: string) =>
  speech?.getVoices().find(({ lang, localService }) => localService && lang.startsWith(language));

function subscribe(onChange: () => void) {
  speech?.addEventListener('voiceschanged', onChange);
  return () => speech?.removeEventListener('voiceschanged', onChange);
}

/** A browser finds its voices a moment after it is first asked. */
export const useHasVoice = (language: string) => useSyncExternalStore(subscribe, () => Boolean(findVoice(language)));

export function speak(text: string, language: string) {
  const voice = findVoice(language);
  if (!voice) return;
  speech?.cancel();
  speech?.speak(Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang }));
}
