import { utf8Text } from '../../classfile/modified-utf8.js';
import { NONE } from '../../support/collections.js';
import { Depth, damaged } from '../guard.js';
import { isModifier, TAG, WITH_BOTH, WITH_LENGTH, WITH_NUMBER, WITH_TREE } from './tags.js';

// A `.tasty` file: its table of names, and its trees, each of which is known by its address.

const MAGIC = 0x5ca1ab1f;
const MAJOR = 28;
/** That of Scala 3.10. */
const NEWEST_MINOR = 10;
const UUID_BYTES = 16;
const MAX_NAME_LENGTH = 0xffff;
// biome-ignore format: a table
const NAME = { plain: 1, qualified: 2, expanded: 3, prefix: 4, unique: 10, default: 11, super: 20, inline: 21, retainer: 22, object: 23 } as const;
const SEPARATORS: Readonly<Record<number, string>> = {
  [NAME.qualified]: '.',
  [NAME.expanded]: '$$',
  [NAME.prefix]: '$',
};
const AROUND: Readonly<Record<number, readonly [string, string]>> = {
  [NAME.super]: ['super$', ''],
  [NAME.inline]: ['inline$', ''],
  [NAME.retainer]: ['', '$retainedBody'],
  [NAME.object]: ['', '$'],
};
/** The trees with a length whose content starts with a number. */
const NUMBER_FIRST: ReadonlySet<number> = new Set([
  ...[TAG.val, TAG.def, TAG.type, TAG.typeParameter, TAG.parameter, TAG.return, TAG.selectOuter, TAG.bind, TAG.refined],
  ...[TAG.termIn, TAG.typeIn, TAG.selectIn, TAG.hole],
]);

/** Children are gathered here and copied, as an array that grows would take several times the room. */
const found: number[] = [];

/** The version of a file, if it is later than any that this reader has been tested on. */
export function unknownVersion(file: Buffer): string | undefined {
  if (file.length < 6 || file.readUInt32BE(0) !== MAGIC) return undefined;
  const [major, minor] = [file.readUInt8(4) & 0x7f, file.readUInt8(5) & 0x7f];
  return major > MAJOR || (major === MAJOR && minor > NEWEST_MINOR) ? `${major}.${minor}` : undefined;
}

export class Trees {
  private readonly nameStarts: number[] = [];
  private readonly names: (string | undefined)[] = [];
  private readonly depth: Depth = new Depth();
  private bytes: Buffer;
  private offset: number = 4;

  constructor(private readonly file: Buffer) {
    this.bytes = file;
    if (file.length < 4 || file.readUInt32BE(0) !== MAGIC) damaged('it is no TASTy');
    // Three numbers make the version. A later one is read as well: the size of any tree follows from its tag.
    for (let left = 3; left > 0; left--) this.nat();
    this.offset = this.lengthEnd() + UUID_BYTES;
    for (const end = this.lengthEnd(); this.offset < end; this.offset = this.lengthEnd())
      this.nameStarts.push(this.offset++);
    for (;;) {
      const name = this.nat();
      const [end, start] = [this.lengthEnd(), this.offset];
      if (this.name(name) === 'ASTs') {
        this.bytes = file.subarray(start, end);
        return;
      }
      this.offset = end;
    }
  }

  private nat(bytes: Buffer = this.bytes): number {
    for (let value = 0; ; ) {
      const byte = bytes[this.offset++] ?? damaged('it is cut short');
      value = value * 128 + (byte & 0x7f);
      if (byte >= 0x80) return value;
    }
  }

  private lengthEnd(bytes: Buffer = this.bytes): number {
    const end = this.nat(bytes) + this.offset;
    return end <= bytes.length ? end : damaged('it is cut short');
  }

  private readName(start: number): string {
    const { file } = this;
    const kind = file[start] as number;
    this.offset = start + 1;
    const end = this.lengthEnd(file);
    return kind === NAME.plain ? utf8Text(file, this.offset, end) : this.derivedName(kind, end);
  }

  private derivedName(kind: number, end: number): string {
    const { file } = this;
    const numbers: number[] = [];
    while (this.offset < end) numbers.push(this.nat(file));
    const [first, second, third] = numbers;
    const part = (index: number = -1): string => this.depth.enter(() => this.name(index));
    if (kind in SEPARATORS) return part(first) + SEPARATORS[kind] + part(second);
    if (kind === NAME.unique)
      return third === undefined
        ? `${part(first)}${second}${part(first) === '$' ? '$' : ''}`
        : `${part(third)}${part(first)}${second}`;
    if (kind === NAME.default)
      return `${part(first).replace('<init>', () => '$lessinit$greater')}$default$${(second ?? 0) + 1}`;
    // The rest are names with a method's signature.
    const [before, after] = AROUND[kind] ?? ['', ''];
    // A prefix goes before the last part of an expanded name.
    return (before === '' ? part(first) : part(first).replace(/^(?:.*\$\$)?/s, (owner) => owner + before)) + after;
  }

  name(index: number): string {
    this.names[index] ??= this.readName(this.nameStarts[index] ?? damaged(`there is no name ${index}`));
    return this.names[index].length <= MAX_NAME_LENGTH ? this.names[index] : damaged('a name is too long');
  }

  tag(address: number = -1): number {
    return this.bytes[address] ?? damaged(`there is no tree at ${address}`);
  }

  /** The number that a tree starts with: a name, an address or a constant. */
  number(address: number): number {
    this.offset = address + 1;
    if (this.tag(address) >= WITH_LENGTH) this.nat();
    return this.nat();
  }

  /** A constant's number, which has a sign and up to 64 bits. */
  signed(address: number): bigint {
    const digits = [...this.bytes.subarray(address + 1, this.end(address))].slice(0, 10);
    return BigInt.asIntN(
      digits.length * 7,
      digits.reduce((value, digit) => (value << 7n) | BigInt(digit & 0x7f), 0n),
    );
  }

  /** The address after a tree. Nothing inside one that has a length is looked at, so method bodies cost nothing. */
  end(start: number): number {
    this.offset = start;
    for (;;) {
      const tag = this.tag(this.offset++);
      if (tag >= WITH_LENGTH) return this.lengthEnd();
      if (tag >= WITH_BOTH || (tag >= WITH_NUMBER && tag < WITH_TREE)) this.nat();
      if (tag < WITH_TREE) return this.offset;
    }
  }

  /** Moves to the first tree in one that has any, and gives the end of its length, if it has one. */
  private descend(address: number, tag: number): number {
    this.offset = address + 1;
    const end = tag >= WITH_LENGTH ? this.lengthEnd() : 0;
    if (tag >= WITH_LENGTH ? NUMBER_FIRST.has(tag) : tag >= WITH_BOTH) this.nat();
    return end;
  }

  firstChild(address: number): number | undefined {
    const tag = this.tag(address);
    if (tag < WITH_TREE || tag === TAG.parameterRef) return undefined;
    const end = this.descend(address, tag);
    return tag < WITH_LENGTH || this.offset < end ? this.offset : undefined;
  }

  /** The trees directly in a tree. A method or lambda type has a name after each but the first. */
  children(address: number): readonly number[] {
    const tag = this.tag(address);
    if (tag < WITH_TREE || tag === TAG.parameterRef) return NONE;
    const end = this.descend(address, tag);
    if (tag < WITH_LENGTH) return [this.offset];
    const hasNames = tag === TAG.method || tag === TAG.poly || tag === TAG.lambda;
    let count = 0;
    while (this.offset < end) {
      const child = this.offset;
      this.offset = this.end(child);
      if (hasNames && count > 0 && !isModifier(this.tag(child))) this.nat();
      found[count++] = child;
    }
    return this.offset === end ? found.slice(0, count) : damaged('a tree runs past its end');
  }

  /** The trees of the file itself. */
  get topLevel(): number[] {
    const addresses: number[] = [];
    for (let address = 0; address < this.bytes.length; address = this.end(address)) addresses.push(address);
    return addresses;
  }

  /** The tree itself, or the earlier one that it stands for. */
  unshared(start: number = -1): number {
    let address = start;
    for (let tag = this.tag(address); tag === TAG.sharedTerm || tag === TAG.sharedType; tag = this.tag(address)) {
      const target = this.number(address);
      address = target < address ? target : damaged('a shared tree lies ahead');
    }
    return address;
  }
}
