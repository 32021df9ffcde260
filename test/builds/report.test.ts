// The first steps in a real build: report, apply the patch, accept the rest.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { gradleFiles, mavenFiles, THIRD, VERSION } from './projects.mjs';
import { ends, maven, startGradle, workspace } from './tools.js';

const gradle = startGradle(afterAll);
const leaking = (name) => ({
  [`${name}/src/main/java/${name}/Api.java`]: `package ${name}; public class Api { public org.opentest4j.ValueWrapper value; }`,
});
const SOURCES = {
  ...leaking('core'),
  ...leaking('extra'),
  'app/src/main/java/app/App.java': 'package app; public class App {}',
};
const commandIn = ({ output }, lead) => new RegExp(`${lead}[^\\n]*: \\w+ (.*)`).exec(output)[1].split(' ');
const OWN =
  "plugins { id 'java-library'; id 'maven-publish' }\nrepositories { mavenCentral() }\npublishing.publications { lib(MavenPublication) { from components.java } }\ngroup = 'acme'; version = '1'\n";

test.each([
  ['as usual', []],
  ['isolated', ['-Dorg.gradle.unsafe.isolated-projects=true']],
])('Gradle, %s: one report, a patch from the root of the repository, and two rounds to green', (_, flags) => {
  const { 'settings.gradle': settings } = gradleFiles({ core: [], extra: [], app: [] }, { inSettings: true });
  const files = {
    ...SOURCES,
    'settings.gradle': settings,
    'core/build.gradle': `${OWN}dependencies {\n  implementation '${THIRD}'\n}\n`,
    'extra/build.gradle': `${OWN}dependencies { compileOnly '${THIRD}' }\n`,
    'app/build.gradle': `${OWN}dependencies { api project(':extra') }\n`,
  };
  const { folder, path, read } = workspace(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`jvm/${name}`, text])),
  );
  execFileSync('git', ['init', '--quiet'], { cwd: folder });
  const run = (...args) => gradle(path('jvm'), ...flags, ...args);
  run('foreignCheckReport');
  const report = run('foreignCheckReport');
  expect(report).toEqual(
    ends(0, /3 modules judged: 1 mistake, 1 optional part, 1 unneeded api dependency\..*core\/build\.gradle:6/s),
  );
  expect([existsSync(path('jvm/build/reports/foreign-check/index.html')), existsSync(path('jvm/core/api'))]).toEqual([
    true,
    false,
  ]);
  execFileSync('git', commandIn(report, 'To mend 1 mistake'), { cwd: folder });
  expect(run(':extra:acceptForeignClassUsage', '--only', 'opentest4j', '--reason', 'For tests only')).toEqual(
    ends(0, /now accepted/),
  );
  expect(read('jvm/extra/api/extra.accepted')).toMatch(/^# For tests only\noptional org\.opentest4j:opentest4j$/m);
  expect([run(...commandIn(report, 'To accept')).status, run('check').status]).toEqual([0, 0]);
  expect(existsSync(path('jvm/core/api/core.accepted'))).toBe(false);
});

test('Maven: a line of the parent is one finding, and the goal accept takes a name and a reason', () => {
  const files = mavenFiles({ core: [], extra: [], app: [] });
  const provided =
    '<dependencies><dependency><groupId>org.opentest4j</groupId><artifactId>opentest4j</artifactId><version>1.3.0</version><scope>provided</scope></dependency></dependencies>';
  const { folder, path, read } = workspace({
    ...files,
    ...SOURCES,
    'pom.xml': files['pom.xml'].replace('<build>', `${provided}$&`),
  });
  const goal = (name, ...flags) =>
    maven()(folder, `foreign-check:foreign-check-maven-plugin:${VERSION}:${name}`, ...flags);
  const report = goal('report', '-T2');
  expect(report).toEqual(
    ends(0, /3 modules judged: no mistake, 1 optional part\..*core and extra: opentest4j.*pom\.xml:3/s),
  );
  expect([
    report.output.match(/modules? judged/g).length,
    existsSync(path('target/reports/foreign-check/index.html')),
  ]).toEqual([1, true]);
  expect(goal('accept', '-Donly=optional', '-Dreason=The host has it')).toEqual(ends(0, /now accepted/));
  expect(read('core/api/core.accepted')).toMatch(/^# The host has it\noptional /m);
});
