// Most of a classpath is classes that nobody asks for. They are found by a hash of their bytes in the archive's index,
// so that no string or object is made for any other.
import { entryAt, entryName, NAME_AT, nameLengthAt, type ZipEntry } from './directory.js';

const SUFFIX = '.class';
const [BACKSLASH, DOT, LOWER_A, LOWER_Z, HYPHEN] = Buffer.from('\\.az-') as unknown as readonly number[];

const SCATTER = 0x2c1b3c6d;

function hashOfClass(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) & 0xffffff;
  return hash;
}

export class PlainClasses {
  private readonly starts: number[] = [];
  readonly hashes: number[] = [];
  private directory: Buffer = Buffer.alloc(0);
  private prefix: number = 0;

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

  nameOf(number: number): string {
    const { directory } = this;
    const start = this.starts[number] as number;
    return entryName(directory, start + NAME_AT, start + NAME_AT + nameLengthAt(directory, start) - SUFFIX.length);
  }

  entryOf(number: number): ZipEntry {
    return entryAt(this.directory, this.starts[number] as number, this.prefix);
  }

  names(): string[] {
    return this.starts.map((_, number) => this.nameOf(number));
  }
}

export interface PlainClass {
  /** The index of its archive. */
  readonly archive: number;
  readonly entry: ZipEntry;
}

/** Finds a class in the first of the archives that has it, in a time that does not depend on their number. */
export function plainFinder(archives: readonly (PlainClasses | undefined)[]): (name: string) => PlainClass | undefined {
  const count = archives.reduce((sum, archive) => sum + (archive?.hashes.length ?? 0), 1);
  // Open addressing. A slot has the index of an archive plus one, and the number of a class in it.
  const slots = new Int32Array(4 << (32 - Math.clz32(count)));
  const mask = slots.length - 2;
  const firstSlot = (hash: number): number => (Math.imul(hash, SCATTER) >> 7) & mask;
  archives.forEach((archive, index) => {
    const hashes = archive?.hashes ?? [];
    for (let number = 0; number < hashes.length; number++) {
      let slot = firstSlot(hashes[number] as number);
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = index + 1;
      slots[slot + 1] = number;
    }
  });
  return (name: string): PlainClass | undefined => {
    const hash = hashOfClass(name);
    for (let slot = firstSlot(hash); slots[slot] !== 0; slot = (slot + 2) & mask) {
      const archive = (slots[slot] as number) - 1;
      const classes = archives[archive] as PlainClasses;
      const number = slots[slot + 1] as number;
      if (classes.hashes[number] === hash && classes.nameOf(number) === name)
        return { archive, entry: classes.entryOf(number) };
    }
    return undefined;
  };
}
