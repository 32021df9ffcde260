// Crosses where a dependency's class can stand in a Java library: its type, the member, its visibility, and its host.

const TYPE_USE = '@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)';
const X = { X: 'public class X { public int n() { return 1; } public static class S {} }' };
const G = { G: 'public class G<T> { public int n() { return 1; } public class I {} }' };

const ROW = { ExcludedRow: 'public class ExcludedRow { public X n() { return null; } }' };

/**
 * `far` is the dependency that users lack. With `near`, they get one more, which is built on it. `own` are further
 * classes of the library.
 */
// biome-ignore format: a table
const TYPES = {
  plain: { type: 'X', far: X },
  array: { type: 'X[]', far: X },
  nested: { type: 'X.S', far: X },
  argument: { type: 'java.util.List<X>', far: X },
  wildcard: { type: 'java.util.List<? extends X>', far: X },
  generic: { type: 'G<String>', far: G },
  annotatedRaw: { type: '@N X', far: X },
  annotatedGeneric: { type: '@N G<String>', far: G },
  annotatedBeside: { type: 'java.util.Map<@N String, G<String>>', far: G },
  annotation: { type: '@A String', far: { A: `${TYPE_USE} public @interface A {}` } },
  argumentAnnotation: { type: 'java.util.List<@A String>', far: { A: `${TYPE_USE} public @interface A {}` } },
  supertype: { type: 'Sub', far: X, near: { Sub: 'public class Sub extends X {}' } },
  wildcardBound: { type: 'B<? extends Runnable>', far: { Y: 'public interface Y {}' }, near: { B: 'public class B<T extends Y> { public int n() { return 1; } }' } },
  privateArgument: { type: 'java.util.List<H>', far: X, own: { H: 'class H extends X {}' } },
  excludedArgument: { type: 'java.util.List<ExcludedRow>', far: X, own: ROW },
  excludedInSupertype: { type: 'ExcludedRows', far: X, own: { ...ROW, ExcludedRows: 'public class ExcludedRows extends java.util.ArrayList<ExcludedRow> {}' } },
  unboundedWildcard: { type: 'B<?>', far: { Y: 'public interface Y {}' }, near: { B: 'public class B<T extends Y> { public int n() { return 1; } }' } },
};

/** Every host also has `f(String)`, `size()` and, if it can, a constructor of one string. */
const MEMBERS = {
  field: (type) => `${type} m = null;`,
  result: (type) => `${type} m() { return null; }`,
  parameter: (type) => `void m(${type} x) {}`,
  callback: (type) => `void m(java.util.function.Consumer<${type}> x) {}`,
  bound: (type) => `<T extends ${type}> void m(T x) {}`,
  abstract: (type) => `abstract void m(${type} x);`,
  overload: (type) => `void f(${type} x) {}`,
  longerOverload: (type) => `int size(${type} x) { return 0; }`,
  farOverload: (type) => `int size(int a, int b, ${type} x) { return 0; }`,
  staticOverload: (type) => `static void f(${type} x) {}`,
  referenced: (type) => `int sum(${type} x) { return 0; }`,
  constructor: (type, host) => `${host}(${type} x) {}`,
};
const VISIBILITIES = { public: 'public', protected: 'protected', package: '', private: 'private' };

const COMMON =
  'public static L of() { return null; } public static int sum(L a, String b) { return 0; } public void f(String s) {} public int size() { return 0; }';
const CONSTRUCTED = `${COMMON} public L(String s) {}`;

/** Each gives the classes of the library, and `near` those of a dependency that users get. */
// biome-ignore format: a table
const HOSTS = {
  open: (member) => ({ L: `public class L { ${CONSTRUCTED} ${member('L')} }` }),
  final: (member) => ({ L: `public final class L { ${CONSTRUCTED} ${member('L')} }` }),
  abstract: (member) => ({ L: `public abstract class L { ${CONSTRUCTED} ${member('L')} }` }),
  enum: (member) => ({ L: `public enum L { A; L() {} ${COMMON} ${member('L')} }` }),
  interface: (member) => ({ L: `public interface L { ${COMMON.replace(/public (?=void|int)/g, 'default ')} ${member('L').replace(/^public (?=.*\) \{)/, 'default ')} }` }),
  hiddenBase: (member) => ({ L: `public abstract class L extends Base { ${CONSTRUCTED} }`, Base: `abstract class Base { Base() {} ${member('Base')} }` }),
  hiddenInterface: (member) => ({ L: `public abstract class L implements Base { ${CONSTRUCTED} }`, Base: `interface Base { ${member('Base').replace(/^public (?!static)(?=.*\) \{)/, 'default ')} }` }),
  foreignBase: (member) => ({ L: `public abstract class L extends Base { ${CONSTRUCTED} }`, near: { Base: `public abstract class Base { public Base() {} ${member('Base')} }` } }),
};

/** Shapes of a class itself, in which `X` is a class and `Y` an interface of the dependency. */
// biome-ignore format: a table
const SHAPES = {
  sealedDeep: { L: 'public sealed interface L permits L.A, H { static L of() { return null; } record A() implements L {} }', H: 'sealed interface H extends L permits B {}', B: 'final class B implements H, Y, Cloneable {}' },
  sealedDeeper: { L: 'public sealed interface L permits H { static L of() { return null; } }', H: 'sealed interface H extends L permits I {}', I: 'sealed interface I extends H permits B {}', B: 'final class B extends X implements I, Cloneable {}' },
  sealedOpenEnd: { L: 'public sealed interface L permits H { static L of() { return null; } }', H: 'non-sealed interface H extends L {}', B: 'final class B implements H, Y, Cloneable {}' },
  hiddenHeir: { L: `public class L { ${CONSTRUCTED} }`, B: 'final class B extends L implements Y { B() { super(""); } }' },
  privateNested: { L: `public class L { ${CONSTRUCTED} private static class B extends X {} }` },
  enumOverload: { L: `public enum L { A; ${COMMON} private int compareTo(X x) { return 0; } }` },
  valueOfOverload: { L: `public enum L { A; ${COMMON} private static L valueOf(X x) { return A; } }` },
  objectOverload: { L: `public class L { ${CONSTRUCTED} private int hashCode(X x) { return 0; } }` },
  overriddenOverload: { L: `public final class L extends B<String> { ${CONSTRUCTED} void f(String k, X x) {} }`, B: 'abstract class B<K> { abstract void f(K k, X x); }' },
  inheritedOverload: { L: `public final class L extends B<Object> { ${CONSTRUCTED} }`, B: 'abstract class B<K> { void f(K k, X x) {} }' },
  executorOverload: { L: `public abstract class L extends java.util.concurrent.AbstractExecutorService { ${CONSTRUCTED} private void execute(X x) {} }` },
  executorOverride: { L: `public abstract class L implements java.util.concurrent.Executor { ${CONSTRUCTED} private void execute(X x, int n) {} }` },
  unrelatedFirst: { L: `public class L { ${CONSTRUCTED} public void g(String a, String b) {} private void g(java.io.File a, X x) {} }` },
  relatedFirst: { L: `public class L { ${CONSTRUCTED} public void g(String a, String b) {} private void g(CharSequence a, X x) {} }` },
  record: { L: `public record L(String s) { ${COMMON} private L(X x) { this(""); } }` },
  privateThrows: { L: `public class L { ${CONSTRUCTED} private void g() throws E {} }` },
  publicThrows: { L: `public class L { ${CONSTRUCTED} public void m() throws E {} }` },
  declarationAnnotation: { L: `@D public class L { ${CONSTRUCTED} @D public String m() { return ""; } }` },
  supertypeArgument: { L: 'public abstract class L implements Iterable<@A String> {}' },
  comparedArgument: { L: 'public abstract class L implements Comparable<@A String> {}' },
  annotatedSupertype: { L: 'public abstract class L implements @A Iterable<String> {}' },
  classBound: { L: 'public class L<T extends Y> { public static L<?> of() { return null; } public T m() { return null; } }' },
};

/** Places in a class that is otherwise the same. */
// biome-ignore format: a table
const PLACES = {
  classBound: (type) => ({ L: `public class L<T extends ${type}> { ${CONSTRUCTED} }` }),
  interfaceArgument: (type) => ({ L: `public abstract class L implements java.util.function.Supplier<${type}> { ${CONSTRUCTED} }` }),
  implementedArgument: (type) => ({ L: `public final class L implements java.util.function.Supplier<${type}> { ${CONSTRUCTED} public ${type} get() { return null; } }` }),
  superclassArgument: (type) => ({ L: `public class L extends java.util.ArrayList<${type}> { ${CONSTRUCTED} }` }),
  inheritedArgument: (type) => ({ L: `public class L extends Base { ${CONSTRUCTED} }`, near: { Base: `public class Base extends ThreadLocal<${type}> {}` } }),
  openVarargs: (type) => ({ L: `public abstract class L { ${COMMON} protected L(${type}... x) {} }` }),
  finalVarargs: (type) => ({ L: `public final class L { ${COMMON} public L(String s, ${type}... x) {} }` }),
  classElement: (type) => ({ L: `public @interface L { Class<? extends ${type}>[] m() default {}; }` }),
};
const IN_PLACES = Object.fromEntries(['plain', 'argument', 'generic', 'supertype'].map((key) => [key, TYPES[key]]));

// biome-ignore format: a table
const ELEMENTS = {
  enumElement: 'V m() default V.B', enumsElement: 'V[] m() default {}', annotationElement: 'D m() default @D', annotationsElement: 'D[] m() default {}',
  classDefault: 'Class<?> m() default X.class',
};

const OF_SHAPES = {
  V: 'public enum V { B }',
  ...X,
  Y: 'public interface Y {}',
  E: 'public class E extends Exception {}',
  D: 'public @interface D {}',
  A: `${TYPE_USE} public @interface A {}`,
};

const filesOf = (part, classes) =>
  Object.entries(classes).map(([name, source]) => ({ part, file: `${name}.java`, source }));

export function library(title, { near = {}, ...own }, far) {
  const isTwo = Object.keys(near).length > 0;
  const annotation = { N: `${TYPE_USE} public @interface N {}` };
  const usesN = JSON.stringify([near, own]).includes('@N');
  const files = [
    ...filesOf(isTwo ? 'dep2' : 'dep', far),
    ...filesOf('dep', { ...near, ...(usesN && isTwo && annotation) }),
    ...filesOf('lib', { ...own, ...(usesN && !isTwo && annotation) }),
  ];
  return { title, target: isTwo ? 'dep2' : 'dep', files };
}

/** Each combination of one entry of each table. */
export function cross(...tables) {
  return tables.reduce(
    (rows, table) => rows.flatMap((row) => Object.entries(table).map((entry) => [...row, entry])),
    [[]],
  );
}

export function javaLibraries() {
  const crossed = cross(HOSTS, VISIBILITIES, MEMBERS, TYPES).map((row) => {
    const [host, visibility, member, { type, far, near, own }] = row.map(([, value]) => value);
    const classes = host((name) => `${visibility} ${member(type, name)}`);
    return library(
      `java ${row.map(([key]) => key).join(' ')}`,
      { ...classes, ...own, near: { ...near, ...classes.near } },
      far,
    );
  });
  const placed = cross(PLACES, IN_PLACES).map(([[placeName, place], [typeName, { type, far, near }]]) => {
    const classes = place(type);
    return library(`java place ${placeName} ${typeName}`, { ...classes, near: { ...near, ...classes.near } }, far);
  });
  const elements = Object.entries(ELEMENTS).map(([name, element]) =>
    library(`java shape ${name}`, { L: `public @interface L { ${element}; }` }, OF_SHAPES),
  );
  return [
    ...crossed,
    ...placed,
    ...elements,
    ...Object.entries(SHAPES).map(([name, classes]) => library(`java shape ${name}`, classes, OF_SHAPES)),
  ];
}
