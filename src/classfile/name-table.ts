import { ASCII_WORD, latin1Text } from './modified-utf8.js';

const FIRST_SLOTS = 1024;
/** A slot has a name's hash, and the place of its record. */
const WIDTH = 2;
/** A record has a name's number, its length, and then its bytes, four to a word. */
const HEAD = 2;
const SCATTER = 0x2c1b3c6d;
export const NOT_ASCII = -1;

/**
 * Gives each name a number, straight from its bytes. A name is decoded once a run, however many classes have it.
 * Most of what a class file has is names, so they are read four bytes at a time.
 */
export class NameTable {
  readonly names: string[] = [];
  /** Open addressing. */
  private slots: Int32Array = new Int32Array(FIRST_SLOTS * WIDTH);
  private records: Int32Array = new Int32Array(FIRST_SLOTS * 8);
  /** Where the next record goes. No record is at 0, which marks a free slot. */
  private free: number = 1;

  /** `view` is of `bytes`, which must go on for four more after `end`. */
  numberOf(bytes: Buffer, view: DataView, start: number, end: number): number {
    // The name is written as the next record, which is kept only if it is new.
    const { free } = this;
    const length = end - start;
    const last = free + HEAD + (length >> 2);
    if (last >= this.records.length) this.growRecords(last);
    const { records, slots } = this;
    records[free + 1] = length;
    let hash = length;
    let allBits = 0;
    for (let to = free + HEAD, at = start; to <= last; to++, at += 4) {
      const word = to < last ? view.getInt32(at, true) : view.getInt32(at, true) & ((1 << (8 * (length & 3))) - 1);
      records[to] = word;
      allBits |= word;
      hash = Math.imul(hash ^ (hash >> 15) ^ word, SCATTER);
    }
    if ((allBits & ~ASCII_WORD) !== 0) return NOT_ASCII;

    const mask = slots.length - 1;
    let slot = ((hash >> 8) * WIDTH) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + WIDTH) & mask) {
      if (slots[slot] !== hash) continue;
      const shift = (slots[slot + 1] as number) - free;
      let at = free + 1;
      while (at <= last && records[at] === records[at + shift]) at++;
      if (at > last) return records[free + shift] as number;
    }
    const number = this.names.push(latin1Text(bytes, start, end)) - 1;
    records[free] = number;
    slots[slot] = hash;
    slots[slot + 1] = free;
    this.free = last + 1;
    if (number * WIDTH * 2 > slots.length) this.growSlots();
    return number;
  }

  private growRecords(last: number): void {
    const records = new Int32Array(2 * last);
    records.set(this.records);
    this.records = records;
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 4);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += WIDTH) {
      if (old[from + 1] === 0) continue;
      let slot = (((old[from] as number) >> 8) * WIDTH) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + WIDTH) & mask;
      slots[slot] = old[from] as number;
      slots[slot + 1] = old[from + 1] as number;
    }
    this.slots = slots;
  }
}
