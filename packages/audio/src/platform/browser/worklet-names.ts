/** The names under which worklet.ts registers its processors. */
export const mixerProcessor = 'sfml-mixer';
export const captureProcessor = 'sfml-capture';
