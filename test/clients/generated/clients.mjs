// What a client can do with a library `L`, without naming the dependency. Each is tried on every library that has the
// names in it, and dropped where it is illegal.

const FUNCTION = 'java.util.function';
const USES = [
  '',
  '.toString()',
  '.n()',
  '.get(0).toString()',
  '.get(0).n().toString()',
  '[0].toString()',
  '.values().iterator().next().toString()',
  '.x',
];
const values = (value) => USES.map((use) => `${value}${use}`);

// biome-ignore format: a table
const JAVA_STATEMENTS = [
  // Call and construct.
  'l.f("a")', 'l.f(null)', 'l.size()', 'l.size(null)', 'l.size(1, 2, null)', 'l.m(null)', 'l.m(x -> x.toString())', 'l.m(x -> x.get(0).toString())', 'l.m(x -> x.get(0).n().toString())',
  'l.execute(Thread.currentThread())', `${FUNCTION}.BiConsumer<L, Runnable> r = L::execute`, 'l.g("a", "b")', 'new L("a")', 'new L(null)', 'l.compareTo(l)', 'L.valueOf("A")', 'try { l.m(); } catch (Exception e) {}',
  // Reference.
  `${FUNCTION}.ToIntFunction<L> r = L::size`, `${FUNCTION}.ToIntFunction<L> r = L::hashCode`, `${FUNCTION}.IntSupplier r = l::size`,
  `${FUNCTION}.BiConsumer<L, String> r = L::f`, `${FUNCTION}.Function<String, L> r = L::new`, `${FUNCTION}.Function<L, Object> r = L::m`,
  `${FUNCTION}.BiFunction<L, String, Integer> r = L::sum`, 'l.sum(null)',
  // Infer.
  ...[...values('l.m()'), ...values('l.m'), ...values('l.getM()')].map((value) => `var v = ${value}`),
  'var v = java.util.List.of(l, "a")', 'java.util.stream.Stream.of(l).map(x -> x).toList()',
  // Switch and cast.
  'switch (l) { case A: break; }', 'Object o = switch (l) { case L.A a -> 1; default -> 2; }', 'boolean b = l instanceof Cloneable', 'L c = (L) (Runnable) null',
  // Implement.
  'L c = x -> {}', 'L c = x -> x.toString()', 'new L() {}', 'new L("a") {}',
];
const IN_SUBCLASS = [
  '',
  'public void f(String s) {}',
  ...[
    'm(null)',
    'f(null)',
    'size(null)',
    'size(1, 2, null)',
    'm(x -> x.toString())',
    ...[...values('m()'), ...values('m'), ...values('getM()')].map((value) => `var v = ${value}`),
  ].map((code) => `void t() { ${code}; }`),
];

/** Clients that keep away from the member with the dependency's class, by the consumers that they stand for. */
// biome-ignore format: a table
const PROBES = {
  users: {
    java: ['class C# { void t(L l) { l.toString(); } }', 'class C# { void t(L<?> l) { l.toString(); } }', '@L class C# {}', 'class C# { void t() { L.Companion.toString(); } }', 'class C# { void t(L l) { var v = java.util.List.of(l, "a"); } }'],
    kotlin: ['fun t#(l: L) = l.toString()', 'fun t#(l: L<*>) = l.toString()', '@L class C#', 'fun t#() = L.A', 'fun t#() = L.of()'],
  },
  callers: {
    java: ['l.f("a")', 'l.size()', 'new L("a")', 'new L()', `${FUNCTION}.ToIntFunction<L> r = L::size`].map((code) => `class C# { void t(L l) { ${code}; } }`),
    kotlin: ['l.f("a")', 'l.size()', 'L("a")', 'L()'].map((code) => `fun t#(l: L) = ${code}`),
  },
  subclasses: {
    java: ['abstract class C# extends L { C#() { super("a"); } }', 'abstract class C# extends L {}', 'abstract class C# implements L {}'],
    kotlin: ['abstract class C# : L("a")', 'abstract class C# : L()', 'abstract class C# : L'],
  },
};

const JAVA = [
  ...Object.values(PROBES).flatMap(({ java }) => java),
  ...JAVA_STATEMENTS.map((code) => `class C# { void t(L l) { ${code}; } }`),
  ...IN_SUBCLASS.map((member) => `abstract class C# extends L { C#() { super("a"); } ${member} }`),
  'abstract class C# extends L { C#() { super(null); } }',
];

// biome-ignore format: a table
const KOTLIN_EXPRESSIONS = [
  'l.f("a")', 'l.f(null)', 'l.size()', 'l.size(null)', 'l.m(null)', 'l.m { it.toString() }', 'l.m { it[0].toString() }', 'L("a")', 'L::size', 'l::size', '::L', 'L::class.java',
  'l.m()', 'l.m', 'l.m().n()', 'l.m().x', 'l.m()[0].toString()', 'l.m[0].toString()', 'l.m()[0]', 'l.m[0]', 'L.m', 'L.m[0]', 'l.m { it.map { each -> each }[0] }', 'l.f(l.m())', 'listOf(l, "a")', 'L.A', 'L.of()', 'L.toString()', 'when (l) { L.A -> 1; else -> 2 }', 'l as? Runnable', 'L { }', 'L { it.map { each -> each }[0] }',
  'with(l) { "a".f("a") }', 'l.forEach { println(it) }', 'l.compareTo("a")',
];
const KOTLIN = [
  ...Object.values(PROBES).flatMap(({ kotlin }) => kotlin),
  ...KOTLIN_EXPRESSIONS.map((code) => `fun t#(l: L) = ${code}`),
  ...[
    '',
    'fun t() = m()',
    'fun t() = m',
    'fun t() = m { it.toString() }',
    'fun t() = m()[0]',
    'fun t() = m[0]',
    'fun t() = m { it.map { each -> each }[0] }',
    'fun t() = m(null)',
    'fun t() = size(null)',
  ].map((member) => `abstract class C# : L("a") { ${member} }`),
  'class C# : L',
];

/** Those that cannot be legal are left out at once, and so are those that use what Kotlin declares internal. */
function fits(line, { title, files }) {
  const source = files.map((file) => file.source).join(' ');
  const isInternal = /^kotlin .*(?:internal|privateCompanion)/.test(title);
  // In an interface, what says nothing is public.
  const isHidden = / private |(?<![iI]nterface) package /.test(title);
  if ((isInternal || isHidden) && /\bm\b|getM/.test(line)) return false;
  if (isInternal && /\(null\)|"a"\.f/.test(line)) return false;
  const needs = [
    [/\bm\(\)/, / m\(\)/],
    [/\bm(?:\([nx]| \{)/, / m\([^)]/],
    [/\bm\b(?!\(| \{)|getM/, / m[ :]|::m/],
    [/size\((?:1|n)/, /size\([^)]/],
    [/\bA\b|compareTo|valueOf/, /\bA[;( ]/],
    [/forEach/, /Iterable/],
    [/execute/, /execute\(/],
    [/\.g\(/, / g\(String/],
    [/Companion/, /public companion object :/],
    [/@L/, /@interface L|annotation class L/],
    [/L<[?*]>/, /L<T/],
    [/\bL\(\)|extends L \{\}/, /\.\.\.|vararg|(?<!annotation )class L\b(?!\(s)(?!.*L\(String)/],
    [/\bsum\b/, /sum\((?!L a)/],
    [/\.n\(/, / n\(/],
    [/\.x\b/, /val x/],
    [/values\(/, /Map</],
    [/\[0\]|get\(0/, /List<|\[\]/],
  ];
  return line.includes('::m')
    ? / m\(\)/.test(source)
    : needs.every(([use, declaration]) => !use.test(line) || declaration.test(source));
}

export function numbered(lines) {
  return lines.map((line, index) => line.replaceAll('#', index)).join(' ;; ');
}

export function withClients(library) {
  const client = (file, lines) => ({
    part: 'client',
    file,
    source: numbered(lines.filter((line) => fits(line, library))),
  });
  const clients = ({ java, kotlin }) => [client('C.java', [...new Set(java)]), client('C.kt', [...new Set(kotlin)])];
  const probes = Object.fromEntries(Object.entries(PROBES).map(([who, lines]) => [who, clients(lines)]));
  return { ...library, files: [...library.files, ...clients({ java: JAVA, kotlin: KOTLIN })], probes };
}
