/** How many bits a number takes. */
export function bitLength(value: number): number {
  return 32 - Math.clz32(value);
}

/** Reads a packet's bits, lowest first. Past the end it gives zeros, as packets may be cut short on purpose. */
export class VorbisBits {
  /** In bits. */
  position = 0;
  end = 0;
  /** The packet, followed by zeros. */
  view = new DataView(new ArrayBuffer(4096));
  private bytes = new Uint8Array(this.view.buffer);

  load(packet: Uint8Array): void {
    if (packet.length + 8 > this.bytes.length) {
      this.bytes = new Uint8Array(2 * packet.length + 8);
      this.view = new DataView(this.bytes.buffer);
    }
    this.bytes.set(packet);
    this.bytes.fill(0, packet.length, packet.length + 8);
    this.position = 0;
    this.end = 8 * packet.length;
  }

  /** Whether more has been read than there was. */
  isOverrun(): boolean {
    return this.position > this.end;
  }

  /** Reads up to 32 bits. */
  read(count: number): number {
    if (count > 24) return this.read(16) + this.read(count - 16) * 0x10000;
    const { position } = this;
    this.position += count;
    if (position > this.end) return 0;
    return (this.view.getInt32(position >>> 3, true) >> (position & 7)) & ((1 << count) - 1);
  }

  readFlag(): boolean {
    return this.read(1) === 1;
  }
}
