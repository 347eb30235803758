/** Gives a context the processors of worklet.ts. */
export function loadWorklet(context: AudioContext): Promise<void> {
  return context.audioWorklet.addModule(new URL('../../../assets/audio-worklet.js', import.meta.url).href);
}
