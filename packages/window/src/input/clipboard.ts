import { err } from '@sfml-ts/system';
import { messageOf } from '@sfml-ts/system/internal';
import { clipboard } from '#platform';

/**
 * The system's clipboard, as text. Where access is refused, the cause goes to `err`.
 *
 * @example
 * await Clipboard.setString('Hello');
 * const pasted = await Clipboard.getString();
 */
export class Clipboard {
  /** The text on the clipboard; empty if there is none or it cannot be read. Browsers may ask the user. */
  static async getString(): Promise<string> {
    try {
      return await clipboard.read();
    } catch (error) {
      err(`Failed to read the clipboard: ${messageOf(error)}`);
      return '';
    }
  }

  /** Puts text on the clipboard, and tells whether it could. */
  static async setString(text: string): Promise<boolean> {
    try {
      await clipboard.write(text);
      return true;
    } catch (error) {
      err(`Failed to write to the clipboard: ${messageOf(error)}`);
      return false;
    }
  }
}
