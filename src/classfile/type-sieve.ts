// Finds the class names in descriptors and signatures, in their bytes. It takes less than signature.ts does: where it
// answers, that parser would find no fault and no other class.

import type { Cursor } from './cursor.js';
import { ASCII_WORD } from './modified-utf8.js';
import { type NameTable, NOT_ASCII } from './name-table.js';

/** In place of an offset, where the text is anything but plain. */
export const UNUSUAL = -1;

const MAX_DEPTH = 32;
/** The mark of a name that has a character which the sieve leaves to the parser. */
const ODD = -1;
const PLAIN_NAME = /^[^\0.:;<>]+$/;
/** Four of each. */
const ONES = 0x01010101;
const SEMICOLONS = 0x3b3b3b3b;
const LESS_SIGNS = 0x3c3c3c3c;
const [OPEN, CLOSE, STAR, PLUS, MINUS, DOT, SLASH, COLON, SEMICOLON, LESS, GREATER, CLASS, VARIABLE, ARRAY, THROWS] =
  Buffer.from('()*+-./:;<>LT[^') as unknown as readonly number[];

function byteSet(test: (byte: number) => boolean): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(test(byte)));
}

const IS_BASE = byteSet((byte) => 'BCDFIJSZV'.includes(String.fromCharCode(byte)));
const IS_IN_NAME = byteSet((byte) => byte > 0 && byte < 0x80 && !'.:;<>'.includes(String.fromCharCode(byte)));

export class TypeSieve {
  found: string[] = [];
  /** For each name, the serial number of the class that last had it. */
  private readonly marks: number[] = [];
  private serial: number = 0;
  private bytes!: Buffer;
  private view!: DataView;
  private end: number = 0;
  private isGeneric: boolean = false;
  private lastName: string = '';

  constructor(private readonly table: NameTable) {}

  /** Starts on another class. */
  reset({ bytes, view }: Cursor): void {
    this.bytes = bytes;
    this.view = view;
    this.found = [];
    this.serial++;
  }

  /** Each of these takes the offset of a part, and returns that after it. */
  private word(start: number): number {
    const { bytes, end } = this;
    let at = start;
    while (at < end && IS_IN_NAME[bytes[at] as number] === 1) at++;
    return at === start ? UNUSUAL : at;
  }

  /** Where the next `;` or `<` is. */
  private nameEnd(start: number): number {
    const { bytes, view, end } = this;
    let at = start;
    for (; at < end; at += 4) {
      const word = view.getInt32(at);
      // A byte that is one of the two turns to zero, and so borrows when one is taken from each.
      if (((((word ^ SEMICOLONS) - ONES) | ((word ^ LESS_SIGNS) - ONES)) & ~ASCII_WORD) !== 0) break;
    }
    while (at < end && bytes[at] !== SEMICOLON && bytes[at] !== LESS) at++;
    return Math.min(at, end);
  }

  private className(start: number, end: number): number {
    const { table, marks, serial } = this;
    const number = table.numberOf(this.bytes, this.view, start, end);
    if (number === NOT_ASCII) return UNUSUAL;
    while (marks.length <= number) marks.push(PLAIN_NAME.test(table.names[marks.length] as string) ? 0 : ODD);
    if (marks[number] === ODD) return UNUSUAL;
    this.lastName = table.names[number] as string;
    if (marks[number] !== serial) this.found.push(this.lastName);
    marks[number] = serial;
    return end;
  }

  private typeArguments(start: number, depth: number): number {
    const { bytes } = this;
    let at = start;
    do {
      const byte = bytes[at];
      at = byte === STAR ? at + 1 : this.type(byte === PLUS || byte === MINUS ? at + 1 : at, depth);
    } while (at !== UNUSUAL && at < this.end && bytes[at] !== GREATER);
    return at === UNUSUAL || at >= this.end ? UNUSUAL : at + 1;
  }

  private classType(start: number, depth: number): number {
    const { bytes, isGeneric } = this;
    let at = this.className(start, this.nameEnd(start));
    for (let name = this.lastName, level = depth + 1; at !== UNUSUAL && level < MAX_DEPTH; level++) {
      if (isGeneric && bytes[at] === LESS) at = this.typeArguments(at + 1, level);
      if (at === UNUSUAL || at >= this.end) break;
      if (bytes[at] === SEMICOLON) return at + 1;
      const inner = at + 1;
      at = isGeneric && bytes[at] === DOT ? this.word(inner) : UNUSUAL;
      if (at === UNUSUAL || bytes.subarray(inner, at).includes(SLASH as number)) break;
      name = `${name}$${bytes.toString('latin1', inner, at)}`;
      this.found.push(name);
    }
    return UNUSUAL;
  }

  private type(start: number, depth: number): number {
    if (start >= this.end || depth >= MAX_DEPTH) return UNUSUAL;
    const byte = this.bytes[start] as number;
    if (byte === CLASS) return this.classType(start + 1, depth);
    if (byte === ARRAY) return this.type(start + 1, depth + 1);
    if (byte !== VARIABLE || !this.isGeneric) return IS_BASE[byte] === 1 ? start + 1 : UNUSUAL;
    const at = this.word(start + 1);
    return at !== UNUSUAL && at < this.end && this.bytes[at] === SEMICOLON ? at + 1 : UNUSUAL;
  }

  private typeParameters(start: number): number {
    const { bytes, end } = this;
    if (!this.isGeneric || bytes[start] !== LESS) return start;
    let at = start + 1;
    do {
      at = this.word(at);
      if (at === UNUSUAL || bytes[at] !== COLON) return UNUSUAL;
      at++;
      if (bytes[at] === CLASS || bytes[at] === VARIABLE || bytes[at] === ARRAY) at = this.type(at, 0);
      while (at !== UNUSUAL && bytes[at] === COLON) at = this.type(at + 1, 0);
    } while (at !== UNUSUAL && at < end && bytes[at] !== GREATER);
    return at === UNUSUAL || at >= end ? UNUSUAL : at + 1;
  }

  /** Takes in a text of this kind. Returns whether it is plain and whole. */
  take(kind: TextKind, isGeneric: boolean, start: number, end: number): boolean {
    const { bytes } = this;
    this.end = end;
    this.isGeneric = isGeneric;
    if (kind === 'name') return this.className(start, end) === end;
    if (kind === 'field') return this.type(start, 0) === end;
    let at = this.typeParameters(start);
    if (at === UNUSUAL) return false;
    if (kind === 'class') {
      do at = this.type(at, 0);
      while (at !== UNUSUAL && at < end);
      return at === end;
    }
    if (bytes[at++] !== OPEN) return false;
    while (at !== UNUSUAL && bytes[at] !== CLOSE) at = this.type(at, 0);
    if (at !== UNUSUAL) at = this.type(at + 1, 0);
    while (at !== UNUSUAL && at < end && isGeneric && bytes[at] === THROWS) at = this.type(at + 1, 0);
    return at === end;
  }
}

export type TextKind = 'name' | 'field' | 'method' | 'class';
