import type { ClassFile, ElementValue } from '../../classfile/model.js';
import { damaged } from '../../scala/guard.js';
import type { ScalaSymbol, ScalaUnit } from '../../scala/model.js';
import { decodeSignature } from '../../scala/pickle/entries.js';
import { readPickle } from '../../scala/pickle/unit.js';
import { unknownVersion } from '../../scala/tasty/trees.js';
import { readTasty } from '../../scala/tasty/unit.js';
import { memoize } from '../../support/collections.js';
import { MetadataError, unlessMalformed } from '../../support/errors.js';
import { withoutPackage } from '../../support/names.js';
import type { Neighbours } from '../model/language.js';

// Only a top-level class has a signature or a `.tasty` file, which also declares its companion and all that is nested.

const SIGNATURES: readonly string[] = ['Lscala/reflect/ScalaSignature;', 'Lscala/reflect/ScalaLongSignature;'];
/** A few units, such as package objects, are asked for by all. */
const CACHED_UNITS = 128;

function textOf(value: ElementValue | undefined): string {
  if (value?.kind === 'array') return value.values.map(textOf).join('');
  const text =
    value?.kind === 'constant' && value.tag === 's' ? unlessMalformed(() => value.pool.utf8(value.index)) : undefined;
  return text ?? damaged('the signature is no text');
}

export function pickleOf(file: ClassFile | undefined): Buffer | undefined {
  const annotation = file?.annotations.find(({ descriptor }) => SIGNATURES.includes(descriptor));
  return annotation && decodeSignature(textOf(annotation.elements[0]?.value));
}

type Outcome = ScalaUnit | MetadataError | null;

export class Units {
  /** The class being read, which need not be fetched again. */
  private current: ClassFile | undefined = undefined;

  /** Most units are needed once, for classes that lie together. Keeping those would only burden the collector. */
  private latest: { readonly name: string; readonly unit: Outcome } | undefined = undefined;
  private readonly met: Set<string> = new Set();
  private readonly kept: (name: string) => Outcome = memoize((name: string) => this.read(name, false), CACHED_UNITS);

  constructor(readonly neighbours: Neighbours) {}

  private read(name: string, isInTurn: boolean): Outcome {
    try {
      const tasty = this.neighbours.resource(`${name}.tasty`);
      if (tasty !== undefined) return readTasty(tasty);
      const pickle = pickleOf(this.current?.name === name ? this.current : this.neighbours.classNamed(name, isInTurn));
      return pickle === undefined ? null : readPickle(pickle);
    } catch (error) {
      if (error instanceof MetadataError) return error;
      throw error;
    }
  }

  private named(name: string, isInTurn: boolean): Outcome {
    if (this.latest?.name === name) return this.latest.unit;
    if (!isInTurn || this.met.has(name)) return this.kept(name);
    this.met.add(name);
    const unit = this.read(name, true);
    if (unit !== null) this.latest = { name, unit };
    return unit;
  }

  /** The unit of a top-level class among the inputs, if it can be read. */
  of(name: string): ScalaUnit | undefined {
    const unit = this.neighbours.hasClass(name) ? this.named(name, false) : null;
    return unit === null || unit instanceof MetadataError ? undefined : unit;
  }

  /** The version of the TASTy that declares a class, if that is later than the known ones. */
  laterFormat({ name }: ClassFile): string | undefined {
    const ends = [...`${name}$`.matchAll(/\$/g)].map(({ index }) => index);
    const [tasty] = ends.flatMap((end) => this.neighbours.resource(`${name.slice(0, end)}.tasty`) ?? []);
    const version = tasty && unknownVersion(tasty);
    return version && `TASTy ${version}`;
  }

  /** The symbol of a class; undefined if its unit does not declare it, so that the compiler made it. */
  symbolOf(file: ClassFile): ScalaSymbol | undefined {
    const { name } = file;
    this.current = file;
    let isInUnit = false;
    // A `$` stands between nested names, but also in an operator's name and in `File$package`.
    for (let end = name.lastIndexOf('/') + 1; end < name.length; ) {
      end = `${name}$`.indexOf('$', end + 1);
      const top = name.slice(0, end);
      const unit = end === name.length || this.neighbours.hasClass(top) ? this.named(top, true) : null;
      if (unit instanceof MetadataError) throw unit;
      if (unit === null) continue;
      // A relocated class keeps its old package in the signature.
      const [first = ''] = unit.classes.keys();
      const declared = first.slice(0, first.lastIndexOf('/') + 1) + withoutPackage(name);
      const symbol = unit.classes.get(declared) ?? (top === name ? unit.classes.get(`${declared}$`) : undefined);
      if (symbol !== undefined) return symbol;
      isInUnit ||= top !== name && withoutPackage(first).startsWith(withoutPackage(top));
    }
    // A name that was too long for a file has a hash in its middle.
    return isInUnit && !/\$\$\$\$[\da-f]{20}/.test(name) ? undefined : damaged('no signature declares the class');
  }
}
