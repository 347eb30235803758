import type { ClipboardImpl } from '../platform.js';

function systemClipboard(): Clipboard {
  if (!navigator.clipboard) throw new Error('browsers offer it only to pages on HTTPS or localhost.');
  return navigator.clipboard;
}

export const clipboard: ClipboardImpl = {
  read: () => systemClipboard().readText(),
  write: (text) => systemClipboard().writeText(text),
};
