import type { KeyboardImpl } from '../platform.js';
import { keyFields } from './key-input.js';
import { characterAt } from './layout.js';

export const keyboard: KeyboardImpl = {
  characterAt,

  setVirtualKeyboardVisible(visible) {
    const { virtualKeyboard } = navigator as { virtualKeyboard?: { show(): void } };
    for (const field of keyFields) field.inputMode = visible ? 'text' : 'none';
    if (visible) virtualKeyboard?.show();
  },
};
