// Where a published library fails for more than a signature or a supertype, a compiler has to confirm that.
import { afterAll, expect, test } from 'vitest';
import { check } from '../../dist/index.js';
import { REASONS } from '../../src/needs/reasons.js';
import { project } from '../helpers/run.js';
import { compile, stopCompilers } from './compilers.mjs';
import { FIRST_DAY, LIBRARIES, resolveLibraries, SCALA, TIMED } from './libraries.mjs';

const LISTS = process.env.CASES === 'all' ? [LIBRARIES, FIRST_DAY, TIMED, SCALA] : [LIBRARIES, FIRST_DAY];
const resolved = Object.assign({}, ...LISTS.map((list) => resolveLibraries(list)));

const java = (parameters, code) => ['javac 17', 'C.java', `class C { void t(${parameters}) { ${code}; } }`];
const kotlin = (source) => ['kotlinc 2.4.20', 'C.kt', source];
const scala = (source) => ['scalac 2.13.18', 'C.scala', source];

const METER = 'io.micrometer.core.instrument';
const [BINDER, REGISTRY] = [`${METER}.binder`, `${METER}.MeterRegistry r`];
const HISTOGRAM = `${METER}.distribution.TimeWindowPercentileHistogram`;
const BUILDER = `${BINDER}.okhttp3.OkHttpMetricsEventListener.Builder`;
const SEGMENT = 'org.apache.commons.compress.harmony.pack200.Segment';

/** The client that the report describes, by library, dependency and reason. */
// biome-ignore format: a table
const CLIENTS = {
  'commons-compress asm enclosing-class': java('', `class Sub extends ${SEGMENT}.PassException {}`),
  'lettuce-core kotlin-stdlib overload': java('io.lettuce.core.api.coroutines.RedisSetCoroutinesCommands<String, String> c', 'c.srandmember("a", 1L)'),
  'log4j-core jansi overload': java('org.apache.logging.log4j.core.pattern.JAnsiTextRenderer r, StringBuilder b', 'r.render(b, b)'),
  'log4j-core jspecify inferred-annotation': kotlin('fun t(p: org.apache.logging.log4j.core.impl.Log4jProvider) = p.className'),
  'magnolia_2.13 scala-reflect aliased': scala('import scala.language.experimental.macros; object C { def gen[T]: List[T] = macro magnolia1.Magnolia.gen[T] }'),
  'micrometer-core HdrHistogram overload': java('', `java.util.function.ObjDoubleConsumer<${HISTOGRAM}> c = ${HISTOGRAM}::recordDouble`),
  'micrometer-core hibernate-core overload': java(`${REGISTRY}, javax.persistence.EntityManagerFactory f`, `${BINDER}.jpa.HibernateMetrics.monitor(r, f, "a")`),
  'micrometer-core jakarta.servlet-api overload': java('javax.servlet.http.HttpServletRequest q', `${BINDER}.http.HttpRequestTags.method(q)`),
  'micrometer-core javax.persistence-api overload': java(`${REGISTRY}, org.hibernate.SessionFactory f`, `${BINDER}.jpa.HibernateMetrics.monitor(r, f, "a")`),
  'micrometer-core javax.servlet-api overload': java('jakarta.servlet.http.HttpServletRequest q', `${BINDER}.http.HttpRequestTags.method(q)`),
  'micrometer-core jetty-client overload': java(`${REGISTRY}, ${BINDER}.jetty.JettyClientTagsProvider p`, `${BINDER}.jetty.JettyClientMetrics.builder(r, p)`),
  'micrometer-core jetty-server overload': java(REGISTRY, `new ${BINDER}.jetty.JettySslHandshakeMetrics(r, ${METER}.Tags.empty())`),
  'micrometer-core okhttp overload': java('', `java.util.function.BiConsumer<${BUILDER}, ${METER}.Tag> c = ${BUILDER}::tag`),
  'micrometer-core tomcat-embed-core overload': java('jakarta.servlet.http.HttpServletRequest q', `${BINDER}.http.HttpRequestTags.method(q)`),
  'mockito-kotlin kotlin-stdlib overload': java('', 'org.mockito.kotlin.BDDMockitoKt.given("a")'),
  'spire_2.13 scala-reflect aliased': scala('object C { def t(a: spire.macros.AutoAlgebra) = a.plus[Int](null) }'),
  'spire_2.13 scala-reflect subclassed': scala('class C extends spire.macros.ScalaAlgebra[Nothing](???)'),
};

/** These jars have a copy of another's classes. */
const COPIES = { 'javax.servlet-api': 'tomcat-embed-core', 'tomcat-embed-core': 'javax.servlet-api' };

const artifactOf = (coordinates) => coordinates.split(':')[1];
const isDoubted = (reason) => REASONS[reason].level === 'fail' && reason !== 'signature' && reason !== 'supertype';

afterAll(stopCompilers);

test.each(Object.keys(resolved))('each rarer failure of %s has a client that fails', async (library) => {
  const { jar, whole, users } = resolved[library];
  const { lacking } = await check({ inputs: [jar], classpath: whole, apiClasspath: users, baseline: false });
  const failures = lacking.flatMap(({ coordinates, needs }) =>
    needs
      .filter(({ reason }) => isDoubted(reason))
      .map(({ reason }) => `${artifactOf(library)} ${artifactOf(coordinates)} ${reason}`),
  );
  const expected = Object.keys(CLIENTS).filter((key) => key.startsWith(`${artifactOf(library)} `));
  expect([...new Set(failures)].sort()).toEqual(expected.sort());

  for (const key of expected) {
    const [compiler, file, source] = CLIENTS[key];
    const { path } = project({ [file]: source });
    const dependency = key.split(' ')[1];
    const isOther = (entry) => ![dependency, COPIES[dependency]].some((name) => entry.includes(`/${name}/`));
    const compileWith = (isGiven) => compile(compiler, [path(file)], [jar, ...whole], path('out'), isGiven);
    expect((await compileWith(() => true)).status, `${key}, with the dependency`).toBe(0);
    expect((await compileWith(isOther)).status, `${key}, without it`).toBe(1);
  }
});
