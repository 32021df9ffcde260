import { isClass, type Path, type ScalaSymbol, type ScalaUnit } from '../../scala/model.js';
import { encodeName } from '../../scala/names.js';
import { groupBy, memoize, NONE } from '../../support/collections.js';
import { packageOf } from '../../support/names.js';
import type { NameTest } from '../../support/patterns.js';
import type { Units } from './units.js';

// Which JVM class a Scala name stands for.

export interface Resolution {
  readonly jvmClass: string | undefined;
  /** The top-level class that holds what may be an alias. A compiler loads it, but the JVM may never see it. */
  readonly holder: string | undefined;
  /** True if it may as well be an alias in its package. */
  readonly isDoubtful: boolean;
  /** An alias or abstract type of the inputs. */
  readonly symbol: ScalaSymbol | undefined;
}

/** What the compilers define themselves, or turn into primitives and arrays. */
const BUILT_IN =
  /^scala\/(?:Any|AnyRef|AnyVal|AnyKind|Matchable|Nothing|Null|Singleton|Unit|Boolean|Byte|Char|Short|Int|Long|Float|Double|Array|\$amp|\$bar|Impure.*|(?:\$less|<).*|(?:caps|annotation\/internal|reflect\/macros\/internal)\/.*)$/;
const PACKAGE_OBJECT = /(?:^|[/$])package$/;
export const NOTHING: Resolution = { jvmClass: undefined, holder: undefined, isDoubtful: false, symbol: undefined };

export function ofClass(jvmClass: string): Resolution {
  return { jvmClass, holder: undefined, isDoubtful: false, symbol: undefined };
}

export function ofSymbol(symbol: ScalaSymbol | undefined): Resolution {
  if (symbol === undefined) return NOTHING;
  return isClass(symbol.kind)
    ? ofClass(symbol.jvmName)
    : { jvmClass: undefined, holder: undefined, isDoubtful: false, symbol };
}

export const isBuiltIn: NameTest = memoize(
  (name: string): boolean => BUILT_IN.test(name) && !name.startsWith('scala/$less$colon$less'),
  10_000,
);

function nameAt({ segments, isObject }: Path, packages: number): string {
  return [...segments.slice(0, packages), segments.slice(packages).join('$')].join('/') + (isObject ? '$' : '');
}

function topAt({ segments }: Path, packages: number): string {
  return segments.slice(0, packages + 1).join('/');
}

const topLevel: (name: string) => Resolution = memoize((name: string) => {
  if (!name.startsWith('scala/')) return ofClass(name);
  const arity = /^scala\/(?:Context)?Function(\d+)$/.exec(name)?.[1];
  if (arity !== undefined) return ofClass(Number(arity) > 22 ? 'scala/runtime/FunctionXXL' : `scala/Function${arity}`);
  return isBuiltIn(name) ? NOTHING : ofClass(name);
}, 10_000);

const membersByName: WeakMap<ScalaSymbol, ReadonlyMap<string, readonly ScalaSymbol[]>> = new WeakMap();

/** The name is encoded for the JVM. */
function membersNamed(owner: ScalaSymbol, name: string): readonly ScalaSymbol[] {
  const byName = membersByName.get(owner) ?? groupBy(owner.members, (member) => encodeName(member.name));
  membersByName.set(owner, byName);
  return byName.get(name) ?? NONE;
}

/** Resolves the names in the declarations of one class file. */
export class JvmClasses {
  private readonly resolved: Map<Path, Resolution> = new Map();
  /** A unit that is read again has new symbols, and a search that goes through many would never meet one twice. */
  private readonly unitOf: (top: string) => ScalaUnit | null = memoize((top: string) => this.units.of(top) ?? null);

  /** `isInBytecode` says whether the class file names a class. */
  constructor(
    private readonly isInBytecode: NameTest,
    private readonly units: Units,
  ) {}

  /** By convention an object starts with a capital, and a package does not. */
  private likelyPackages(path: Path): number {
    const { segments, leastPackages: least, mostPackages: most, isObject } = path;
    const isHolder = (index: number): boolean =>
      /^[^\p{Ll}_]|(?:^|\$)package$/u.test(segments[index] ?? '') ||
      this.units.neighbours.hasClass(`${topAt(path, index)}$`);
    for (let index = least; index < most; index++) if (isHolder(index)) return index;
    // A value is more likely in an object than an object with a name in lower case is in a package.
    return isObject && most > least && most === segments.length - 1 && !isHolder(most) ? most - 1 : most;
  }

  private ownType({ segments }: Pick<Path, 'segments'>, packages: number, top: string): Resolution {
    const classes = this.unitOf(top)?.classes;
    const owner = [top, ...segments.slice(packages + 1, -1)].join('$');
    const name = segments.at(-1);
    const isIt = ({ kind, jvmName }: ScalaSymbol): boolean =>
      jvmName === name && (kind === 'alias' || kind === 'abstract-type');
    const symbol = classes?.get(owner)?.members.find(isIt) ?? classes?.get(`${owner}$`)?.members.find(isIt);
    return ofSymbol(symbol);
  }

  /** The members of the inputs that a path may name, or the class itself. */
  ownSymbols(path: Path): ScalaSymbol[] {
    const { segments, leastPackages, mostPackages } = path;
    const found: ScalaSymbol[] = [];
    for (let packages = leastPackages; packages <= Math.min(mostPackages, segments.length - 1); packages++) {
      const top = topAt(path, packages);
      const classes = this.unitOf(top)?.classes;
      if (classes === undefined) continue;
      if (packages === segments.length - 1) found.push(...[classes.get(path.topLevelName) ?? []].flat());
      else {
        const owner = [top, ...segments.slice(packages + 1, -1)].join('$');
        for (const holder of [classes.get(owner), classes.get(`${owner}$`)])
          if (holder) found.push(...membersNamed(holder, segments.at(-1) as string));
      }
    }
    return found;
  }

  private resolveNested(path: Path, mustBeClass: boolean): Resolution {
    const { hasClass } = this.units.neighbours;
    const packages = this.likelyPackages(path);
    const top = topAt(path, packages);
    // The aliases of the standard library are in every program, and the JVM's signatures show what they stand for.
    if (top === 'scala/Predef' || top === 'scala/package') return NOTHING;
    const candidates: string[] = [];
    for (let count = path.mostPackages; count >= path.leastPackages; count--) candidates.push(nameAt(path, count));
    const own = candidates.find(hasClass);
    if (own !== undefined) return topLevel(own);
    const isTop = packages === path.segments.length - 1;
    if (!isTop && hasClass(top)) return path.isObject ? NOTHING : this.ownType(path, packages, top);
    const seen = candidates.find(this.isInBytecode);
    if (seen !== undefined || isTop || (mustBeClass && !PACKAGE_OBJECT.test(top)))
      return topLevel(seen ?? nameAt(path, packages));
    return {
      ...NOTHING,
      holder: top,
      jvmClass: PACKAGE_OBJECT.test(top) || top.startsWith('scala/') ? undefined : top,
    };
  }

  private inPackage({ segments }: Path, name: string): Resolution {
    if (this.units.neighbours.hasClass(name) || this.isInBytecode(name)) return ofClass(name);
    const holder = `${packageOf(name)}/package`;
    const own = this.ownType({ segments: ['', segments.at(-1) ?? ''] }, 0, holder);
    return own.symbol || packageOf(name) === 'scala' ? own : { ...ofClass(name), isDoubtful: true };
  }

  /**
   * A member of a dependency's class or object is taken for a class only if the class file names it too, or if it must
   * be one. Otherwise it may be an alias, and the class around it stands in: that exists, and consumers need it.
   */
  resolve(path: Path, mustBeClass: boolean = false): Resolution {
    const isTopLevel = path.leastPackages >= path.segments.length - 1;
    if (isTopLevel && !path.mayBeAlias) return topLevel(path.topLevelName);
    let resolution = this.resolved.get(path);
    if (resolution === undefined) {
      resolution = isTopLevel ? topLevel(path.topLevelName) : this.resolveNested(path, mustBeClass);
      if (path.mayBeAlias && resolution.jvmClass === path.topLevelName)
        resolution = this.inPackage(path, path.topLevelName);
      this.resolved.set(path, resolution);
    }
    return resolution;
  }
}
