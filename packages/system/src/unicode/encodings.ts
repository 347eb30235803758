import { utf16Form, utf32Form, utf8Form } from './forms.js';
import { Utf } from './utf.js';

/** Reads, writes and converts UTF-8, held in a `Uint8Array`. */
export const Utf8: Utf<Uint8Array> = /* @__PURE__ */ new Utf(utf8Form);

/** Reads, writes and converts UTF-16, held in a `Uint16Array`. */
export const Utf16: Utf<Uint16Array> = /* @__PURE__ */ new Utf(utf16Form);

/** Reads, writes and converts UTF-32, held in a `Uint32Array`. */
export const Utf32: Utf<Uint32Array> = /* @__PURE__ */ new Utf(utf32Form);
