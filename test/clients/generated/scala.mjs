// Crosses where a dependency's class can stand in a Scala library, and says what a client can do with one.
import { numbered } from './clients.mjs';
import { cross } from './java.mjs';

const DEPENDENCY =
  'class X { def n = 1 } ;; trait Y ;; class G[A] { def n = 1 } ;; class A extends scala.annotation.StaticAnnotation ;; object P { def parse(s: String): Int = s.length }';
/** `@@` stands for the dependency's package. */
const TYPES = { plain: 'X', argument: 'List[X]', qualified: '@@.G[Int]', annotation: 'String @A' };
const VISIBILITIES = { public: '', protected: 'protected', qualified: 'private[lib]', private: 'private' };

const MEMBERS = {
  value: (type) => `val m: ${type} = null`,
  result: (type) => `def m: ${type} = null`,
  parameter: (type) => `def m(x: ${type}): Int = 0`,
  overload: (type) => `def f(x: ${type}, y: Int): Int = 0`,
  constructor: (type) => `def this(x: ${type}, y: Int) = this()`,
  besideValue: (type) => `def v(x: ${type}): Int = 0 ;; val v: Int = 0`,
  besideObject: (type) => `def toString(x: ${type}): Int = 0`,
  implicit: (type) => `implicit def i: ${type} = null`,
  alias: (type) => `type T = ${type}`,
};

/** Members with an annotation of the dependency, which no type varies. */
const ANNOTATED = {
  annotatedValue: (visibility) => `@A ${visibility} val m: Int = 0`,
  annotatedVariable: (visibility) => `@A ${visibility} var m: Int = 0`,
  annotatedMethod: (visibility) => `@A ${visibility} def m: Int = 0`,
  annotatedParameter: (visibility) => `${visibility} def m(@A x: String): Int = 0`,
  annotatedAbstract: (visibility) => `${visibility} def m(@A x: String): Int`,
};

const COMMON = 'def f(s: String): Int = 0';
const HOSTS = {
  class: (member) => `class L { ${COMMON} ;; ${member} }`,
  final: (member) => `final class L { ${COMMON} ;; ${member} }`,
  trait: (member) => `trait L { ${COMMON} ;; ${member} }`,
  heir: (member) => `final class L extends B { ${member} } ;; sealed trait B { ${COMMON} }`,
  sealedTrait: (member) => `sealed trait L { ${COMMON} ;; ${member} } ;; object L { ${COMMON} }`,
  traitWithObject: (member) => `trait L { ${COMMON} ;; ${member} } ;; object L { ${COMMON} }`,
  object: (member) => `object L { ${COMMON} ;; ${member} }`,
  companion: (member) => `final class L { ${COMMON} } ;; object L { implicit val o: Ordering[L] = null ;; ${member} }`,
  handedOut: (member) => `final class L { def h: H = new H } ;; private[lib] final class H { ${COMMON} ;; ${member} }`,
};

const NAMESAKE = 'def m(a: Int, b: Int): Int = 0';
/** Where a subclass of `L` meets a member `m`. `again` is the same member, as it is overridden. */
const ANCESTRIES = {
  mixedIn: (member) => `class L extends B ;; private[lib] trait B { ${member} }`,
  overridesTrait: (member, again) => `class L extends B { ${again} } ;; private[lib] trait B { ${member} }`,
  overridesClass: (member, again) => `class L extends B { ${again} } ;; private[lib] abstract class B { ${member} }`,
  overridesNested: (member, again) =>
    `class L extends L.B { ${again} } ;; object L { private[lib] abstract class B { ${member} } }`,
  overridesNestedTrait: (member, again) =>
    `class L extends L.B { ${again} } ;; object L { private[lib] trait B { ${member} } }`,
  overloads: (member) => `class L { ${NAMESAKE} ;; ${member} }`,
  overloadsAbove: (member) => `class L extends B { ${NAMESAKE} } ;; private[lib] class B { ${member} }`,
};
const INHERITED = {
  value: MEMBERS.value,
  result: MEMBERS.result,
  parameter: MEMBERS.parameter,
  abstract: (type) => `def m: ${type}`,
};

const MACRO =
  'import scala.language.experimental.macros ;; import scala.reflect.macros.blackbox.Context ;; object L { def m: Int = macro Impl.m }';
const implementation = (body, more = '') =>
  `${MACRO} ;; private[lib] object Impl { def m(c: Context): c.Tree = { import c.universe._; Literal(Constant(${body})) } ;; ${more} }`;
const quoting = (body, more = '') =>
  `import scala.quoted.* ;; object L { inline def m: Int = \${ Impl.m } } ;; private[lib] object Impl { def m(using Quotes): Expr[Int] = ${body} ;; ${more} }`;
const PARSE = 'P.parse("a")';

// biome-ignore format: a table
const SHAPES = {
  any: {
    sealedChild: 'sealed trait L ;; object L { case class A(i: Int) extends L ;; private[lib] final class B extends X with L }',
    sealedGrandchild: 'sealed trait L ;; object L { case class A(i: Int) extends L ;; private[lib] sealed trait H extends L ;; private[lib] final class B extends X with H }',
    openChild: 'trait L ;; object L { case class A(i: Int) extends L ;; private[lib] final class B extends X with L }',
    hiddenCompanion: 'final class L ;; private[lib] object L extends Y',
    classBound: 'class L[T <: X] { def f(s: String): Int = 0 }',
    parentArgument: 'abstract class L extends java.util.function.Supplier[X] { def f(s: String): Int = 0 }',
    hiddenClass: 'object L { def f(s: String): Int = 0 } ;; private[lib] class H extends X',
    privateNested: 'object L { def f(s: String): Int = 0 ;; private class H extends X }',
    onlyTaken: 'object L { def m(h: H): Int = 0 } ;; private[lib] class H { def x: X = null }',
    inferredDefault: 'object L { def m[T](x: T = new X): T = x }',
    importedImplicit: 'object L { implicit def i: X = null }',
    objectOverload: `object L { ${COMMON} ;; def f(x: X, y: Int): Int = 0 }`,
    secondConstructor: 'final class L { def this(x: X, y: Int) = this() }',
    sealedAlias: 'sealed trait L { protected type T = @@.G[Int] @A }',
    aliasAboveOpen: 'class L extends B ;; sealed trait B { protected type T = @@.G[Int] @A }',
    plainDefault: 'object L { def m(x: Any = new X): Int = 0 }',
  },
  2: {
    macroUses: implementation(PARSE),
    macroCalls: implementation('more', `def more: Int = ${PARSE}`),
    macroLambda: implementation(`List(1).map(_ => ${PARSE}).head`),
    macroInitializes: implementation('1', `val other: Int = ${PARSE}`),
    macroBeside: implementation('1', `def other: Int = ${PARSE}`),
  },
  3: {
    macroUses: quoting(`Expr(${PARSE})`),
    macroQuotes: quoting(`'{ ${PARSE} }`),
    macroCalls: `${quoting('Expr(new Help().n)')} ;; private[lib] class Help { def n: Int = ${PARSE} }`,
    macroInitializes: quoting('Expr(1)', `val other: Int = ${PARSE}`),
    macroBeside: quoting('Expr(1)', `def other: Int = ${PARSE}`),
    macroMakes: `${quoting('Expr(new Help {}.hashCode)')} ;; private[lib] trait Help { val n: Int = ${PARSE} }`,
    macroMakesHeir: `${quoting('Expr(H(1).i)')} ;; private[lib] case class H(i: Int) extends Help[Int] ;; private[lib] trait Help[T] { val n: Int = ${PARSE} }`,
    macroNamesType: `${quoting('Expr(List.empty[Help].size)')} ;; private[lib] class Help { val n: Int = ${PARSE} }`,
    macroQuotesOwn: `${quoting("'{ Help.n }")} ;; object Help { def n: Int = ${PARSE} }`,
    inlineCalls: `object L { inline def m: Int = Help.n } ;; private[lib] object Help { def n: Int = ${PARSE} }`,
    inlineTwice: `object L { inline def m: Int = Help.n } ;; private[lib] object Help { inline def n: Int = ${PARSE} }`,
    inlineTopLevel: `object L { inline def m: Int = help } ;; private[lib] inline def help: Int = ${PARSE}`,
    inlineValue: 'object L { inline def m: Int = Help.x.hashCode } ;; private[lib] object Help { val x: X = null }',
    opaque: 'object L { opaque type T = X }',
    opaqueArgument: 'object L { opaque type T = List[X] }',
    opaqueGeneric: 'object L { opaque type T0[B] = G[B] ;; type T = T0[Int] }',
    hiddenGiven: 'final class L ;; object L { given o: Ordering[L] = null ;; private[lib] given x: X = null }',
    unerased: 'trait L0[F[_]] { def m: F[@@.G[Int]] } ;; trait L extends L0[List]',
  },
};

const USES = [
  'f("a")',
  'm',
  'm.toString',
  'm.n',
  'm.head.toString',
  'm(null)',
  'm()',
  'f(null, 1)',
  'i',
  'v',
  'toString',
];
/** Clients that keep away from the member with the dependency's class, by the consumers that they stand for. */
// biome-ignore format: a table
const PROBES = {
  users: ['(l: L) = l.hashCode', '(l: L[_]) = l.hashCode', ' = L.hashCode', ' = implicitly[Ordering[L]]', '(l: L) = l -> 1', ' = { import L._; implicitly[Ordering[Int]] }'].map((code) => `object C# { def t${code} }`),
  callers: ['(l: L) = l.f("a")', ' = L.f("a")', ' = new L'].map((code) => `object C# { def t${code} }`),
  subclasses: ['abstract class C# extends L'],
};

// biome-ignore format: a table
const CLIENTS = [
  ...Object.values(PROBES).flat(),
  ...['l', 'l.h', 'L'].flatMap((value) => USES.map((use) => `object C# { def t(${value === 'L' ? '' : 'l: L'}) = ${value}.${use} }`)),
  ...['', ...USES.map((use) => `def t = ${use}`), 'def t = { val k = this; (x: k.T) => x }'].map((member) => `class C# extends L { ${member} }`),
  ...['new L', 'List(new L).map(_.toString)', 'new L -> 1', 'implicitly[Ordering[L]]', 'implicitly[scala.reflect.ClassTag[L]]', '{ import L._; implicitly[Ordering[Int]] }'].map((code) => `object C# { def t = ${code} }`),
  'object C# { def t = { val k = L; (x: k.T) => x } }', 'object C# { def t(l: L) = { val k = l; (x: k.T) => x } }', 'object C# { def t(l: L) = { val h = l.h; (x: h.T) => x } }',
  'object C# { def t(l: L) = l match { case L.A(i) => i; case _ => 0 } }',
];

/** Those that cannot be legal are left out at once. */
function fits(line, source) {
  const needs = [
    [/\.h\b/, /def h/],
    [/\bm\b/, /(?<!private\S* )(?:def|val) m\b/],
    [/\bi }/, /(?<!private\S* )implicit def/],
    [/\bT\b/, /type T/],
    [/\bv }/, /val v/],
    [/null, 1/, /y: Int/],
    [/L\.\w|= L;|Ordering/, /object L/],
    [/extends L|new L|l: L|\[L]/, /(?:class|trait) L/],
    [/extends L/, /^(?:(?:abstract )?class|trait) L/],
    [/L\.A/, /class A/],
    [/head/, /List/],
    [/L\[_]/, /L\[T/],
    [/m\(null/, / m\(/],
    [/m\(\)/, / = new X/],
  ];
  return needs.every(([use, declaration]) => !use.test(line) || declaration.test(source));
}

/** Each declaration at the top level has a file of its own, unless it is a companion or an import. */
function filesOf(source) {
  const [first, ...others] = source.split(
    /(?<=[}L]) ;; (?=(?:private\[lib\] )?(?:final |inline )?(?:object|class|def) (?:H|Help|Impl|help)\b(?! extends))/,
  );
  const imports = first.match(/import \S+ ;; /g)?.join('') ?? '';
  return [first, ...others.map((other) => imports + other)].map((text, index) => ({
    part: 'lib',
    file: `L${index}.scala`,
    source: text,
  }));
}

export function scalaLibraries(major) {
  const crossed = cross(HOSTS, VISIBILITIES, MEMBERS, TYPES).map((row) => {
    const [around, visibility, member, type] = row.map(([, value]) => value);
    return [row.map(([key]) => key).join(' '), around(`${visibility} ${member(type)}`)];
  });
  const annotated = cross(HOSTS, VISIBILITIES, ANNOTATED).map((row) => {
    const [around, visibility, member] = row.map(([, value]) => value);
    return [row.map(([key]) => key).join(' '), around(member(visibility))];
  });
  const inherited = cross(ANCESTRIES, VISIBILITIES, INHERITED, { plain: TYPES.plain, argument: TYPES.argument }).map(
    (row) => {
      const [around, visibility, member, type] = row.map(([, value]) => value);
      const declared = `${visibility} ${member(type)}`;
      const again = declared.includes('=') ? `override ${declared}` : `${declared} = null`;
      return [row.map(([key]) => key).join(' '), around(declared, again)];
    },
  );
  const shapes = Object.entries({ ...SHAPES.any, ...SHAPES[major] }).map(([name, source]) => [`shape ${name}`, source]);
  const client = (lines, source) => ({
    part: 'client',
    file: 'C.scala',
    source: numbered(lines.filter((line) => fits(line, source))),
  });
  return [...crossed, ...annotated, ...inherited, ...shapes].map(([title, source]) => ({
    title: `scala ${title}`,
    target: 'dep',
    files: [{ part: 'dep', file: 'X.scala', source: DEPENDENCY }, ...filesOf(source), client(CLIENTS, source)],
    probes: Object.fromEntries(Object.entries(PROBES).map(([who, lines]) => [who, [client(lines, source)]])),
  }));
}
