/** Turns names into a server's bytes and back, in any encoding that `TextDecoder` knows and that extends ASCII. */
export class NameCodec {
  readonly isUtf8: boolean;
  private readonly decoder: TextDecoder;
  private table: Map<string, number[]> | undefined;

  constructor(encoding: string) {
    this.decoder = new TextDecoder(encoding, { ignoreBOM: true });
    this.isUtf8 = this.decoder.encoding === 'utf-8';
    if (/^(utf-16|iso-2022)/.test(this.decoder.encoding))
      throw new Error(`FTP cannot use the encoding ${encoding}`);
  }

  readonly decode = (bytes: Uint8Array): string => this.decoder.decode(bytes);

  /** `undefined` if the encoding lacks one of the characters. */
  encode(text: string): Uint8Array | undefined {
    if (this.isUtf8) return new TextEncoder().encode(text);
    const bytes: number[] = [];
    for (const character of text) {
      const encoded =
        character < '\x80' ? [character.charCodeAt(0)] : (this.table ??= this.reverse()).get(character);
      if (!encoded) return undefined;
      bytes.push(...encoded);
    }
    return Uint8Array.from(bytes);
  }

  /** There is no `TextEncoder` for these, so ask the decoder about every sequence of one or two bytes. */
  private reverse(): Map<string, number[]> {
    const table = new Map<string, number[]>();
    const learn = (...bytes: number[]): boolean => {
      const text = this.decode(Uint8Array.from(bytes));
      const isCharacter = [...text].length === 1 && text !== '\ufffd';
      if (isCharacter && !table.has(text)) table.set(text, bytes);
      return isCharacter;
    };
    for (let lead = 0x80; lead <= 0xff; lead++) {
      if (!learn(lead)) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
    }
    return table;
  }
}
