import { groupBy, NONE } from '../../support/collections.js';
import { Depth } from '../guard.js';
import type {
  Modifier,
  ScalaAnnotation,
  ScalaSymbol,
  ScalaUnit,
  Signature,
  SymbolKind,
  Use,
  Visibility,
} from '../model.js';
import { isClass } from '../model.js';
import { decodeName, nestedName } from '../names.js';
import { type Definition, Definitions, EXISTENTIAL, FLAG } from './definitions.js';
import { Entries, TAG } from './entries.js';
import { PickledTypes } from './types.js';

// The declarations in a Scala 2 signature.

/** What the compiler records for types: the class of a refinement, the stand-in for a local subclass, and local classes. */
const NO_DECLARATION = /^<(?:refinement|local)|^\$anon/;

const MODIFIERS: Readonly<Record<Modifier, number>> = {
  final: FLAG.final,
  sealed: FLAG.sealed,
  abstract: FLAG.abstract | FLAG.deferred,
  case: FLAG.case,
  synthetic: FLAG.synthetic,
  extension: 0,
  inline: 0,
  macro: FLAG.macro,
  implicit: FLAG.implicit,
};

function kindOf({ tag, name, flags }: Definition): SymbolKind {
  if (tag === TAG.classSymbol)
    return (flags & FLAG.module) !== 0 ? 'object' : (flags & FLAG.trait) !== 0 ? 'trait' : 'class';
  if (tag !== TAG.valueSymbol) return tag === TAG.aliasSymbol ? 'alias' : 'abstract-type';
  if (name === '<init>') return 'constructor';
  return (flags & (FLAG.method | FLAG.accessor)) === FLAG.method ? 'def' : 'val';
}

function visibilityOf({ flags, isQualified }: Definition): Visibility {
  if ((flags & FLAG.protected) !== 0) return 'protected';
  return (flags & FLAG.private) !== 0 ? 'private' : isQualified ? 'qualified-private' : 'public';
}

function keyOf({ tag, name, flags }: Definition): string {
  return tag === TAG.moduleSymbol || (flags & FLAG.module) !== 0 ? `${name}$` : name.trimEnd();
}

function twinsAmong(all: readonly Definition[]): ReadonlyMap<string, Definition> {
  const getters = new Set(all.filter(({ flags }) => (flags & FLAG.accessor) !== 0).map(({ name }) => name));
  const twins = all.filter(
    ({ tag, name }) => tag === TAG.moduleSymbol || (name.endsWith(' ') && getters.has(name.trimEnd())),
  );
  return new Map(twins.map((twin) => [keyOf(twin), twin]));
}

class PickledSymbol implements ScalaSymbol {
  readonly isScala3: boolean = false;
  readonly kind: SymbolKind;
  readonly name: string;
  readonly jvmName: string;
  members: readonly ScalaSymbol[] = NONE;
  private readSignature: Signature | undefined = undefined;
  private readAnnotations: readonly ScalaAnnotation[] | undefined = undefined;

  constructor(
    private readonly types: PickledTypes,
    private readonly definition: Definition,
    private readonly twin: Definition | undefined,
    outer: string,
    readonly owner: ScalaSymbol | undefined,
  ) {
    const name = definition.name.trimEnd();
    this.kind = kindOf(definition);
    this.name = decodeName(name);
    this.jvmName = isClass(this.kind)
      ? nestedName(outer, name, { isObject: this.kind === 'object', isInObject: owner?.kind === 'object' })
      : name;
  }

  get visibility(): Visibility {
    return visibilityOf((this.kind === 'object' && this.twin) || this.definition);
  }

  is(modifier: Modifier): boolean {
    const ofTwin = modifier === 'synthetic' || modifier === 'implicit' ? (this.twin?.flags ?? 0) : 0;
    return ((this.definition.flags | ofTwin) & MODIFIERS[modifier]) !== 0;
  }

  signature(): Signature {
    this.readSignature ??= this.types.signature(this.definition, this.kind);
    return this.readSignature;
  }

  annotations(): readonly ScalaAnnotation[] {
    const { types, definition, twin } = this;
    this.readAnnotations ??= twin
      ? types.annotationsOf(definition.index).concat(types.annotationsOf(twin.index))
      : types.annotationsOf(definition.index);
    return this.readAnnotations;
  }

  uses(): readonly Use[] {
    return NONE;
  }

  opaqueType(): undefined {
    return undefined;
  }
}

class PickleReader {
  readonly classes: Map<string, ScalaSymbol> = new Map();
  private readonly symbols: Map<number, ScalaSymbol> = new Map();
  private readonly types: PickledTypes;
  private readonly depth: Depth = new Depth();

  constructor(private readonly definitions: Definitions) {
    this.types = new PickledTypes(definitions, this.symbols);
  }

  /**
   * One declaration may be several symbols: an object is a value and a class, and a `val` is a getter and a field, which
   * has a space after its name and takes the annotations. The class or the getter stands for both, and setters are left out.
   */
  declare(all: readonly Definition[], outer: string, owner?: ScalaSymbol): ScalaSymbol[] {
    const twins = twinsAmong(all);
    const declared: ScalaSymbol[] = [];
    for (const found of all) {
      const kind = kindOf(found);
      const twin = twins.size > 0 ? twins.get(keyOf(found)) : undefined;
      if (twin === found || found.tag === TAG.moduleSymbol || !this.isDeclaration(found)) continue;
      declared.push(this.symbol(found, kind === 'object' || kind === 'val' ? twin : undefined, outer, owner));
    }
    return declared;
  }

  private isDeclaration({ index, tag, name, flags }: Definition): boolean {
    if (tag === TAG.valueSymbol) return name !== '$init$' && !((flags & FLAG.accessor) !== 0 && name.endsWith('_$eq'));
    return !NO_DECLARATION.test(name) && (this.definitions.entries.highFlags(index) & EXISTENTIAL) === 0;
  }

  private symbol(
    definition: Definition,
    twin: Definition | undefined,
    outer: string,
    owner: ScalaSymbol | undefined,
  ): ScalaSymbol {
    const symbol = new PickledSymbol(this.types, definition, twin, outer, owner);
    this.symbols.set(definition.index, symbol);
    if (isClass(symbol.kind)) this.addClass(symbol, definition.index, twin);
    return symbol;
  }

  private addClass(symbol: PickledSymbol, index: number, twin: Definition | undefined): void {
    if (twin) this.symbols.set(twin.index, symbol);
    this.classes.set(symbol.jvmName, symbol);
    symbol.members = this.depth.enter(() => this.declare(this.definitions.ownedBy(index), symbol.jvmName, symbol));
  }
}

export function readPickle(bytes: Buffer): ScalaUnit {
  const definitions = new Definitions(new Entries(bytes));
  const reader = new PickleReader(definitions);
  for (const [owner, all] of groupBy(definitions.topLevel, (found) => found.owner)) {
    reader.declare(
      all,
      definitions
        .segmentsOf(owner)
        .names.map((name) => `${name}/`)
        .join(''),
    );
  }
  return { classes: reader.classes };
}
