let context: AudioContext | undefined;

const NOTE_SECONDS = 0.16;

/** A few short notes. A browser plays nothing until its page has been touched, so a sound never stands alone. */
export function chime(...hertz: number[]) {
  context ??= new AudioContext();
  // Notes given to a suspended context would all sound later, when they no longer mean anything.
  if (context.state === 'suspended' && !navigator.userActivation.hasBeenActive) return;
  void context.resume();
  for (const [index, frequency] of hertz.entries()) {
    const start = context.currentTime + index * NOTE_SECONDS;
    const tone = new OscillatorNode(context, { frequency });
    const volume = new GainNode(context);
    volume.gain.setValueAtTime(0.2, start).exponentialRampToValueAtTime(0.01, start + NOTE_SECONDS);
    tone.connect(volume).connect(context.destination);
    tone.start(start);
    tone.stop(start + NOTE_SECONDS);
  }
}
