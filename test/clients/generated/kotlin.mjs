// Crosses where a dependency's class can stand in a Kotlin library.
import { cross } from './java.mjs';

const DEPENDENCY = 'open class X { fun n() = 1 } ;; interface Y ;; @Target(AnnotationTarget.TYPE) annotation class A';
const TYPES = { plain: 'X', argument: 'List<X>', function: '(X) -> Int', annotation: '@A String' };
const VISIBILITIES = { public: 'public', protected: 'protected', internal: 'internal', private: 'private' };
const HIDDEN = '@Deprecated("", level = DeprecationLevel.HIDDEN)';

const MEMBERS = {
  property: (type) => `val m: ${type} get() = TODO()`,
  result: (type) => `fun m(): ${type} = TODO()`,
  parameter: (type) => `fun m(x: (${type})?) {}`,
  overload: (type) => `fun f(x: (${type})?) {}`,
  longerOverload: (type) => `fun size(x: (${type})?) = 0`,
  constructor: (type) => `constructor(x: (${type})?) : this("")`,
  extension: (type) => `fun (${type}).f(s: String) {}`,
  staticOverload: (type) => `@JvmStatic fun f(x: (${type})?) {}`,
  syntheticOverload: (type) => `@JvmSynthetic fun size(x: (${type})?) = 0`,
  hiddenOverload: (type) => `${HIDDEN} fun f(x: (${type})?) {}`,
  hiddenProperty: (type) => `${HIDDEN} val m: ${type} get() = TODO()`,
};

const COMMON = 'fun f(s: String) {} ;; fun size() = 0';
const FACTORY = '@JvmStatic fun of(): L = TODO()';
const host =
  (header, start = '') =>
  (member) =>
    `${header} { ${start} ${COMMON} ;; ${member} ;; companion object { ${FACTORY} } }`;
const inCompanion = (visibility) => (member) =>
  `class L(s: String) { ${COMMON} ;; ${visibility} companion object { ${member} } }`;

const HOSTS = {
  final: host('class L(s: String)'),
  open: host('open class L(s: String)'),
  enum: host('enum class L(s: String)', 'A("");'),
  interface: host('interface L'),
  internalCompanion: inCompanion('internal'),
  privateCompanion: inCompanion('private'),
};

const COMPANIONS = cross(
  {
    class: 'class L(s: String) {',
    enum: 'enum class L { A;',
    interface: 'interface L {',
    sealed: 'sealed class L { object A : L() ;;',
  },
  VISIBILITIES,
  { class: 'X()', interface: 'Y', argument: 'Comparable<X> { override fun compareTo(other: X) = 0 }' },
).map((row) => {
  const [start, visibility, supertype] = row.map(([, value]) => value);
  return [
    `companion ${row.map(([key]) => key).join(' ')}`,
    `${start} ${COMMON} ;; ${visibility} companion object : ${supertype} }`,
  ];
});

const WITH_VALUE = `class L(s: String) { fun m(): V = TODO() ;; fun f(v: V) {} ;; companion object { ${FACTORY} } }`;
// biome-ignore format: a table
const SHAPES = {
  valueOfHidden: `@JvmInline value class V internal constructor(internal val x: X) { fun n() = 1 } ;; ${WITH_VALUE}`,
  valueOfPrivate: `@JvmInline value class V private constructor(private val x: X) { fun n() = 1 } ;; ${WITH_VALUE}`,
  valueOfPublic: `@JvmInline value class V(val x: X) { fun n() = x.n() } ;; ${WITH_VALUE}`,
  dataPrivate: 'data class L internal constructor(private val x: X) { fun size() = 0 }',
  sealedHiddenChild: 'sealed interface L { object A : L } ;; internal class B : X(), L',
  delegation: 'class L(s: String) : Runnable by Runnable({ X() })',
  inlineBody: 'class L(s: String) { inline fun size() = X().n() }',
  defaultArgument: 'class L(s: String) { fun size(n: Int = X().n()) = n }',
  supertypeArgument: 'abstract class L : Iterable<@A String>',
  comparedArgument: 'abstract class L : Comparable<@A String>',
  classBound: 'open class L<T : X>(s: String) { fun size() = 0 }',
  interfaceArgument: 'abstract class L(s: String) : java.util.function.Supplier<X> { fun size() = 0 }',
  onlyVarargs: 'open class L(vararg x: X) { fun size() = 0 }',
  elementWithDefault: 'annotation class L(val m: Array<kotlin.reflect.KClass<out X>> = [])',
  privateAlias: 'private typealias P = X ;; class L(s: String)',
  privateNested: 'class L(s: String) { private class B : X() }',
};

export function kotlinLibraries() {
  const crossed = cross(HOSTS, VISIBILITIES, MEMBERS, TYPES).map((row) => {
    const [around, visibility, member, type] = row.map(([, value]) => value);
    return [
      row.map(([key]) => key).join(' '),
      around(member(type).replace(/fun |val |constructor/, `${visibility} $&`)),
    ];
  });
  const shapes = Object.entries(SHAPES).map(([name, source]) => [`shape ${name}`, source]);
  return [...crossed, ...COMPANIONS, ...shapes].map(([title, source]) => ({
    title: `kotlin ${title}`,
    target: 'dep',
    files: [
      { part: 'dep', file: 'X.kt', source: DEPENDENCY },
      { part: 'lib', file: 'L.kt', source },
    ],
  }));
}
