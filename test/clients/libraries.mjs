// Well-known libraries, each with the two classpaths that Maven resolves from its published pom.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cached } from '../../scripts/lib/downloads.mjs';
import { DEPENDENCY_PLUGIN, dependencyXml, keyOf, MAVEN_FLAGS, pomXml } from '../../scripts/lib/maven.mjs';

const ALL_LIBRARIES = `
  com.google.guava:guava:33.4.0-jre
  com.google.code.gson:gson:2.11.0
  com.google.inject:guice:7.0.0
  com.github.ben-manes.caffeine:caffeine:3.1.8
  com.fasterxml.jackson.core:jackson-databind:2.18.2
  com.fasterxml.jackson.dataformat:jackson-dataformat-yaml:2.18.2
  com.fasterxml.jackson.module:jackson-module-kotlin:2.18.2
  org.apache.commons:commons-configuration2:2.11.0
  org.apache.commons:commons-text:1.13.0
  org.apache.commons:commons-compress:1.27.1
  org.apache.commons:commons-dbcp2:2.13.0
  org.apache.httpcomponents.client5:httpclient5:5.4.1
  org.apache.httpcomponents:httpclient:4.5.14
  ch.qos.logback:logback-classic:1.5.15
  com.zaxxer:HikariCP:5.1.0
  io.netty:netty-codec-http:4.1.116.Final
  io.grpc:grpc-stub:1.69.0
  io.reactivex.rxjava3:rxjava:3.1.10
  io.dropwizard.metrics:metrics-core:4.2.29
  org.eclipse.jetty:jetty-server:11.0.24
  org.junit.jupiter:junit-jupiter-params:5.11.4
  org.mockito:mockito-core:5.14.2
  org.springframework:spring-jdbc:6.2.1
  redis.clients:jedis:5.2.0
  com.squareup.retrofit2:retrofit:2.11.0
  com.squareup.okhttp3:okhttp:4.12.0
  com.squareup.moshi:moshi:1.15.2
  com.squareup:kotlinpoet-jvm:1.18.1
  org.jetbrains.kotlinx:kotlinx-serialization-json-jvm:1.7.3
  org.jetbrains.kotlinx:kotlinx-coroutines-reactor:1.9.0
  io.ktor:ktor-client-core-jvm:2.3.13
`
  .trim()
  .split(/\s+/);

/** Every third one, unless `CASES=all` is set. */
export const LIBRARIES = ALL_LIBRARIES.filter((_, index) => process.env.CASES === 'all' || index % 3 === 0);

/** Libraries with many optional dependencies, or with a story of their own. */
export const FIRST_DAY = [
  'io.micrometer:micrometer-core:1.14.2',
  'org.apache.logging.log4j:log4j-core:2.24.3',
  'org.springframework:spring-web:6.2.1',
  'io.grpc:grpc-api:1.69.0',
  'com.auth0:auth0:2.23.0',
];

/** Those that the benchmark checks. */
export const TIMED = [
  'io.lettuce:lettuce-core:6.5.1.RELEASE',
  'org.assertj:assertj-core:3.27.2',
  'org.mockito.kotlin:mockito-kotlin:5.4.0',
  'io.micrometer:micrometer-core:1.14.2',
  'dev.zio:zio_3:2.1.14',
  'org.typelevel:cats-core_3:2.13.0',
];

/** With macros, traits and provided dependencies. */
export const SCALA = [
  'com.github.pureconfig:pureconfig-generic_2.13:0.17.11',
  'com.lihaoyi:fastparse_2.13:3.1.1',
  'com.outr:scribe_3:3.10.6',
  'com.softwaremill.magnolia1_2:magnolia_2.13:1.1.10',
  'com.softwaremill.sttp.tapir:tapir-core_2.13:1.11.10',
  'com.typesafe.play:play-json_2.13:2.10.8',
  'dev.optics:monocle-macro_3:3.3.0',
  'dev.zio:zio-test_2.13:2.1.27',
  'io.circe:circe-generic_2.13:0.14.10',
  'org.apache.pekko:pekko-actor-typed_2.13:1.7.0',
  'org.playframework:play_3:3.0.10',
  'org.scalameta:munit_3:1.0.3',
  'org.typelevel:spire_2.13:0.18.0',
];

const HELP_PLUGIN = 'org.apache.maven.plugins:maven-help-plugin:3.5.1';

/** Runs a goal on one module for each of `bodies`, all in one build. */
function reactor(run, work, bodies, ...args) {
  bodies.forEach((body, index) => {
    mkdirSync(join(work, `content/${index}`), { recursive: true });
    writeFileSync(join(work, `content/${index}/pom.xml`), pomXml(`m${index}`, body));
  });
  const modules = bodies.map((_, index) => `<module>content/${index}</module>`).join('');
  writeFileSync(join(work, 'pom.xml'), pomXml('all', `<packaging>pom</packaging><modules>${modules}</modules>`));
  run('mvn', ...MAVEN_FLAGS, '--projects', '!:all', ...args);
}

/** What the library was built with: its own dependencies of any scope but test, optional ones too. */
function ownDependencies(effectivePom) {
  const pom = effectivePom.replace(/<(build|profiles|reporting)>.*<\/\1>/gs, '');
  const [management = ''] = /<dependencyManagement>.*<\/dependencyManagement>/s.exec(pom) ?? [];
  const all = pom.replace(management, '').match(/<dependency>.*?<\/dependency>/gs) ?? [];
  return `${management}<dependencies>${all.filter((xml) => !xml.includes('<scope>test<')).join('')}</dependencies>`;
}

function classpaths(name, key, bodies, scope) {
  const goal = [`${DEPENDENCY_PLUGIN}:build-classpath`, '-Dmdep.outputFile=classpath.txt', `-DincludeScope=${scope}`];
  const folder = cached(`${name}-${key}`, (run, work) => reactor(run, work, bodies, ...goal));
  return bodies.map((_, index) =>
    readFileSync(join(folder, `${index}/classpath.txt`), 'utf8')
      .split(delimiter)
      .filter(Boolean),
  );
}

/** For each library: its `jar`, its `whole` classpath, and the compile classpath that its `users` get. */
export function resolveLibraries(libraries = LIBRARIES) {
  const asked = libraries.map((library) => `<properties><artifact>${library}</artifact></properties>`);
  const poms = cached(`poms-${keyOf(libraries)}`, (run, work) =>
    reactor(
      run,
      work,
      asked.map((body) => body + effectivePomPlugin()),
      'validate',
    ),
  );
  const own = libraries.map((_, index) => ownDependencies(readFileSync(join(poms, `${index}/effective.xml`), 'utf8')));
  const whole = classpaths('whole', keyOf(libraries), own, 'test');
  const users = classpaths(
    'users',
    keyOf(libraries),
    libraries.map((library) => `<dependencies>${dependencyXml(library)}</dependencies>`),
    'compile',
  );
  return Object.fromEntries(
    libraries.map((library, index) => [
      library,
      { jar: users[index][0], users: users[index].slice(1), whole: whole[index] },
    ]),
  );
}

/** On the command line the goal would run once for the whole build, so each module binds it. */
function effectivePomPlugin() {
  const [group, artifact, version] = HELP_PLUGIN.split(':');
  const execution =
    '<phase>validate</phase><goals><goal>effective-pom</goal></goals><configuration><output>effective.xml</output></configuration>';
  return `<build><plugins><plugin><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version><executions><execution>${execution}</execution></executions></plugin></plugins></build>`;
}
