import { ACC_PRIVATE, ACC_PROTECTED, ACC_PUBLIC, ACC_STATIC, ACC_VARARGS } from '../classfile/model.js';
import { classesIn, type JvmType, type MethodSignature, parseMethodType } from '../classfile/signature.js';
import { memoize, NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import { packageOf, sourceName, withoutPackage } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { isJvmStatic } from '../surface/languages.js';
import { describeCause } from '../surface/model/cause.js';
import type { Mention } from '../surface/model/mention.js';
import { AT, atParameter, describePosition, isInAnnotation, type Position } from '../surface/model/position.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { hasFlag, type Method, type Methods } from './methods.js';
import type { Lead, Search } from './search.js';

// To resolve a call, javac holds the arguments against every method of that name and arity, and only then asks which
// are accessible. It goes through the parameters in order, loads each type, and stops at the first that does not fit.

/** What a client calls, as far as it bears on the overloads. */
interface Call {
  readonly parameters: readonly JvmType[];
  readonly isVarargs: boolean;
  readonly text: () => string;
  /** Those in its parameters and its result. */
  readonly classes: readonly string[];
  /** For `Type::method`, whose first argument is the receiver: its class and all supertypes. */
  readonly receiver?: readonly string[];
}

const OBJECT: JvmType = { kind: 'class', name: 'java/lang/Object', typeArguments: NONE, outer: undefined };
const BOXED =
  /^java\/(?:lang\/(?:Boolean|Byte|Character|Short|Integer|Long|Float|Double|Number|Object|Comparable)|io\/Serializable)$/;
const WITHOUT_ARGUMENTS = /^java\/lang\/(?:String|Boolean|Byte|Character|Short|Integer|Long|Float|Double)$/;

/** The JDK is not read. These are the methods that its most extended classes pass on, with their arities. */
// biome-ignore format: a table
const JDK_METHODS: readonly (readonly [RegExp, string])[] = [
  [/^java\/lang\/Object$/, 'equals/1 hashCode/0 toString/0 wait/1 wait/2'],
  [/^java\/lang\/Enum$/, 'compareTo/1 name/0 ordinal/0'],
  [/^java\/util\/.*(?:List|Set|Collection|Queue|Deque|Vector|Stack)$/, 'add/1 add/2 addAll/1 contains/1 containsAll/1 forEach/1 remove/1 removeAll/1 removeIf/1 retainAll/1 toArray/1'],
  [/^java\/util\/.*(?:List|Vector|Stack)$/, 'addAll/2 get/1 indexOf/1 lastIndexOf/1 set/2 sort/1 subList/2'],
  [/^java\/util\/.*(?:Map|Hashtable|Properties)$/, 'compute/2 containsKey/1 containsValue/1 forEach/1 get/1 merge/3 put/2 putAll/1 remove/1 remove/2 replace/2 replace/3'],
  [/^java\/io\/.*(?:OutputStream|PrintStream|Writer)$/, 'write/1 write/3'],
  [/^java\/io\/.*(?:InputStream|Reader)$/, 'mark/1 read/1 read/3 skip/1 transferTo/1'],
  [/^java\/.*(?:Exception|Error|Throwable)$/, 'addSuppressed/1 getCause/0 getMessage/0 initCause/1 printStackTrace/1'],
  [/^java\/.*ClassLoader$/, 'getResource/1 getResourceAsStream/1 getResources/1 loadClass/1'],
  [/^java\/lang\/Thread$/, 'join/1 join/2 setName/1 sleep/1'],
];

const jdkArities: (name: string) => readonly (readonly [owners: RegExp, arity: number])[] = memoize((name: string) =>
  JDK_METHODS.flatMap(([owners, methods]) =>
    [...` ${methods}`.matchAll(/ (\w+)\/(\d)/g)].flatMap(([, other, arity]) =>
      other === name ? [[owners, Number(arity)] as const] : [],
    ),
  ),
);
const JDK_NAMES: string = JDK_METHODS.map(([, methods]) => ` ${methods}`).join('');

function jdkCalls(ancestors: readonly string[], name: string): Call[] {
  return (JDK_NAMES.includes(` ${name}/`) ? jdkArities(name) : NONE).flatMap(([owners, length]) => {
    const owner = ancestors.find((ancestor) => owners.test(ancestor));
    const parameters = Array.from({ length }, () => OBJECT);
    return owner === undefined
      ? []
      : { parameters, isVarargs: false, classes: NONE, text: () => `${sourceName(owner)}.${name}` };
  });
}

/** Whether one argument can fit both. `null` fits any two reference types. */
function overlap(a: JvmType, b: JvmType): boolean {
  if (a.kind !== 'base') return b.kind !== 'base' || overlap(b, a);
  return b.kind === 'base' ? (a.letter === 'Z') === (b.letter === 'Z') : b.kind === 'class' && BOXED.test(b.name);
}

/** The types that an argument at this index can be passed as. */
function typesAt({ parameters, isVarargs }: Call, index: number): JvmType[] {
  const last = parameters.at(-1);
  const spread = isVarargs && index >= parameters.length - 1 && last?.kind === 'array' ? [last.component] : [];
  return [...parameters.slice(index, index + 1), ...spread];
}

function erasedClass(type: JvmType): string[] {
  return type.kind === 'array' ? erasedClass(type.component) : type.kind === 'class' ? [type.name] : [];
}

type Calls = readonly (readonly [called: Method | undefined, call: Call])[];
type Loaded = readonly [name: string, position: Position];

function hasArity(call: Call, overload: Method): boolean {
  const { length } = overload.parameters;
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
function loadedFor(call: Call, overload: Method, generic: MethodSignature | undefined): Loaded[] {
  const { parameters } = overload;
  const loaded: Loaded[] = [];
  const implicit = parameters.length - (generic?.parameters.length ?? parameters.length);
  for (const [index, type] of parameters.entries()) {
    const given = typesAt(call, index);
    // Type arguments are compared only if the argument can be of the generic class.
    const receiver = index === 0 ? call.receiver : undefined;
    const fits = receiver
      ? type.kind === 'class' && receiver.includes(type.name)
      : given.some((other) => overlap(other, type));
    const withArguments = (receiver ? fits : given.some(mayBeGeneric))
      ? generic?.parameters[index - implicit]
      : undefined;
    const names = new Set([...erasedClass(type), ...(withArguments ? classesIn(withArguments) : NONE)]);
    const position = atParameter(index - Math.min(implicit, index) + 1);
    for (const name of names) loaded.push([name, position]);
    if (!fits) break;
  }
  return loaded;
}

/** JLS 8.2: what is private is not inherited, nor what is package-private in another package, nor a constructor. */
function isMemberOf(site: string, method: Method): boolean {
  if (method.owner === site) return true;
  if (method.member.name === '<init>' || hasFlag(method, ACC_PRIVATE)) return false;
  return hasFlag(method, ACC_PUBLIC | ACC_PROTECTED) || packageOf(method.owner) === packageOf(site);
}

function isCallableAt(search: Search, site: ClassSummary, method: Method): boolean {
  const isConstructor = method.member.name === '<init>';
  if (!method.isOffered || (isConstructor && !search.graph.isApi(site.name))) return false;
  if (hasFlag(method, ACC_PUBLIC) && !method.declaration.isProtected) return true;
  const callers = isConstructor ? [site] : [...search.graph.heirsOf(site)];
  return callers.some((caller) => search.isOpen(caller));
}

function callOf(method: Method): Call {
  const { parameters, declaration } = method;
  const values = declaration.mentions.filter(({ position }) => !isInAnnotation(position.kind));
  const classes = values.flatMap((mention) => mention.classes);
  return { parameters, isVarargs: hasFlag(method, ACC_VARARGS), text: declaration.text, classes };
}

/** The calls of a name at a class, each after the method that is called, if that is known. */
function callsAt(search: Search, methods: Methods, site: ClassSummary, name: string): Calls {
  const callable = methods.named(site.name, name).filter((method) => isCallableAt(search, site, method));
  const receiver = [site.name, ...search.graph.ancestorsOf(site.name)];
  const direct: Calls = [
    ...callable.map((method) => [method, callOf(method)] as const),
    ...jdkCalls(receiver.slice(1), name).map((call) => [undefined, call] as const),
  ];
  // JLS 15.13.1: `Type::method` is first tried with the receiver as one more argument. Nobody writes that for the class
  // behind a Scala object.
  const referenced =
    name === '<init>' || site.name.endsWith('$')
      ? NONE
      : direct.filter(([method]) => !(method && hasFlag(method, ACC_STATIC)));
  const references = referenced.map(([method, call]) => {
    const text = (): string => `${call.text()} as ${withoutPackage(site.name).replaceAll('$', '.')}::${name}`;
    return [method, { ...call, parameters: [OBJECT, ...call.parameters], receiver, text }] as const;
  });
  return [...direct, ...references];
}

/** Whoever makes such a call has to have the dependency anyway, and the API says so. */
function showsDependency({ graph, surface }: Search, call: Call, name: string): boolean {
  const entryOf = (other: string): unknown => graph.classpath.classes.get(other)?.entry ?? other;
  return surface.foreign.has(name) && call.classes.some((other) => entryOf(other) === entryOf(name));
}

/** Each class that matters, with the first call for which it is loaded. */
function firstLoads(search: Search, calls: Calls, overload: Method, matters: NameTest): Map<string, [Call, Position]> {
  const { signature } = overload.member;
  const generic = signature === undefined ? undefined : unlessMalformed(() => parseMethodType(signature, true));
  const bounds = boundsOf(generic).filter(([name]) => matters(name));
  const loads = new Map<string, [Call, Position]>();
  for (const [method, call] of calls) {
    if (method === overload) continue;
    for (const [name, position] of hasArity(call, overload)
      ? bounds.concat(loadedFor(call, overload, generic))
      : bounds)
      if (matters(name) && !showsDependency(search, call, name))
        loads.set(name, [loads.get(name)?.[0] ?? call, position]);
  }
  return loads;
}

/** `isSite` says on which own classes a client can call methods. */
export function findOverloadNeeds(
  search: Search,
  methods: Methods,
  holder: ClassSummary,
  isSite: (summary: ClassSummary) => boolean,
): void {
  const callsOf = memoize((site: ClassSummary) => memoize((name: string) => callsAt(search, methods, site, name)));
  for (const overload of [...methods.of(holder.name).values()].flat()) {
    const { declaration, member } = overload;
    const { hidden } = declaration;
    // What a compiler has added stands for a method that someone wrote, unless that is in the companion.
    if (overload.isOffered ? hidden !== undefined && !isJvmStatic(member) : hidden === undefined) continue;
    // Between accessible methods javac goes on to pick the most specific, by their supertypes.
    const isAccessible = hasFlag(overload, holder.subclassing === undefined ? ACC_PUBLIC : ACC_PUBLIC | ACC_PROTECTED);
    const matters = (name: string): boolean => (isAccessible ? search.leadsOn(name) : search.concerns(name));
    const isWanted = (name: string): boolean => matters(name) && search.wantsValue(name, 'overload');
    const mayBeLoaded = ({ classes, position: { kind } }: Mention): boolean =>
      kind !== 'result' && kind !== 'thrown' && !isInAnnotation(kind) && classes.some(isWanted);
    if (!declaration.mentions.some(mayBeLoaded)) continue;
    const remedy = member.name === '<init>' ? 'give it another number of parameters' : 'rename it';
    for (const site of hasFlag(overload, ACC_PRIVATE) ? [holder] : search.graph.heirsOf(holder)) {
      if (!isSite(site) || !isMemberOf(site.name, overload)) continue;
      const loads = firstLoads(search, callsOf(site)(member.name), overload, matters);
      for (const [name, [call, position]] of loads) {
        const why = `which is ${hidden ? `${describeCause(hidden)}, but is ` : ''}tried for each call of ${call.text()}; to be rid of that, ${remedy}`;
        const description = `${describePosition(position, declaration.text())}, ${why}`;
        const lead: Lead = { reason: 'overload', user: site.name, description, ...search.sourceOf(declaration) };
        if (isAccessible) search.addValue(name, lead);
        else search.addClass(name, lead);
      }
      if (loads.size > 0) break;
    }
  }
}
