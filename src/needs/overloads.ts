import { ACC_PRIVATE, ACC_PROTECTED, ACC_PUBLIC, ACC_STATIC, ACC_VARARGS } from '../classfile/model.js';
import { classesIn, type JvmType, type MethodSignature, parseMethodType } from '../classfile/signature.js';
import { memoize, NONE, once } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import { packageOf } from '../support/names.js';
import { isJvmStatic } from '../surface/languages.js';
import { describeCause } from '../surface/model/cause.js';
import { mentionsAny } from '../surface/model/declaration.js';
import type { Mention } from '../surface/model/mention.js';
import { AT, atParameter, describePosition, isInAnnotation, type Position } from '../surface/model/position.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { type Call, type Calls, callsAt, OBJECT } from './calls.js';
import type { Fit } from './fitting.js';
import {
  bridgedBy,
  hasFlag,
  isStaticOfInterface,
  type Method,
  type Methods,
  parametersOf,
  withoutBridged,
} from './methods.js';
import type { Lead, Search } from './search.js';

// To resolve a call, javac holds the arguments against every method of that name and arity, and only then asks which
// are accessible. It goes through the parameters in order, loads each type, and stops at the first that does not fit.

const WITHOUT_ARGUMENTS = /^java\/lang\/(?:String|Boolean|Byte|Character|Short|Integer|Long|Float|Double)$/;

/** The types that an argument at this index can be passed as. */
function typesAt({ parameters, isVarargs }: Call, index: number): JvmType[] {
  const last = parameters.at(-1);
  const spread = isVarargs && index >= parameters.length - 1 && last?.kind === 'array' ? [last.component] : [];
  return [...parameters.slice(index, index + 1), ...spread];
}

function erasedClass(type: JvmType): string[] {
  return type.kind === 'array' ? erasedClass(type.component) : type.kind === 'class' ? [type.name] : [];
}

/** `needsNull` is true if javac gets that far only for a `null` in an earlier argument. */
type Loaded = readonly [name: string, position: Position, needsNull?: boolean];

function hasArity(call: Call, overload: Method): boolean {
  const { length } = parametersOf(overload);
  if (!call.isVarargs) return length === call.parameters.length;
  return hasFlag(overload, ACC_VARARGS) || length >= call.parameters.length - 1;
}

function mayBeGeneric(type: JvmType): boolean {
  return type.kind !== 'base' && !(type.kind === 'class' && WITHOUT_ARGUMENTS.test(type.name));
}

/** Inference starts before the arguments are counted. */
function boundsOf(generic: MethodSignature | undefined): Loaded[] {
  const bounds = generic?.typeParameters.flatMap((variable) => [
    variable.classBound ?? OBJECT,
    ...variable.interfaceBounds,
  ]);
  return (bounds ?? NONE).flatMap(erasedClass).map((name): Loaded => [name, AT.bound]);
}

/** The classes that javac loads to hold the arguments of a call against the overload. */
function loadedFor({ fitting }: Search, call: Call, overload: Method, generic: MethodSignature | undefined): Loaded[] {
  const parameters = parametersOf(overload);
  const loaded: Loaded[] = [];
  const implicit = parameters.length - (generic?.parameters.length ?? parameters.length);
  let needsNull = false;
  for (const [index, type] of parameters.entries()) {
    const given = typesAt(call, index);
    const receiver = index === 0 ? call.receiver : undefined;
    const isReceiver = type.kind === 'class' && receiver?.includes(type.name) === true;
    const fits: Fit[] = receiver ? [isReceiver ? 'ordinary' : 'none'] : given.map((other) => fitting.of(other, type));
    // Type arguments are compared only if the argument can be of the generic class.
    const withArguments = (receiver ? isReceiver : given.some(mayBeGeneric))
      ? generic?.parameters[index - implicit]
      : undefined;
    const names = new Set([...erasedClass(type), ...(withArguments ? classesIn(withArguments) : NONE)]);
    const position = atParameter(index - Math.min(implicit, index) + 1);
    for (const name of names) loaded.push([name, position, needsNull]);
    if (fits.every((fit) => fit === 'none')) break;
    needsNull ||= !fits.includes('ordinary');
  }
  return loaded;
}

function canBeInherited(method: Method): boolean {
  return method.member.name !== '<init>' && !hasFlag(method, ACC_PRIVATE) && !isStaticOfInterface(method);
}

/** JLS 8.2: what is package-private is inherited only within its package. */
function isMemberOf(site: string, method: Method): boolean {
  if (method.owner === site) return true;
  if (!canBeInherited(method)) return false;
  return hasFlag(method, ACC_PUBLIC | ACC_PROTECTED) || packageOf(method.owner) === packageOf(site);
}

/** Whoever makes such a call has to have the dependency anyway, and the API says so. */
function showsDependency(search: Search, call: Call, name: string): boolean {
  return call.dependencies().has(search.graph.dependencyOf(name)) && search.isShown(name);
}

/** A method that javac may try, with what does not depend on where it does so. */
interface Overload {
  readonly method: Method;
  readonly generic: MethodSignature | undefined;
  /** Whether the supertypes of its parameters count too. */
  readonly isAccessible: boolean;
  readonly bounds: readonly Loaded[];
  /** The classes that matter in its bounds and parameters. */
  readonly candidates: ReadonlySet<string>;
}

function overloadOf(search: Search, method: Method, isAccessible: boolean): Overload {
  const matters = isAccessible ? search.leadsOn : search.concerns;
  const { signature } = method.member;
  const generic = signature === undefined ? undefined : unlessMalformed(() => parseMethodType(signature, true));
  const bounds = boundsOf(generic).filter(([name]) => matters(name));
  const inParameters = [...parametersOf(method), ...(generic?.parameters ?? NONE)].flatMap(classesIn).filter(matters);
  const candidates = new Set([...bounds.map(([name]) => name), ...inParameters]);
  return { method, generic, isAccessible, bounds, candidates };
}

type Load = readonly [call: Calls[number], position: Position, needsNull: boolean];

/** Each class that matters, with the first call for which it is loaded. A call without `null` comes first. */
function firstLoads(
  search: Search,
  calls: Calls,
  { method, generic, bounds, candidates }: Overload,
): Map<string, Load> {
  const loads = new Map<string, Load>();
  const isSettled = (name: string): boolean => loads.get(name)?.[2] === false;
  for (const pair of calls) {
    const [called, call] = pair;
    if ([...candidates].every(isSettled)) break;
    if (called?.member.descriptor === method.member.descriptor) continue;
    const isOpen = (name: string): boolean =>
      candidates.has(name) && !isSettled(name) && !showsDependency(search, call, name);
    if (![...candidates].some(isOpen)) continue;
    const inParameters = hasArity(call, method) ? loadedFor(search, call, method, generic) : NONE;
    for (const [name, position, needsNull = false] of [...inParameters, ...bounds])
      if (isOpen(name) && !(needsNull && loads.has(name))) loads.set(name, [pair, position, needsNull]);
  }
  return loads;
}

/** A class whose methods javac tries, and the own classes at which it does so. */
interface Holder {
  readonly name: string;
  /** The flags of the methods for which the supertypes of their parameters count too. */
  readonly accessible: number;
  readonly sitesOf: (overload: Method) => Iterable<ClassSummary>;
}

/** Finds the methods that javac tries for a call of another one. `isSite` says on which own classes a consumer can call methods. */
export class Overloads {
  private readonly callsAt: (site: ClassSummary) => (name: string) => Calls = memoize((site: ClassSummary) =>
    memoize((name: string) => callsAt(this.search, this.methods, site, name)),
  );

  private readonly triedAt: (site: ClassSummary) => (name: string) => ReadonlySet<Method> = memoize(
    (site: ClassSummary) => memoize((name: string) => new Set(withoutBridged(this.methods.named(site.name, name)))),
  );

  constructor(
    private readonly search: Search,
    private readonly methods: Methods,
    private readonly isSite: (summary: ClassSummary) => boolean,
  ) {}

  addThoseOf(own: ClassSummary): void {
    const sitesOf = (overload: Method): Iterable<ClassSummary> =>
      canBeInherited(overload) ? this.search.graph.subclassesOf(own) : [own];
    this.addHolder({
      name: own.name,
      accessible: own.subclassing === undefined ? ACC_PUBLIC : ACC_PUBLIC | ACC_PROTECTED,
      sitesOf,
    });
  }

  /** Those of the dependencies that own classes extend. */
  addInherited(): void {
    const { graph } = this.search;
    for (const [name, children] of graph.foreignAncestors()) {
      if (!graph.foreignDeclarations(name).some((found) => mentionsAny(found, this.search.leadsOn))) continue;
      const sites = once(() => new Set(children.flatMap((child) => [...graph.subclassesOf(child)])));
      this.addHolder({ name, accessible: 0, sitesOf: (overload) => (canBeInherited(overload) ? sites() : NONE) });
    }
  }

  private addHolder({ name, accessible, sitesOf }: Holder): void {
    const { search } = this;
    for (const method of [...this.methods.of(name).values()].flat()) {
      const { hidden, mentions } = method.declaration;
      // What a compiler has added stands for a method that someone wrote, unless that is in the companion.
      if (method.isOffered ? hidden !== undefined && !isJvmStatic(method.member) : hidden === undefined) continue;
      // Between accessible methods javac goes on to pick the most specific, by their supertypes.
      const isAccessible = hasFlag(method, accessible);
      const matters = isAccessible ? search.leadsOn : search.concerns;
      const mayBeLoaded = ({ classes, position: { kind } }: Mention): boolean =>
        kind !== 'result' && kind !== 'thrown' && !isInAnnotation(kind) && classes.some(matters);
      if (!mentions.some(mayBeLoaded)) continue;
      const overload = overloadOf(search, method, isAccessible);
      const needed = [...overload.candidates].flatMap((one) => [
        one,
        ...(isAccessible ? search.behind(one) : NONE).map((above) => above.name),
      ]);
      const trace = { declaration: method.declaration };
      search.forEachExposingClass(sitesOf(method), (site) => {
        if (search.hasNews(needed, { reason: 'overload', user: site.name, trace })) this.addAt(site, overload);
      });
    }
  }

  /** A generic method is overridden through a bridge. */
  private overrides(method: Method): boolean {
    const { name, descriptor } = method.member;
    if (!canBeInherited(method) || hasFlag(method, ACC_STATIC)) return false;
    const isOverridden = (other: Method): boolean =>
      other.owner !== method.owner && other.member.descriptor === descriptor;
    return bridgedBy(method).length > 0 || this.methods.named(method.owner, name).some(isOverridden);
  }

  private addAt(site: ClassSummary, overload: Overload): void {
    const { search } = this;
    const { method, isAccessible } = overload;
    const { declaration, member } = method;
    if (!this.isSite(site) || !isMemberOf(site.name, method)) return;
    const isOwn = search.surface.isOwn(method.owner);
    const all = this.callsAt(site)(member.name);
    // A call of one method of a dependency that tries another is that dependency's business.
    const calls = isOwn ? all : all.filter(([called]) => search.surface.isOwn(called?.owner ?? ''));
    const loads = firstLoads(search, calls, overload);
    if (loads.size === 0 || !this.triedAt(site)(member.name).has(method)) return;
    const { hidden } = declaration;
    for (const [name, [[called, { text, isReference = false }], position, needsNull]] of loads) {
      const which = needsNull ? 'a call with null' : 'each call';
      const why = `which is ${hidden ? `${describeCause(hidden)}, but is ` : ''}tried for ${which} of ${text()}`;
      const description = `${describePosition(position, declaration.text())}, ${why}`;
      const call = {
        text: text(),
        called: called?.declaration,
        isReference,
        isNameFixed: !isOwn || this.overrides(method),
      };
      const trace = { declaration, position, call };
      const reason = needsNull ? 'null-overload' : 'overload';
      const lead: Lead = { reason, user: site.name, description, ...search.sourceOf(declaration), trace };
      if (isAccessible) search.addValue(name, lead);
      else search.addClass(name, lead);
    }
  }
}
