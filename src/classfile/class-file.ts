import { NONE } from '../support/collections.js';
import { FormatError } from '../support/errors.js';
import { ATTRIBUTE, AttributeTable, type Parse, parseString } from './attribute-table.js';
import { ConstantPool } from './constant-pool.js';
import { Cursor } from './cursor.js';
import { LazyMember } from './member.js';
import {
  ACC_MODULE,
  ACC_SYNTHETIC,
  type ClassFile,
  type Member,
  type ModuleInfo,
  type Nesting,
  type Reference,
} from './model.js';
import type { NameTable } from './name-table.js';
import { StructureReader } from './structure-reader.js';

/** The first versions with records and sealed classes, as previews. Before them, these attributes mean nothing. */
const RECORDS_SINCE = 58;
const SEALED_SINCE = 59;

interface Outline {
  readonly majorVersion: number;
  readonly flags: number;
  readonly thisClass: number;
  readonly supertypes: readonly string[];
  readonly reader: StructureReader;
  readonly fieldsAt: number;
  readonly methodsAt: number;
  readonly attributes: number;
}

const parseIndex: Parse<number> = (reader) => reader.buf.readUint16();

/** JVMS 4.7.30. */
const parseRecord: Parse<Member[]> = (reader) =>
  Array.from({ length: reader.buf.readUint16() }, (): Member => {
    const names = { name_index: reader.buf.readUint16(), descriptor_index: reader.buf.readUint16() };
    return new LazyMember(reader, { access_flags: 0, ...names, attributes: reader.attributeTable() }, false);
  });

/** JVMS 4.7.6: the table lists every nested class that the file mentions, and only the class's own row is wanted. */
function parseNesting({ buf, pool }: StructureReader, thisClass: number): Nesting | undefined {
  let nesting: Nesting | undefined;
  for (let left = buf.readUint16(); left > 0; left--) {
    if (nesting !== undefined || !pool.isSameClass(buf.readUint16(), thisClass)) {
      buf.skip(nesting === undefined ? 6 : 8);
      continue;
    }
    const outer = buf.readUint16();
    const isNamed = buf.readUint16() !== 0;
    nesting = {
      outer: outer !== 0 && isNamed ? pool.className(outer) : undefined,
      isAnonymous: !isNamed,
      flags: buf.readUint16(),
    };
  }
  return nesting;
}

class LazyClassFile extends AttributeTable implements ClassFile {
  readonly pool: ConstantPool;
  readonly flags: number;
  readonly name: string;
  readonly supertypes: readonly string[];
  readonly nesting: Nesting | undefined;
  private madeFields: readonly Member[] | undefined = undefined;
  private madeMethods: readonly Member[] | undefined = undefined;

  constructor(
    reader: StructureReader,
    private readonly outline: Outline,
  ) {
    super(reader, outline.attributes);
    this.pool = reader.pool;
    this.flags = outline.flags;
    this.name = reader.pool.className(outline.thisClass);
    this.supertypes = outline.supertypes;
    this.nesting = this.read(ATTRIBUTE.InnerClasses, () => parseNesting(reader, outline.thisClass));
  }

  get layout(): ClassFile['layout'] {
    return this.outline;
  }

  private membersAt(offset: number, isMethod: boolean): Member[] {
    return this.reader.membersAt(offset).map((record) => new LazyMember(this.reader, record, isMethod));
  }

  get fields(): readonly Member[] {
    this.madeFields ??= this.membersAt(this.outline.fieldsAt, false);
    return this.madeFields;
  }

  get methods(): readonly Member[] {
    this.madeMethods ??= this.membersAt(this.outline.methodsAt, true);
    return this.madeMethods;
  }

  get recordComponents(): readonly Member[] {
    return (this.outline.majorVersion >= RECORDS_SINCE && this.read(ATTRIBUTE.Record, parseRecord)) || NONE;
  }

  get permittedSubclasses(): readonly string[] {
    if (this.outline.majorVersion < SEALED_SINCE) return NONE;
    return this.read(ATTRIBUTE.PermittedSubclasses, (reader) => reader.classList()) ?? NONE;
  }

  get isLocal(): boolean {
    // A shrinker that drops an outer class clears the link to it. That alone does not make a class local.
    return this.nesting?.outer === undefined && (this.nesting?.isAnonymous || this.has(ATTRIBUTE.EnclosingMethod));
  }

  get isCompilerMade(): boolean {
    return ((this.flags | (this.nesting?.flags ?? 0)) & ACC_SYNTHETIC) !== 0 || this.has(ATTRIBUTE.Synthetic);
  }

  get isFromScala(): boolean {
    return this.has(ATTRIBUTE.Scala | ATTRIBUTE.ScalaSig | ATTRIBUTE.TASTY);
  }

  get sourceFile(): string | undefined {
    return this.read(ATTRIBUTE.SourceFile, parseString);
  }

  isFromSource(extension: string): boolean {
    const index = this.read(ATTRIBUTE.SourceFile, parseIndex);
    return index !== undefined && this.pool.endsWith(index, extension);
  }

  referencesIn({ usedConstants }: Member): readonly Reference[] {
    const bootstrapArguments = this.read(ATTRIBUTE.BootstrapMethods, (reader) => reader.bootstrapArguments());
    return usedConstants.flatMap((index) => this.pool.references(index, bootstrapArguments));
  }

  checkNames(): void {
    this.read(ATTRIBUTE.SourceFile, parseString);
  }

  get moduleInfo(): ModuleInfo | undefined {
    if ((this.flags & ACC_MODULE) === 0 || this.name !== 'module-info') return undefined;
    const module = this.read(ATTRIBUTE.Module, (reader) => reader.module());
    return module && { ...module, packages: this.read(ATTRIBUTE.ModulePackages, (reader) => reader.modulePackages()) };
  }
}

/**
 * Reads a class file (JVMS 4.1) of any version. Its whole outline is checked here; strings and attributes are parsed
 * when they are asked for, and may throw a `FormatError` then.
 */
export function parseClassFile(bytes: Buffer, names?: NameTable): ClassFile {
  const cursor = new Cursor(bytes);
  if (cursor.readUint16() !== 0xcafe || cursor.readUint16() !== 0xbabe) {
    throw new FormatError('not a class file: it does not start with the magic number CAFEBABE');
  }
  cursor.skip(2);
  const majorVersion = cursor.readUint16();
  const pool = new ConstantPool(cursor, names);
  const reader = new StructureReader(cursor, pool);
  const flags = cursor.readUint16();
  const thisClass = cursor.readUint16();
  const superClass = cursor.readUint16();
  const interfaces = reader.classIndexes();
  const fieldsAt = reader.skipMembers();
  const methodsAt = reader.skipMembers();
  const attributes = reader.attributeTable();
  if (cursor.offset !== bytes.length) throw new FormatError('the class file has extra bytes after its end');
  const supertypes = (superClass === 0 ? interfaces : [superClass].concat(interfaces)).map((index) =>
    pool.className(index),
  );
  return new LazyClassFile(reader, {
    majorVersion,
    flags,
    thisClass,
    supertypes,
    reader,
    fieldsAt,
    methodsAt,
    attributes,
  });
}
