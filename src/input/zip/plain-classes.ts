// Most of a classpath is classes that nobody asks for. They are found by a hash of their bytes in the archive's index,
// so that no string or object is made for any other.
import { entryAt, entryName, NAME_AT, nameLengthAt, type ZipEntry } from './directory.js';

const SUFFIX = '.class';
const [BACKSLASH, DOT, LOWER_A, LOWER_Z, HYPHEN] = Buffer.from('\\.az-') as unknown as readonly number[];

export function hashOfClass(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) & 0xffffff;
  return hash;
}

export class PlainClasses {
  private readonly starts: number[] = [];
  private readonly hashes: number[] = [];
  private directory: Buffer = Buffer.alloc(0);
  private prefix: number = 0;
  /** Open addressing. A slot has the number of a class plus one. */
  private slots: Int32Array | undefined = undefined;

  /** Takes the record if it is that of a class in an ordinary package, whose name is ASCII. */
  take(directory: Buffer, start: number, prefix: number): boolean {
    const first = start + NAME_AT;
    const end = first + nameLengthAt(directory, start) - SUFFIX.length;
    const initial = directory[first] as number;
    if (end <= first || initial < (LOWER_A as number) || initial > (LOWER_Z as number)) return false;
    for (let at = 0; at < SUFFIX.length; at++) if (directory[end + at] !== SUFFIX.charCodeAt(at)) return false;
    let hash = 0;
    for (let at = first; at < end; at++) {
      const byte = directory[at] as number;
      // These are in the names of descriptors, of special folders and of litter, or need decoding.
      if (byte >= 0x80 || byte === BACKSLASH || byte === HYPHEN || byte === DOT) return false;
      hash = (hash * 31 + byte) & 0xffffff;
    }
    this.directory = directory;
    this.prefix = prefix;
    this.starts.push(start);
    this.hashes.push(hash);
    return true;
  }

  private nameOf(start: number): string {
    return entryName(
      this.directory,
      start + NAME_AT,
      start + NAME_AT + nameLengthAt(this.directory, start) - SUFFIX.length,
    );
  }

  names(): string[] {
    return this.starts.map((start) => this.nameOf(start));
  }

  private table(): Int32Array {
    const { hashes } = this;
    const slots = new Int32Array(2 << (32 - Math.clz32(hashes.length)));
    for (let number = 0; number < hashes.length; number++) {
      let slot = (hashes[number] as number) & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = number + 1;
    }
    return slots;
  }

  /** `hash` is `hashOfClass(name)`. */
  find(name: string, hash: number): ZipEntry | undefined {
    this.slots ??= this.table();
    const { slots } = this;
    for (let slot = hash & (slots.length - 1); slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const number = (slots[slot] as number) - 1;
      const start = this.starts[number] as number;
      if (this.hashes[number] === hash && this.nameOf(start) === name)
        return entryAt(this.directory, start, this.prefix);
    }
    return undefined;
  }
}
