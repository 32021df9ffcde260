// Makes a Gradle 8.11.1 for Groovy scripts from Maven Central, which has no distribution but nearly all of one as an
// API jar. It lacks Kotlin scripts and test workers, and its incremental compilation records nothing.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cached } from '../../../scripts/lib/downloads.mjs';
import { keyOf, mavenClasspath } from '../../../scripts/lib/maven.mjs';
import { zip } from '../../helpers/zip-builder.mjs';

const VERSION = '8.11.1';
const source = (name) => fileURLToPath(new URL(`${name}.java`, import.meta.url));
const LIBRARIES =
  /^(?:kotlin-|javaparser|ant-(?:launcher-)?\d|groovy-(?:(?:ant|astbuilder|console|datetime|groovydoc|json|nio|sql|templates|test|xml)-)?\d)/;
/** What tells Gradle that the jar is no part of a distribution, or stands for libraries that are jars of their own. */
const DROPPED =
  /^META-INF\/(?:INDEX\.LIST|\.gradle-runtime-shaded|[^/]*\.(?:SF|DSA|RSA)|groovy.*|services\/java.*)$|-classpath\.properties$/;
/** Gradle looks these up by name only. */
const EMPTY = ['groovy-dateutil', 'groovy-docgenerator', 'javax.inject'];

function layOut(run, work) {
  const lib = join(work, 'content/lib');
  mkdirSync(join(lib, 'plugins'), { recursive: true });
  const parts = mavenClasspath(`dev.gradleplugins:gradle-api:${VERSION}`, 'org.jetbrains.kotlin:kotlin-reflect:2.0.20');
  const libraries = parts.filter((path) => LIBRARIES.test(basename(path)));
  for (const path of libraries) copyFileSync(path, join(lib, basename(path)));

  // Version catalogs are compiled against the jar of this name, so it gets all the classes.
  const core = `gradle-core-api-${VERSION}.jar`;
  const names = run('jar', 'tf', parts[0]).split('\n');
  copyFileSync(parts[0], join(lib, core));
  writeFileSync(join(work, 'dropped.txt'), names.filter((name) => DROPPED.test(name)).join('\n'));
  run('java', source('Without'), join(lib, core), 'dropped.txt');

  const lists = ['gradle-plugins.properties', 'gradle-implementation-plugins.properties'];
  run('jar', 'xf', parts[0], ...lists);
  const named = [...names, ...lists.map((file) => readFileSync(join(work, file), 'utf8'))].join(' ');
  const modules = named.match(/gradle-[a-z-]+(?=-classpath\.properties)|(?<=[=,])gradle-[a-z-]+/g);
  const runtime = [core, ...libraries.map((path) => basename(path))].join();
  for (const module of new Set([...modules, 'gradle-installation-beacon'])) {
    const name = `${module}-classpath.properties`;
    const data = `projects=\nruntime=${module.includes('beacon') ? '' : runtime}\n`;
    const jar = `${module}-${VERSION}.jar`;
    if (jar === core) {
      writeFileSync(join(work, name), data);
      run('jar', 'uf', join(lib, core), name);
    } else writeFileSync(join(lib, jar), zip([{ name, data }]));
  }
  for (const name of EMPTY) writeFileSync(join(lib, `${name}-3.0.jar`), zip([]));
  run('javac', '-d', 'shim', source('IncrementalCompileTask'));
  run('jar', 'uf', join(lib, `gradle-java-compiler-plugin-${VERSION}.jar`), '-C', 'shim', 'org');
}

/** The classpath of the class `Builds`. */
export function installGradle() {
  const lib = join(cached(`gradle-${VERSION}`, layOut), 'lib/*');
  const sources = ['Builds', 'KotlinApi'].map(source);
  const main = cached(`gradle-main-${keyOf(sources.map((file) => readFileSync(file, 'utf8')))}`, (run, work) => {
    run('javac', '-proc:none', '-cp', lib, '-d', 'content', ...sources);
    mkdirSync(join(work, 'content/META-INF/services'), { recursive: true });
    writeFileSync(join(work, 'content/META-INF/services/org.gradle.initialization.GradleApiSpecProvider'), 'KotlinApi');
  });
  return [main, lib];
}
