// The compilers that judge clients, each kept warm in a process of its own.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { kotlinJar } from '../../scripts/lib/downloads.mjs';
import { scalaCompiler } from '../../scripts/lib/maven.mjs';
import { startServer } from '../helpers/server.mjs';

const JDKS = '/usr/lib/jvm';
const KOTLIN = '2.4.20';

/** The installed JDK of the highest version. */
function newestJdk() {
  const homes = readdirSync(JDKS)
    .map((name) => join(JDKS, name))
    .filter((home) => existsSync(join(home, 'bin/javac')));
  const versionOf = (home) => Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(join(home, 'release'), 'utf8'))[1]);
  return homes.map((home) => ({ home, version: versionOf(home) })).sort((a, b) => b.version - a.version)[0];
}

const javac = (java) => ({
  extension: 'java',
  java,
  language: 'java',
  flags: ['-nowarn', '-proc:none', '-Xmaxerrs', '1000000', '-XDshould-stop.ifError=FLOW'],
  jars: () => ({ compiler: [], library: [] }),
});
const scalac = (version) => ({
  extension: 'scala',
  language: `scala${version[0]}`,
  flags: version < '3' ? ['-nowarn', '-Xmaxerrs', '100000'] : ['-nowarn', '-color:never'],
  jars: () => scalaCompiler(version),
});

export const NEWEST_JDK = newestJdk();
export const COMPILERS = {
  'javac 17': javac('java'),
  [`javac ${NEWEST_JDK.version}`]: javac(join(NEWEST_JDK.home, 'bin/java')),
  [`kotlinc ${KOTLIN}`]: {
    extension: 'kt',
    language: 'kotlin',
    flags: ['-nowarn', '-no-stdlib', '-no-reflect', '-jvm-target', '17'],
    jars: () => ({
      compiler: [kotlinJar(KOTLIN, 'kotlin-compiler')],
      library: ['kotlin-stdlib', 'annotations-13.0'].map((name) => kotlinJar(KOTLIN, name)),
    }),
  },
  ...Object.fromEntries(['2.13.18', '3.3.7', '3.9.0'].map((version) => [`scalac ${version}`, scalac(version)])),
};

const running = new Map();

/** Resolves to the compiler's status and output. `isGiven` can also take out a jar that comes with the language. */
export function compile(name, sources, classpath, out, isGiven = () => true) {
  const { java = 'java', language, flags, jars } = COMPILERS[name];
  const { compiler, library } = jars();
  if (!running.has(name)) {
    const warm = fileURLToPath(new URL('Warm.java', import.meta.url));
    // The optimizing JIT pays only in a long run.
    const jit = process.env.CASES ? [] : ['-XX:TieredStopAtLevel=1'];
    const jvm = ['-Xmx4g', '-Xss16m', '-XX:+UseSerialGC', ...jit];
    running.set(name, startServer(java, [...jvm, '-cp', ['none', ...compiler].join(delimiter), warm, language]));
  }
  mkdirSync(out, { recursive: true });
  const given = [...library, ...classpath].filter(isGiven);
  return running.get(name).run(flags, '-classpath', given.join(delimiter), '-d', out, sources);
}

export async function stopCompilers() {
  await Promise.all([...running.values()].map(({ stop }) => stop()));
  running.clear();
}
