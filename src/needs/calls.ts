// The calls that a consumer can make of one name at one class.
import { ACC_INTERFACE, ACC_PRIVATE, ACC_PUBLIC, ACC_STATIC, ACC_VARARGS } from '../classfile/model.js';
import { type JvmType, parseMethodType } from '../classfile/signature.js';
import { NONE, once } from '../support/collections.js';
import { sourceName, withoutPackage } from '../support/names.js';
import { isInAnnotation } from '../surface/model/position.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { type JdkMethod, jdkClass } from './jdk-classes.js';
import { bridgedBy, hasFlag, type Method, type Methods, parametersOf, withoutBridged } from './methods.js';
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

/** A generic method is overridden through a bridge. An interface has none, so there the number of parameters has to do. */
function overridesJdk(method: Method, { parameters, marks }: JdkMethod, length: number): boolean {
  if ([method.member.descriptor, ...bridgedBy(method)].some((other) => other.startsWith(parameters))) return true;
  const isInInterface =
    (method.declaration.owner.flags & ACC_INTERFACE) !== 0 && !hasFlag(method, ACC_STATIC | ACC_PRIVATE);
  return isInInterface && marks.includes('g') && parametersOf(method).length === length;
}

/** The methods that a class inherits from the JDK, each with its marks. */
function jdkCalls(lineage: readonly string[], name: string, namesakes: readonly Method[]): [string, Call][] {
  return lineage.flatMap((owner) =>
    (jdkClass(owner)?.methodsNamed(name) ?? NONE).flatMap((method): [string, Call][] => {
      const { parameters } = parseMethodType(`${method.parameters}V`, false);
      if (namesakes.some((other) => overridesJdk(other, method, parameters.length))) return [];
      const text = (): string => `${sourceName(owner)}.${name}`;
      return [
        [method.marks, { parameters, isVarargs: method.marks.includes('v'), dependencies: () => new Set(), text }],
      ];
    }),
  );
}

function hasSubclasses(search: Search, site: ClassSummary): boolean {
  return [...search.graph.subclassesOf(site)].some((caller) => search.isOpen(caller));
}

function isCallableAt(search: Search, site: ClassSummary, method: Method): boolean {
  const isConstructor = method.member.name === '<init>';
  if (!method.isOffered || (isConstructor && !search.graph.isApi(site.name))) return false;
  if (hasFlag(method, ACC_PUBLIC) && !method.declaration.isProtected) return true;
  return isConstructor ? search.isOpen(site) : hasSubclasses(search, site);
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
  const namesakes = methods.named(site.name, name);
  const callable = withoutBridged(namesakes.filter((method) => isCallableAt(search, site, method)));
  const receiver = search.fitting.lineageOf(site.name);
  const ofJdk = jdkCalls(
    receiver.filter((owner) => search.graph.isJdk(owner)),
    name,
    namesakes,
  ).filter(([marks]) => !marks.includes('p') || hasSubclasses(search, site));
  const direct: Calls = [
    ...callable.map((method) => [method, callOf(search, method)] as const),
    ...ofJdk.map(([, call]) => [undefined, call] as const),
  ];
  // Nobody writes `Type::method` for the class behind a Scala object.
  if (name === '<init>' || site.name.endsWith('$')) return direct;
  const mayBeReceiver = (type: JvmType | undefined): boolean =>
    type?.kind === 'class' &&
    (receiver.includes(type.name) || search.graph.whole.ancestorsOf(type.name).includes(site.name));
  // JLS 15.13.1: `Type::method` is tried both with the receiver as its first argument and without.
  // Nobody refers in that way to a protected, static or final method of the JDK, such as `notify`.
  const unreferenced = new Set(ofJdk.filter(([marks]) => /[psf]/.test(marks)).map(([, call]) => call));
  const references = direct.flatMap(([method, call]): Calls => {
    if (unreferenced.has(call)) return NONE;
    const text = (): string => `${call.text()} as ${withoutPackage(site.name).replaceAll('$', '.')}::${name}`;
    if (!(method && hasFlag(method, ACC_STATIC)))
      return [[method, { ...call, parameters: [OBJECT, ...call.parameters], receiver, text, isReference: true }]];
    const [first, ...others] = call.parameters;
    return mayBeReceiver(first) ? [[method, { ...call, parameters: others, text, isReference: true }]] : NONE;
  });
  return [...direct, ...references];
}
