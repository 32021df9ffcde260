const FIRST_SLOTS = 1024;
/** A slot has a name's hash, its number plus one, the offset of its bytes, and their length. */
const WIDTH = 4;

/** Gives each class name a number, straight from its bytes. A name is decoded once a run, however many classes have it. */
export class NameTable {
  readonly names: string[] = [];
  /** Open addressing. */
  private slots: Int32Array = new Int32Array(FIRST_SLOTS * WIDTH);
  private texts: Buffer = Buffer.allocUnsafe(FIRST_SLOTS * 32);
  private textsEnd: number = 0;

  /** The bytes must be ASCII. Equal bytes must come with an equal `hash`. */
  numberOf(bytes: Buffer, start: number, end: number, hash: number): number {
    const { slots, texts } = this;
    const mask = slots.length - 1;
    let slot = (hash * WIDTH) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + WIDTH) & mask) {
      if (slots[slot] !== hash || slots[slot + 3] !== end - start) continue;
      const shift = (slots[slot + 2] as number) - start;
      let at = start;
      while (at < end && bytes[at] === texts[at + shift]) at++;
      if (at === end) return (slots[slot + 1] as number) - 1;
    }
    const count = this.names.push(bytes.toString('latin1', start, end));
    if (this.textsEnd + end - start > texts.length) this.texts = Buffer.concat([texts], 2 * texts.length + end - start);
    slots.set([hash, count, this.textsEnd, end - start], slot);
    this.textsEnd += bytes.copy(this.texts, this.textsEnd, start, end);
    if (count * WIDTH * 2 > slots.length) this.grow();
    return count - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 4);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += WIDTH) {
      if (old[from + 1] === 0) continue;
      let slot = ((old[from] as number) * WIDTH) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + WIDTH) & mask;
      for (let part = 0; part < WIDTH; part++) slots[slot + part] = old[from + part] as number;
    }
    this.slots = slots;
  }
}
