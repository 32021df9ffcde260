// Kotlin's built-in classes have no class files. The JVM sees primitives, arrays and Java's classes in their place.
import { memoize } from '../support/collections.js';

/** Kotlin's name, the descriptor of the primitive, and the class in java.lang that boxes it. */
const PRIMITIVES: readonly (readonly [string, string, string])[] = [
  ['Boolean', 'Z', 'Boolean'],
  ['Byte', 'B', 'Byte'],
  ['Char', 'C', 'Character'],
  ['Double', 'D', 'Double'],
  ['Float', 'F', 'Float'],
  ['Int', 'I', 'Integer'],
  ['Long', 'J', 'Long'],
  ['Short', 'S', 'Short'],
];
const ATOMICS: Readonly<Record<string, string>> = {
  Array: 'ReferenceArray',
  Boolean: 'Boolean',
  Int: 'Integer',
  IntArray: 'IntegerArray',
  Long: 'Long',
  LongArray: 'LongArray',
  Reference: 'Reference',
};

/** What a default JVM signature has for a built-in class. The format fixes this table: compilers rely on it. */
const DESCRIPTORS = new Map<string, string>([['kotlin/Unit', 'V']]);
/** The class that stands for a built-in one; null where there is none, as for an array. */
const CLASSES = new Map<string, string | null>([['kotlin/Array', null]]);
/** The built-in classes that need no class on the JVM until they are boxed. */
const UNBOXED = new Set<string>(['kotlin/Unit']);

function mapClass(kotlinName: string, jvmName: string): void {
  DESCRIPTORS.set(`kotlin/${kotlinName}`, `L${jvmName};`);
  CLASSES.set(`kotlin/${kotlinName}`, jvmName);
}

for (const [name, letter, box] of PRIMITIVES) {
  DESCRIPTORS.set(`kotlin/${name}`, letter).set(`kotlin/${name}Array`, `[${letter}`);
  CLASSES.set(`kotlin/${name}`, `java/lang/${box}`).set(`kotlin/${name}Array`, null);
  UNBOXED.add(`kotlin/${name}`);
}
for (const name of ['CharSequence', 'Cloneable', 'Comparable', 'Enum', 'Number', 'String', 'Throwable']) {
  mapClass(name, `java/lang/${name}`);
}
for (const name of ['Collection', 'Iterable', 'Iterator', 'List', 'ListIterator', 'Map', 'Set']) {
  const jvmName = name === 'Iterable' ? 'java/lang/Iterable' : `java/util/${name}`;
  mapClass(`collections/${name}`, jvmName);
  mapClass(`collections/Mutable${name}`, jvmName);
}
for (const name of ['Byte', 'Char', 'Double', 'Enum', 'Float', 'Int', 'Long', 'Short', 'String']) {
  mapClass(`${name}.Companion`, `kotlin/jvm/internal/${name}CompanionObject`);
}
for (let arity = 0; arity <= 22; arity++) {
  mapClass(`Function${arity}`, `kotlin/jvm/functions/Function${arity}`);
  mapClass(`reflect/KFunction${arity}`, 'kotlin/reflect/KFunction');
}
mapClass('Annotation', 'java/lang/annotation/Annotation');
mapClass('Any', 'java/lang/Object');
mapClass('Nothing', 'java/lang/Void');
mapClass('collections/Map.Entry', 'java/util/Map$Entry');
mapClass('collections/MutableMap.MutableEntry', 'java/util/Map$Entry');

// These are mapped too, but came later than the table of default signatures.
CLASSES.set('kotlin/Boolean.Companion', 'kotlin/jvm/internal/BooleanCompanionObject');
for (const [name, jvmName] of Object.entries(ATOMICS)) {
  CLASSES.set(`kotlin/concurrent/atomics/Atomic${name}`, `java/util/concurrent/atomic/Atomic${jvmName}`);
}

/** `a/Outer.Inner` as `a/Outer$Inner`. */
export function binaryName(name: string): string {
  return name.includes('.') ? name.replaceAll('.', '$') : name;
}

export function defaultDescriptor(name: string): string {
  return DESCRIPTORS.get(name) ?? `L${binaryName(name)};`;
}

function functionClass(name: string): string | undefined {
  const [, family, digits] =
    /^kotlin\/(Function|coroutines\/SuspendFunction|reflect\/K(?:Suspend)?Function)(\d+)$/.exec(name) ?? [];
  if (family === undefined) return undefined;
  if (family.startsWith('reflect/')) return 'kotlin/reflect/KFunction';
  const arity = Number(digits) + (family === 'Function' ? 0 : 1);
  return `kotlin/jvm/functions/Function${arity > 22 ? 'N' : arity}`;
}

const builtInClass = memoize((name: string): string | null => {
  const mapped = CLASSES.get(name);
  return mapped === undefined ? (functionClass(name) ?? binaryName(name)) : mapped;
}, 10_000);

/** The JVM class behind a Kotlin class, if there is one. `Int` has one only where it `isBoxed`. */
export function jvmClassOf(name: string, isBoxed: boolean): string | undefined {
  if (!name.startsWith('kotlin/')) return binaryName(name);
  return !isBoxed && UNBOXED.has(name) ? undefined : (builtInClass(name) ?? undefined);
}
