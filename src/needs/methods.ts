import {
  ACC_BRIDGE,
  ACC_INTERFACE,
  ACC_PROTECTED,
  ACC_PUBLIC,
  ACC_STATIC,
  type ClassFile,
  type Member,
} from '../classfile/model.js';
import { type JvmType, parseMethodType } from '../classfile/signature.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, memoize, NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import type { Declaration } from '../surface/model/declaration.js';
import type { ClassSummary } from '../surface/model/summary.js';
import type { ClassGraph } from './class-graph.js';

// The methods of a class as a Java compiler sees them, whatever language they were written in.

const CACHED_DESCRIPTORS = 1000;

export interface Method {
  readonly owner: string;
  readonly member: Member;
  /** Whether the API offers it, if its class can be reached. */
  readonly isOffered: boolean;
  readonly declaration: Declaration;
  /** Those of its name in its class. */
  readonly bridges: readonly Member[];
}

export function hasFlag({ member }: Method, flags: number): boolean {
  return (member.flags & flags) !== 0;
}

/** JLS 8.4.8: neither a class nor an interface inherits it. */
export function isStaticOfInterface(method: Method): boolean {
  return hasFlag(method, ACC_STATIC) && (method.declaration.owner.flags & ACC_INTERFACE) !== 0;
}

function keyOf({ name, descriptor }: Member): string {
  return name + descriptor;
}

/** The descriptors of the methods that this one overrides with other erased types. */
export function bridgedBy(method: Method): readonly string[] {
  const { member, bridges } = method;
  const leadsHere = (bridge: Member): boolean =>
    (unlessMalformed(() => method.declaration.owner.referencesIn(bridge)) ?? NONE).some(
      ({ member: called }) => called?.name === member.name && called.descriptor === member.descriptor,
    );
  return bridges.length === 0 ? NONE : bridges.filter(leadsHere).map(({ descriptor }) => descriptor);
}

/** Without the generic methods that another of them overrides. Only a bridge tells that from an overload. */
export function withoutBridged(namesakes: readonly Method[]): Method[] {
  const bridged = new Set(namesakes.flatMap(bridgedBy));
  return namesakes.filter(({ member }) => !bridged.has(member.descriptor));
}

function namesakeKey({ name, flags }: Member): string {
  return `${name};${flags & ACC_STATIC}`;
}

const erasedParameters: (descriptor: string) => readonly JvmType[] = memoize(
  (descriptor: string) => unlessMalformed(() => parseMethodType(descriptor, false).parameters) ?? NONE,
  CACHED_DESCRIPTORS,
);

/** Erased. */
export function parametersOf({ member }: Method): readonly JvmType[] {
  return erasedParameters(member.descriptor);
}

/** Methods are read a class at a time, so the last class is enough to remember. */
const bridgesIn: (file: ClassFile) => ReadonlyMap<string, readonly Member[]> = memoize(
  ({ methods }: ClassFile) =>
    groupBy(
      methods.filter(({ flags }) => (flags & ACC_BRIDGE) !== 0),
      ({ name }) => name,
    ),
  1,
);

function methodOf(declaration: Declaration, isOffered: boolean): Method[] {
  const { member, owner } = declaration;
  if (!member?.isMethod || member.isCompilerMade) return [];
  return [{ owner: owner.name, member, isOffered, declaration, bridges: bridgesIn(owner).get(member.name) ?? NONE }];
}

function ownMethods(surface: Surface, summary: ClassSummary): Method[] {
  // The methods of a facade are declared in its parts.
  const holders = [summary, ...(summary.parts?.flatMap((part) => surface.byName.get(part) ?? NONE) ?? NONE)];
  const all = holders.flatMap((holder) => surface.describe(holder, 'with-hidden'));
  const written = all.filter(({ member, hidden }) => member?.isMethod && hidden?.kind !== 'compiler-made');
  const byName = groupBy(written, ({ member }) => member && namesakeKey(member));
  /** What a compiler adds in public, such as a static twin or an overload for a default, goes by its namesakes. */
  const isOffered = ({ member, hidden }: Declaration): boolean => {
    if (hidden?.kind !== 'compiler-made' || member === undefined) return hidden === undefined;
    const isPublic = (member.flags & (ACC_PUBLIC | ACC_PROTECTED)) !== 0 && !member.name.includes('$');
    return isPublic && (byName.get(namesakeKey(member))?.some((namesake) => namesake.hidden === undefined) ?? true);
  };
  const methods = all.flatMap((declaration) => methodOf(declaration, isOffered(declaration)));
  return [...new Map(methods.map((method) => [keyOf(method.member), method])).values()];
}

export class Methods {
  /** Those that a class declares, by name. Of a class on the classpath, only the visible ones. */
  readonly of: (className: string) => ReadonlyMap<string, readonly Method[]> = memoize((name: string) => {
    const { surface } = this.graph;
    const own = surface.byName.get(name)?.flatMap((summary) => ownMethods(surface, summary));
    const all =
      own ?? this.graph.foreignDeclarations(name).flatMap((found) => methodOf(found, found.hidden === undefined));
    return groupBy(all, ({ member }) => member.name);
  });

  constructor(private readonly graph: ClassGraph) {}

  /** Those of this name that a class declares or, unless they are constructors, has in a supertype. */
  named(className: string, name: string): Method[] {
    const classes = name === '<init>' ? [className] : [className, ...this.graph.ancestorsOf(className)];
    const all = classes.flatMap((owner) => this.of(owner).get(name) ?? NONE);
    return all.filter((method) => method.owner === className || !isStaticOfInterface(method));
  }
}
