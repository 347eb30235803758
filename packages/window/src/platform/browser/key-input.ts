import type { EventQueue } from '../../event/event-queue.js';
import { isWritingKey, keyAt } from '../../input/key-mapping.js';
import { Scan } from '../../input/scan.js';
import { learnCharacter, loadLayout, toScan } from './layout.js';
import { listen } from './listen.js';

/** The fields of all open windows. */
export const keyFields = new Set<HTMLElement>();

/** Reload, the address bar, fullscreen and the developer tools stay the browser's. */
const browserKeys = /^F(5|6|11|12)$/;

/**
 * Makes the invisible text field that holds a window's focus. Only a field gets dead keys, input methods
 * and on-screen keyboards; and keys typed anywhere else on the page never reach it.
 */
export function createKeyField(events: EventQueue, signal: AbortSignal): HTMLTextAreaElement {
  const field = document.createElement('textarea');
  // Below 16px, iOS zooms in on a focused field.
  field.style.cssText =
    'position:fixed;top:0;left:0;width:1px;height:1px;padding:0;border:0;opacity:0;pointer-events:none;font-size:16px';
  field.autocapitalize = field.autocomplete = 'off';
  field.spellcheck = false;
  if (matchMedia('(pointer:coarse)').matches) field.inputMode = 'none';
  let isAfterDeadKey = false;

  const onKey = (event: KeyboardEvent): void => {
    const { key, altKey: alt, ctrlKey: control, shiftKey: shift } = event;
    // On Linux, Chromium gives this one flag as it was before the event.
    const system = key === 'Meta' ? event.type === 'keydown' : event.metaKey;
    const isOn = (name: string): boolean => event.getModifierState(name);
    const modifiers = {
      alt,
      control,
      shift,
      system,
      capsLock: isOn('CapsLock'),
      numLock: isOn('NumLock'),
      scrollLock: isOn('ScrollLock'),
    };
    // On-screen keyboards have no places, but name Enter and Backspace.
    const scan = toScan(event.code || (key.length > 1 ? key : ''));
    const code = keyAt(scan, learnCharacter(scan, event));
    if (event.type === 'keyup') {
      events.releaseKey(scan, code, modifiers);
      // macOS tells of no other release while Command is down.
      if (key === 'Meta' && navigator.userAgent.includes('Mac'))
        events.releaseKeys((held) => held >= Scan.LControl);
      return;
    }
    // Enter and Backspace belong to an input method while it composes. It marks its keys with 229.
    if (event.isComposing || (event.keyCode === 229 && !isWritingKey(scan))) return;
    events.pressKey(scan, code, modifiers, event.repeat);

    const isCharacter = [...key].length === 1;
    const needsField = event.keyCode === 229 || key === 'Dead' || (isAfterDeadKey && isCharacter);
    if (isCharacter || key === 'Dead') isAfterDeadKey = !isCharacter;
    const isShortcut = (control || system) && !isOn('AltGraph') && !/^(Arrow|Home|End)/.test(key);
    if (needsField || isShortcut || browserKeys.test(key)) return;
    // Taking the character here keeps macOS from offering accents when a key is held.
    event.preventDefault();
    if (isCharacter) events.enterText(key);
  };

  listen(field, signal, {
    keydown: onKey,
    keyup: onKey,
    input(event) {
      const { isComposing, inputType, data } = event as InputEvent;
      if (isComposing) return;
      if (inputType === 'insertText') events.enterText(data ?? '');
      field.value = '';
    },
    compositionend(event) {
      isAfterDeadKey = false;
      events.enterText(event.data);
      field.value = '';
    },
    focus() {
      loadLayout();
      events.setFocus(true);
    },
    blur: () => events.setFocus(false),
  });
  keyFields.add(field);
  signal.addEventListener('abort', () => keyFields.delete(field));
  return field;
}
