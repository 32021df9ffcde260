// Jars from Maven Central, resolved by Maven into .cache/.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CACHE, cached } from './downloads.mjs';

export const REPOSITORY = join(CACHE, 'repository');
export const MAVEN_FLAGS = ['--batch-mode', '--quiet', `-Dmaven.repo.local=${REPOSITORY}`];
export const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

export const keyOf = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);

export function dependencyXml(coordinates, more = '') {
  const [group, artifact, version] = coordinates.split(':');
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${more}</dependency>`;
}

export function pomXml(artifact, body) {
  return `<project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>${artifact}</artifactId><version>1</version>${body}</project>`;
}

/** The jars of these artifacts, each given as `group:artifact:version`, with all that they need to run. */
export function mavenClasspath(...artifacts) {
  const folder = cached(`classpath-${keyOf(artifacts)}`, (run, work) => {
    const dependencies = artifacts.map((artifact) => dependencyXml(artifact)).join('');
    writeFileSync(join(work, 'pom.xml'), pomXml('classpath', `<dependencies>${dependencies}</dependencies>`));
    run('mvn', ...MAVEN_FLAGS, `${DEPENDENCY_PLUGIN}:build-classpath`, '-Dmdep.outputFile=content/classpath.txt');
  });
  return readFileSync(join(folder, 'classpath.txt'), 'utf8').split(delimiter);
}

export const mavenJar = (artifact) => mavenClasspath(artifact)[0];

/** The `mvn` of a distribution of Maven. */
export function mavenDistribution(version) {
  const folder = cached(`maven-${version}`, (run) => {
    run(
      'mvn',
      ...MAVEN_FLAGS,
      `${DEPENDENCY_PLUGIN}:copy`,
      `-Dartifact=org.apache.maven:apache-maven:${version}:tar.gz:bin`,
      '-DoutputDirectory=.',
    );
    run('tar', 'xzf', `apache-maven-${version}-bin.tar.gz`, '-C', 'content', '--strip-components=1');
  });
  return join(folder, 'bin/mvn');
}

/** The jars of a Scala compiler, and among them those that its programs are compiled against. */
export function scalaCompiler(version) {
  const name = version.startsWith('3') ? 'scala3-compiler_3' : 'scala-compiler';
  const compiler = mavenClasspath(`org.scala-lang:${name}:${version}`);
  return { compiler, library: compiler.filter((jar) => /scala3?-(?:library|reflect)/.test(jar)) };
}

/** The command that compiles with this version of Scala, against its library and these paths. */
export function scalac(version, ...classpath) {
  const { compiler, library } = scalaCompiler(version);
  const main = version.startsWith('3') ? 'dotty.tools.dotc.Main' : 'scala.tools.nsc.Main';
  return [
    'java',
    '-XX:TieredStopAtLevel=1',
    '-cp',
    compiler.join(delimiter),
    main,
    '-nowarn',
    '-classpath',
    [...library, ...classpath].join(delimiter),
  ];
}
