import { existsSync, readdirSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { ENV } from '../helpers/run.js';
import { fromReadme } from './projects.mjs';
import { startSbt } from './sbt.mjs';
import { ends, judgeRelease, withoutNode, workspace } from './tools.js';

function build(files, { repository, env = () => ENV, version = '1.12.6' } = {}) {
  const place = workspace({
    'project/build.properties': `sbt.version=${version}`,
    'project/plugins.sbt': fromReadme('scala'),
    ...files,
  });
  const { run, stop } = startSbt(place.folder, repository ?? place.path('repository'), env(place));
  onTestFinished(stop);
  return { ...place, sbt: run };
}

const COMMON =
  'ThisBuild / organization := "acme"\nThisBuild / version := "1.0"\nThisBuild / scalaVersion := "2.13.18"\npublish / skip := true';
const API = '"org.slf4j" % "slf4j-api" % "2.0.16"';
const SOURCE = 'package lib\nobject Api { def log: org.slf4j.spi.LoggingEventBuilder = null }';
const needs = (dependency) => `.settings(libraryDependencies += ${dependency})`;

/** Each has a class of SLF4J 2.0 in its API. Those that start with `broken` are of no use to a consumer. */
const CASES = {
  plain: needs(API),
  transitive: needs('"org.slf4j" % "slf4j-simple" % "2.0.16"'),
  bysibling: '.dependsOn(plain)',
  brokenprovided: needs('"org.slf4j" % "slf4j-simple" % "2.0.16" % Provided'),
  brokenoptional: needs(`${API} % Optional`),
  brokenoverride: `${needs('"org.slf4j" % "slf4j-simple" % "1.7.32"')}.settings(dependencyOverrides += ${API})`,
  brokensibling: '.dependsOn(plain % Provided)',
  brokenpom: `${needs(API)}.settings(pomPostProcess := { pom => <project>{pom.child.filterNot(_.label == "dependencies")}</project> })`,
  brokenabovepom: '.dependsOn(brokenpom)',
};

test('the plugin fails exactly for the projects against which a consumer cannot compile', async () => {
  const names = Object.keys(CASES);
  const projects = (settingsOf) =>
    [COMMON, ...names.map((name) => `lazy val ${name} = project${settingsOf(name)}`)].join('\n');
  const sources = (textOf) =>
    Object.fromEntries(names.map((name) => [`${name}/src/main/scala/Api.scala`, textOf(name)]));
  const library = build({
    'build.sbt': `${projects((name) => CASES[name])}\nThisBuild / packageDoc / publishArtifact := false`,
    ...sources((name) => SOURCE.replace('lib', name)),
  });
  const report = await library.sbt('foreignCheckReport');
  expect(report).toEqual(ends(0, /9 modules judged: 3 mistakes, 3 optional parts\..*brokenoptional_2\.13: slf4j-api/s));
  expect([
    existsSync(library.path('target/reports/foreign-check/index.html')),
    existsSync(library.path('plain/api')),
  ]).toEqual([true, false]);
  expect(await library.sbt('foreignCheckUpdate')).toEqual(ends(0, /is skipped: it is not published/));
  const reports = {};
  for (const name of names) reports[name] = await library.sbt(`${name}/foreignCheck`);

  await library.sbt(`set ThisBuild / publishTo := Some("folder" at "${pathToFileURL(library.path('repository'))}")`);
  expect([await library.sbt('publish'), existsSync(library.path('repository'))]).toEqual([
    ends(1, /has failed/),
    false,
  ]);
  expect(await library.sbt('plain/publish')).toEqual(ends(0, /is up to date.*published plain_2\.13/s));
  rmSync(library.path('repository'), { recursive: true });
  await library.sbt('set every foreignCheck := {}');
  expect(await library.sbt('publish')).toEqual(ends(0, /published/));
  await library.sbt('session clear-all');
  const consumer = build(
    {
      'build.sbt': projects((name) => needs(`"acme" %% "${name}" % "1.0"`)).replace('"acme"', '"user"'),
      ...sources((name) => `object User { def use = ${name}.Api.log.setMessage("a") }`),
    },
    { repository: library.path('repository') },
  );
  expect(await consumer.sbt('update')).toEqual(ends(0, /success/));
  for (const name of names) {
    const status = Number(name.startsWith('broken'));
    const release = judgeRelease(`acme:${name}_2.13:1.0`, library.path('repository'));
    expect([name, (await consumer.sbt(`${name}/compile`)).status, reports[name], release]).toMatchObject([
      name,
      status,
      { status },
      ends(status, /:1\.0 (passes\.|fails:)/),
    ]);
  }
  for (const { output } of [reports.brokenprovided, reports.brokenoptional])
    expect(output).toMatch(/slf4j-api is optional.*libraryDependencies/s);
  expect(reports.brokenoverride.output).toMatch(/consumers get version 1\.7\.32 of org.slf4j:slf4j-api/);
  const [, accept] = /run: sbt "(\S+Accept --only \S+)"/.exec(reports.brokenoptional.output);
  expect([(await library.sbt(accept)).status, (await library.sbt('brokenoptional/foreignCheck')).status]).toEqual([
    0, 0,
  ]);
  expect(await library.sbt('transitive/foreignCheckDeps')).toEqual(ends(0, /org\.slf4j:slf4j-api:2\.0\.16/));

  // What has been published is stale from here on.
  await library.sbt(
    'set plain / libraryDependencies ~= (_.map(one => if (one.name == "slf4j-api") one % Provided else one))',
  );
  await library.sbt(`set bysibling / libraryDependencies += ${API} % Provided`);
  expect(await library.sbt('bysibling/foreignCheck')).toEqual(ends(1, /error\[optional]/));
  library.write('brokensibling/src/main/scala/Api.scala', 'package brokensibling\nobject Api { def api = plain.Api }');
  expect(await library.sbt('brokensibling/foreignCheck')).toEqual(ends(1, /acme:plain_2\.13 is optional/));
  await library.sbt('set brokensibling / foreignCheckSettings := Map("baseline" -> false)');
  expect((await library.sbt('brokensibling/foreignCheck')).output).toMatch(/^(?!.*\.foreign).*is optional/s);
  await library.sbt('set plain / publish / skip := true');
  expect((await library.sbt('brokensibling/foreignCheck')).output).not.toContain('is not published');
  expect(await library.sbt('bysibling/foreignCheck')).toEqual(
    ends(1, /plain_2\.13:1\.0 is in the pom, but is not published/),
  );
});

test('on sbt 1.10 and without Node, it keeps a baseline for each Scala, compiles first, and agrees with the command', async () => {
  const file = 'core/src/main/scala/Api.scala';
  const source = 'package lib\nclass Api { def name: javax.naming.Name = null }';
  const { sbt, run, write, read, path } = build(
    {
      'build.sbt': `${COMMON}\nlazy val core = project.settings(crossScalaVersions := Seq("2.13.18", "3.3.7"))`,
      [file]: source,
    },
    { env: (place) => withoutNode(place.path('bin')), version: '1.10.11' },
  );
  expect(await sbt('+foreignCheckAccept')).toEqual(ends(0, /core_3\.foreign/));
  expect(readdirSync(path('core/api'))).toEqual(['core_2.13.foreign', 'core_3.foreign']);

  const moduleFor = (version) => ({
    name: `core_${version}`,
    inputs: [`core/target/scala-*/core_${version}-*.jar`],
    outputFile: `api/${version}.foreign`,
  });
  write('foreign-check.json', JSON.stringify({ omit: ['@scala'], modules: ['2.13', '3'].map(moduleFor) }));
  expect([(await sbt('+foreignCheckUpdate')).status, run().status, read('api/3.foreign')]).toEqual([
    0,
    0,
    'javax/naming/Name',
  ]);

  write(file, source.replace('javax.naming.Name', 'javax.sql.DataSource'));
  await sbt('core/compile');
  expect(run('--module', '*_2.13')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/core_2\.13-1\.0\.jar is older than\s.*Api\.class/s),
  });
  expect(await sbt('foreignCheck')).toEqual(ends(1, /\+ javax\/sql\/DataSource/));
  expect([read('api/2.13.foreign'), read('api/3.foreign')]).toEqual(['javax/sql/DataSource', 'javax/naming/Name']);
  expect(await sbt('core/foreignCheckExplain DataSource')).toEqual(ends(0, /return type of lib\.Api\.name/));

  await sbt('set core / foreignCheckSettings := Map("deny" -> Seq("javax.sql"))');
  expect(await sbt('foreignCheck')).toEqual(ends(1, /against the policy/));
  await sbt('set core / foreignCheckSettings := Map("dney" -> Seq("javax.sql"))');
  expect(await sbt('foreignCheck')).toEqual(ends(1, /unknown key dney/));
  await sbt('set core / foreignCheckSettings := Map("checkApiClasspath" -> "true")');
  expect(await sbt('foreignCheck')).toEqual(ends(1, /checkApiClasspath must be true or false, and not a String/));
});
