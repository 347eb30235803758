import type { BytesLike } from '@sfml-ts/system';
import { toBytes } from '@sfml-ts/system/internal';
import { copyBytes, readUint32, writeUint32 } from '../transport/byte-queue.js';

const scratch = /* @__PURE__ */ new Uint8Array(8);
const scratchView = /* @__PURE__ */ (() => new DataView(scratch.buffer))();
const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });
/** Up to this length, a loop encodes ASCII faster than a `TextEncoder` call. */
const shortText = 48;

/**
 * A message of typed values that arrives whole, in the bytes that C++ SFML sends. Values are read in the order
 * in which they were written. A read past the end gives the zero value and turns {@link Packet.isValid} false.
 *
 * @example
 * ```ts
 * await socket.send(new Packet().writeUint8(7).writeString('ship').writeFloat(0.5));
 *
 * const packet = new Packet();
 * await socket.receive(packet);
 * const [id, name, health] = [packet.readUint8(), packet.readString(), packet.readFloat()];
 * if (packet.isValid()) update(id, name, health);
 * ```
 */
export class Packet {
  /** @internal The content is the first `packetSize` bytes. Such names keep clear of the fields of subclasses. */
  packetBytes = new Uint8Array(64);
  /** @internal */
  packetSize = 0;
  /** @internal Tells a packet that was refilled from one that is being sent again. */
  clearCount = 0;
  private readOffset = 0;
  private hasOverrun = false;

  /** Adds raw bytes, with no length before them. */
  append(data: BytesLike): this {
    const bytes = toBytes(data);
    this.appendRange(bytes, 0, bytes.length);
    return this;
  }

  /** Empties the packet and makes it valid again. Its memory is kept for reuse. */
  clear(): this {
    this.packetSize = this.readOffset = 0;
    this.hasOverrun = false;
    this.clearCount = (this.clearCount + 1) & 0xfffffff;
    return this;
  }

  /** A view of the content, valid until the packet is next changed. */
  getData(): Uint8Array {
    return this.packetBytes.subarray(0, this.packetSize);
  }

  /** The size of the content in bytes. */
  getDataSize(): number {
    return this.packetSize;
  }

  /** The offset of the next byte to be read. */
  getReadPosition(): number {
    return this.readOffset;
  }

  /** Whether everything has been read. */
  endOfPacket(): boolean {
    return this.readOffset >= this.packetSize;
  }

  /** Whether every read so far found its bytes. */
  isValid(): boolean {
    return !this.hasOverrun;
  }

  /** A plain `Packet` with the same content, read position and validity. */
  clone(): Packet {
    const copy = new Packet().append(this.getData());
    copy.readOffset = this.readOffset;
    copy.hasOverrun = this.hasOverrun;
    return copy;
  }

  /** Writes a `bool`, as one byte. */
  writeBool(value: boolean): this {
    return this.writeUint8(value ? 1 : 0);
  }

  /** Writes an `sf::Int8`. Integers that are out of range wrap around, as a cast does. */
  writeInt8(value: number): this {
    return this.writeUint8(value);
  }

  /** Writes an `sf::Uint8`. */
  writeUint8(value: number): this {
    const at = this.extend(1);
    this.packetBytes[at] = value;
    return this;
  }

  /** Writes an `sf::Int16`. */
  writeInt16(value: number): this {
    return this.writeUint16(value);
  }

  /** Writes an `sf::Uint16`. */
  writeUint16(value: number): this {
    const at = this.extend(2);
    this.packetBytes[at] = value >> 8;
    this.packetBytes[at + 1] = value;
    return this;
  }

  /** Writes an `sf::Int32`. */
  writeInt32(value: number): this {
    return this.writeUint32(value);
  }

  /** Writes an `sf::Uint32`. */
  writeUint32(value: number): this {
    const at = this.extend(4);
    writeUint32(this.packetBytes, at, value);
    return this;
  }

  /** Writes an `sf::Int64`. */
  writeInt64(value: bigint): this {
    return this.writeUint64(value);
  }

  /** Writes an `sf::Uint64`. */
  writeUint64(value: bigint): this {
    scratchView.setBigUint64(0, BigInt(value));
    return this.appendRange(scratch, 0, 8);
  }

  /** Writes a `float`. SFML sends these in the machine's order, which is little-endian wherever it runs. */
  writeFloat(value: number): this {
    scratchView.setFloat32(0, value, true);
    return this.appendRange(scratch, 0, 4);
  }

  /** Writes a `double`. */
  writeDouble(value: number): this {
    scratchView.setFloat64(0, value, true);
    return this.appendRange(scratch, 0, 8);
  }

  /** Writes a `std::string` or `char*`, as UTF-8. */
  writeString(value: string): this {
    if (value.length <= shortText && this.writeAscii(value)) return this;
    const bytes = encoder.encode(value);
    return this.writeUint32(bytes.length).appendRange(bytes, 0, bytes.length);
  }

  /** Writes an `sf::String`, `std::wstring` or `wchar_t*`: 32 bits for each code point. */
  writeWideString(value: string): this {
    const countAt = this.extend(4);
    for (const character of value) this.writeUint32(character.codePointAt(0) ?? 0);
    writeUint32(this.packetBytes, countAt, (this.packetSize - countAt) / 4 - 1);
    return this;
  }

  /** Reads a `bool`. */
  readBool(): boolean {
    return this.readUint8() !== 0;
  }

  /** Reads an `sf::Int8`. */
  readInt8(): number {
    return (this.readUint8() << 24) >> 24;
  }

  /** Reads an `sf::Uint8`. */
  readUint8(): number {
    const at = this.advance(1);
    return at < 0 ? 0 : this.packetBytes[at];
  }

  /** Reads an `sf::Int16`. */
  readInt16(): number {
    return (this.readUint16() << 16) >> 16;
  }

  /** Reads an `sf::Uint16`. */
  readUint16(): number {
    const at = this.advance(2);
    return at < 0 ? 0 : (this.packetBytes[at] << 8) | this.packetBytes[at + 1];
  }

  /** Reads an `sf::Int32`. */
  readInt32(): number {
    return this.readUint32() | 0;
  }

  /** Reads an `sf::Uint32`. */
  readUint32(): number {
    const at = this.advance(4);
    return at < 0 ? 0 : readUint32(this.packetBytes, at);
  }

  /** Reads an `sf::Int64`. */
  readInt64(): bigint {
    return this.readToScratch(8) ? scratchView.getBigInt64(0) : 0n;
  }

  /** Reads an `sf::Uint64`. */
  readUint64(): bigint {
    return this.readToScratch(8) ? scratchView.getBigUint64(0) : 0n;
  }

  /** Reads a `float`. */
  readFloat(): number {
    return this.readToScratch(4) ? scratchView.getFloat32(0, true) : 0;
  }

  /** Reads a `double`. */
  readDouble(): number {
    return this.readToScratch(8) ? scratchView.getFloat64(0, true) : 0;
  }

  /** Reads a `std::string` as UTF-8. For one that holds binary data, use `readBytes(readUint32())`. */
  readString(): string {
    const length = this.readUint32();
    const at = this.advance(length);
    if (at < 0) return '';
    return (
      shortAscii(this.packetBytes, at, length) ?? decoder.decode(this.packetBytes.subarray(at, at + length))
    );
  }

  /** Reads an `sf::String`, `std::wstring` or `wchar_t*`. What is no code point becomes U+FFFD. */
  readWideString(): string {
    const length = this.readUint32();
    const at = this.advance(4 * length);
    if (at < 0) return '';
    let text = '';
    for (let index = 0; index < length; index++) {
      const code = readUint32(this.packetBytes, at + 4 * index);
      text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
    }
    return text;
  }

  /** Reads a copy of raw bytes, as written by {@link Packet.append}: `count` of them, or all that are left. */
  readBytes(count = this.packetSize - this.readOffset): Uint8Array<ArrayBuffer> {
    const at = this.advance(Number.isInteger(count) && count >= 0 ? count : Infinity);
    return at < 0 ? new Uint8Array(0) : this.packetBytes.slice(at, at + count);
  }

  /** Gives the bytes to send. Override it, with {@link Packet.onReceive}, to compress or encrypt. */
  protected onSend(): Uint8Array {
    return this.getData();
  }

  /** Fills the packet, which has been cleared, from received bytes. It is not called for an empty packet. */
  protected onReceive(data: Uint8Array): void {
    this.append(data);
  }

  /** @internal What an overriding `onSend` makes of the packet; `undefined` if it goes as it is. */
  transformForWire(): Uint8Array | undefined {
    return this.onSend === Packet.prototype.onSend ? undefined : toBytes(this.onSend());
  }

  /** @internal Fills the cleared packet from a socket's buffer. */
  fillFromWire(source: Uint8Array, start: number, count: number): void {
    if (this.onReceive === Packet.prototype.onReceive) this.appendRange(source, start, count);
    else if (count > 0) this.onReceive(new Uint8Array(source.subarray(start, start + count)));
  }

  private appendRange(source: Uint8Array, start: number, count: number): this {
    const at = this.extend(count);
    copyBytes(source, start, count, this.packetBytes, at);
    return this;
  }

  private writeAscii(text: string): boolean {
    const at = this.extend(4 + text.length);
    let allBits = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      allBits |= code;
      this.packetBytes[at + 4 + index] = code;
    }
    if (allBits < 0x80) writeUint32(this.packetBytes, at, text.length);
    else this.packetSize = at;
    return allBits < 0x80;
  }

  /** Makes room at the end, and gives its offset. It may replace `packetBytes`. */
  private extend(count: number): number {
    const at = this.packetSize;
    if (at + count > this.packetBytes.length) {
      const grown = new Uint8Array(Math.max(at + count, 2 * this.packetBytes.length));
      grown.set(this.packetBytes);
      this.packetBytes = grown;
    }
    this.packetSize = at + count;
    return at;
  }

  /** Moves past `count` bytes and gives their offset, or -1. */
  private advance(count: number): number {
    const at = this.readOffset;
    if (this.hasOverrun || at + count > this.packetSize) {
      this.hasOverrun = true;
      return -1;
    }
    this.readOffset = at + count;
    return at;
  }

  private readToScratch(count: number): boolean {
    const at = this.advance(count);
    if (at >= 0) copyBytes(this.packetBytes, at, count, scratch, 0);
    return at >= 0;
  }
}

/** Up to 12 characters V8 keeps a joined string flat, and a loop beats a `TextDecoder` call. */
function shortAscii(bytes: Uint8Array, at: number, length: number): string | undefined {
  if (length > 12) return undefined;
  let text = '';
  for (let index = at; index < at + length; index++) {
    if (bytes[index] >= 0x80) return undefined;
    text += String.fromCharCode(bytes[index]);
  }
  return text;
}
