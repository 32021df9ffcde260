// The goal `audit`: which modules an artifact stands for. test/operations/audit.test.ts has the grades.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dependencyXml } from '../../scripts/lib/maven.mjs';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { ROOT } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';
import { managed, needs, release } from './generated/third-party.mjs';
import { THIRD, VERSION } from './projects.mjs';
import { CURRENT_MAVEN, ends, judgeRelease, MAVEN_4, maven, workspace } from './tools.js';

const GOAL = `foreign-check:foreign-check-maven-plugin:${VERSION}:audit`;
const POM = '<packaging>pom</packaging>';
const LEAKING = { jar: jar(exposing('lib/Api', 'org/opentest4j/ValueWrapper')) };
const on = (...names) => names.map((name) => dependencyXml(`${name}:1`)).join('');
const onThird = (how) => needs(dependencyXml(THIRD, how));
const LISTED = ['plain', 'leaky', 'old', 'multi', 'multi-jvm', 'starter', 'ghost', 'nojar', 'orphan', 'android'];

// biome-ignore format: a table
const RELEASES = {
  ...release('audited:bom:1', POM + managed(on(...LISTED.map((name) => `audited:${name}`), 'audited.below:extras', 'auditedother:foreign'), dependencyXml('audited:plain:1', '<classifier>sources</classifier>')), {}),
  ...release('audited:plain:1', ''),
  ...release('audited:leaky:1', onThird('<scope>runtime</scope>'), LEAKING),
  ...release('audited.below:extras:1', onThird('<optional>true</optional>'), LEAKING),
  ...release('audited:old:1', `${POM}<distributionManagement><relocation><artifactId>moved</artifactId></relocation></distributionManagement>`, {}),
  ...release('audited:moved:1', ''),
  ...release('audited:multi:1', POM, {}),
  ...release('audited:multi-jvm:1', ''),
  ...release('audited:starter:1', needs(on('audited:gathered', 'auditedother:foreign'), dependencyXml('audited:leaky:1', '<scope>test</scope>')), { jar: jar(moduleInfo('starter', [])) }),
  ...release('audited:gathered:1', ''),
  ...release('audited:nojar:1', needs(on('audited:plain')), {}),
  ...release('audited:orphan:1', '<parent><groupId>audited</groupId><artifactId>unpublished</artifactId><version>1</version></parent>'),
  ...release('audited:android:1', needs(dependencyXml('androidx.absent:absent:1'))),
  ...release('auditedother:foreign:1', ''),
};

function audit(artifact, { version = CURRENT_MAVEN, files = RELEASES } = {}, ...flags) {
  const place = workspace();
  const repository = `-Drepository=${workspace(files).folder}`;
  return { ...place, ...maven(version)(place.folder, GOAL, `-Dartifact=${artifact}`, repository, ...flags) };
}

test.each([CURRENT_MAVEN, MAVEN_4])('on Maven %s, a BOM stands for its own modules, and each gets a row', (version) => {
  const { status, output, read } = audit('audited:bom:1', { version }, '-Dformat=json', '-Doutput=audit.json');
  expect({ status, output }).toEqual(ends(1, /Resolving 2 of 12: audited:plain:1.*Checking 10 of 10.*likely mistake/s));
  const { modules, withoutClasses } = JSON.parse(read('audit.json'));
  const rows = modules.map(({ name, grade, relocatedFrom, multiplatformRoot }) =>
    [grade, name, relocatedFrom ?? multiplatformRoot].join(' ').trim(),
  );
  expect([rows, withoutClasses]).toEqual([
    [
      'mistake audited:leaky:1',
      'mistake audited:ghost:1',
      'mistake audited:orphan:1',
      'not-judged audited:nojar:1',
      'not-judged audited:android:1',
      'optional audited.below:extras:1',
      'fine audited:plain:1',
      'fine audited:moved:1 audited:old:1',
      'fine audited:multi-jvm:1 audited:multi:1',
      'fine audited:gathered:1',
    ],
    ['audited:starter:1'],
  ]);
  expect(read('foreign-check-audit.html')).toContain('Who can use what');
});

test('several artifacts, of which one is an aggregator and one is in no repository', () => {
  const { status, output, read } = audit('audited:starter:1,audited:ghost:1', {}, '-Dpage=site/page.html');
  expect({ status, output }).toEqual(
    ends(
      0,
      /Not judged:\n +audited:ghost:1.*-Drepository=URL.*Fine:\n +audited:gathered:1\n.*file:.*site\/page\.html/s,
    ),
  );
  expect(read('site/page.html')).toContain('audited:gathered:1');
});

test.each([CURRENT_MAVEN, MAVEN_4])('on Maven %s, a dependency in a blocked repository is a mistake', (version) => {
  // Maven refuses this URL without opening a connection.
  const repository = '<repositories><repository><id>old</id><url>http://old.invalid/</url></repository></repositories>';
  const files = release('audited:dated:1', needs(on('audited:elsewhere')) + repository);
  const { status, output } = audit('audited:dated:1', { version, files });
  expect({ status, output }).toEqual(
    ends(1, /audited:dated:1: audited:elsewhere:1 cannot be resolved, because Maven blocks/s),
  );
});

test('more modules than the limit are refused before any is fetched', () => {
  const names = Array.from({ length: 2001 }, (_, index) => `audited:m${index}`);
  const files = release('audited:bom:1', POM + managed(on(...names)), {});
  const { status, output } = audit('audited:bom:1', { files });
  expect([{ status, output }, output.match(/Resolving \d/g).length]).toEqual([ends(1, /at most 2000 modules/), 1]);
});

test.each([
  ['bom', 1],
  ['starter', 0],
])('the goal published names audit for a %s', (name, status) =>
  expect(judgeRelease(`audited:${name}:1`, workspace(RELEASES).folder)).toEqual(
    ends(status, `run: mvn ${GOAL} -Dartifact=audited:${name}:1`),
  ),
);

test("the README's command, on Maven 3.8", () => {
  const [command] = /(?<=^mvn ).*:audit .*/m.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const { folder } = workspace();
  expect([maven('3.8.7')(folder, ...command.split(' ')), readdirSync(folder)]).toEqual([
    ends(0, /Fine:\n +org\.junit\.jupiter:junit-jupiter.*junit-bom:5\.11\.4: .*\d+ modules/s),
    ['foreign-check-audit.html'],
  ]);
});
