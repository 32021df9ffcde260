// The calls that a consumer can make of one name at one class.
import { ACC_PUBLIC, ACC_STATIC, ACC_VARARGS } from '../classfile/model.js';
import type { JvmType } from '../classfile/signature.js';
import { groupBy, NONE, once } from '../support/collections.js';
import { sourceName, withoutPackage } from '../support/names.js';
import { isInAnnotation } from '../surface/model/position.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { hasFlag, type Method, type Methods, parametersOf, withoutBridged } from './methods.js';
import type { Search } from './search.js';

/** What a consumer calls, as far as it bears on the overloads. */
export interface Call {
  readonly parameters: readonly JvmType[];
  readonly isVarargs: boolean;
  readonly text: () => string;
  /** Those of the classes in its parameters and its result. */
  readonly dependencies: () => ReadonlySet<string>;
  /** For `Type::method`, whose first argument is the receiver: its class and all supertypes. */
  readonly receiver?: readonly string[];
  readonly isReference?: true;
}

export const OBJECT: JvmType = { kind: 'class', name: 'java/lang/Object', typeArguments: NONE, outer: undefined };

export type Calls = readonly (readonly [called: Method | undefined, call: Call])[];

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

const jdkMethodsByName = once(() => {
  const all = JDK_METHODS.flatMap(([owners, methods]) =>
    methods.split(' ').map((method) => {
      const [name, arity] = method.split('/');
      return { owners, name, length: Number(arity) };
    }),
  );
  return groupBy(all, ({ name }) => name);
});

function jdkCalls(ancestors: readonly string[], name: string): Call[] {
  return (jdkMethodsByName().get(name) ?? NONE).flatMap(({ owners, length }) => {
    const owner = ancestors.find((ancestor) => owners.test(ancestor));
    const parameters = Array.from({ length }, () => OBJECT);
    return owner === undefined
      ? []
      : { parameters, isVarargs: false, dependencies: () => new Set(), text: () => `${sourceName(owner)}.${name}` };
  });
}

function isCallableAt(search: Search, site: ClassSummary, method: Method): boolean {
  const isConstructor = method.member.name === '<init>';
  if (!method.isOffered || (isConstructor && !search.graph.isApi(site.name))) return false;
  if (hasFlag(method, ACC_PUBLIC) && !method.declaration.isProtected) return true;
  const callers = isConstructor ? [site] : [...search.graph.subclassesOf(site)];
  return callers.some((caller) => search.isOpen(caller));
}

function callOf({ graph }: Search, method: Method): Call {
  const { declaration } = method;
  const dependencies = once(() => {
    const values = declaration.mentions.filter(({ position }) => !isInAnnotation(position.kind));
    return new Set(values.flatMap(({ classes }) => classes.map((name) => graph.dependencyOf(name))));
  });
  return {
    parameters: parametersOf(method),
    isVarargs: hasFlag(method, ACC_VARARGS),
    text: declaration.text,
    dependencies,
  };
}

/** The calls of a name at a class, each after the method that is called, if that is known. */
export function callsAt(search: Search, methods: Methods, site: ClassSummary, name: string): Calls {
  const callable = withoutBridged(
    methods.named(site.name, name).filter((method) => isCallableAt(search, site, method)),
  );
  const receiver = [site.name, ...search.graph.whole.ancestorsOf(site.name)];
  const direct: Calls = [
    ...callable.map((method) => [method, callOf(search, method)] as const),
    ...jdkCalls(receiver.slice(1), name).map((call) => [undefined, call] as const),
  ];
  // Nobody writes `Type::method` for the class behind a Scala object.
  if (name === '<init>' || site.name.endsWith('$')) return direct;
  const mayBeReceiver = (type: JvmType | undefined): boolean =>
    type?.kind === 'class' &&
    (receiver.includes(type.name) || search.graph.whole.ancestorsOf(type.name).includes(site.name));
  // JLS 15.13.1: `Type::method` is tried both with the receiver as its first argument and without.
  const references = direct.flatMap(([method, call]): Calls => {
    const text = (): string => `${call.text()} as ${withoutPackage(site.name).replaceAll('$', '.')}::${name}`;
    if (!(method && hasFlag(method, ACC_STATIC)))
      return [[method, { ...call, parameters: [OBJECT, ...call.parameters], receiver, text, isReference: true }]];
    const [first, ...others] = call.parameters;
    return mayBeReceiver(first) ? [[method, { ...call, parameters: others, text, isReference: true }]] : NONE;
  });
  return [...direct, ...references];
}
