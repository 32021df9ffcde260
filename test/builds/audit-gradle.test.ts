// What the goals for releases learn from a real Gradle, and from the release before.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { filesBelow } from '../../scripts/lib/downloads.mjs';
import { CURRENT_GRADLE, gradleCommand } from '../../scripts/lib/gradle.mjs';
import { dependencyXml, REPOSITORY } from '../../scripts/lib/maven.mjs';
import { exposing } from '../helpers/class-builder.mjs';
import { ENV } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';
import { managed, needs, release } from './generated/third-party.mjs';
import { mockRepository } from './mock-repository.js';
import { VERSION } from './projects.mjs';
import { ends, maven, workspace } from './tools.js';

const GOAL = `foreign-check:foreign-check-maven-plugin:${VERSION}:`;
const MARKER = '<!-- do_not_remove: published-with-gradle-metadata -->';
const on = (name) => needs(dependencyXml(`asked:${name}:1`));
const LEAKING = jar(exposing('lib/Api', 'dep/Any'));
const ROOT = jar({
  name: 'META-INF/kotlin-project-structure-metadata.json',
  data: Buffer.from('{"name":"jvmApiElements"}'),
});

/** Its pom gives consumers `dep`. Its module metadata has these dependencies to compile. */
function withMetadata(name, dependencies) {
  const files = [{ name: `${name}-1.jar`, url: `${name}-1.jar` }];
  const variant = (usage) => ({ name: usage, attributes: { 'org.gradle.usage': usage }, dependencies, files });
  const component = { group: 'asked', module: name, version: '1' };
  const module = JSON.stringify({
    formatVersion: '1.1',
    component,
    variants: ['java-api', 'java-runtime'].map(variant),
  });
  return release(`asked:${name}:1`, MARKER + on('dep'), { jar: LEAKING, module });
}

const dependency = (module, requires) => ({ group: 'asked', module, ...(requires && { version: { requires } }) });
const changed = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, name.endsWith('.pom') ? change(text) : text]));
const versions = (name) => ({
  [`asked/${name}/maven-metadata.xml`]:
    '<metadata><versioning><versions><version>0.9</version><version>1-rc1</version><version>1</version></versions></versioning></metadata>',
});

// biome-ignore format: a table
const RELEASES = {
  ...release('asked:dep:1', ''),
  ...withMetadata('sound', [dependency('dep', '1')]),
  ...withMetadata('forgetful', []),
  ...withMetadata('unversioned', [dependency('dep')]),
  ...withMetadata('dangling', [dependency('dep', '1'), dependency('absent', '1')]),
  ...changed(release('asked:spaced:1', ''), (text) => ` <?xml version="1.0"?>${text}`),
  ...changed(release('asked:renamed:1', ''), (text) => text.replace('>renamed<', '>other<')),
  ...release('asked:lostdep:0.9', on('dep'), { jar: LEAKING }), ...release('asked:lostdep:1', '', { jar: LEAKING }), ...versions('lostdep'),
  ...release('asked:compileonly:0.9', '', { jar: LEAKING }), ...release('asked:compileonly:1', '', { jar: LEAKING }), ...versions('compileonly'),
  ...release('asked:emptied:0.9', ''), ...release('asked:emptied:1', '', { jar: jar() }), ...versions('emptied'),
  ...release('asked:placeholder:0.9', '', { jar: jar() }), ...release('asked:placeholder:1', '', { jar: jar() }), ...versions('placeholder'),
  ...release('asked:root:1', '', { jar: ROOT }), ...release('asked:root-jvm:1', ''),
  ...release('asked:onroot:1', needs(dependencyXml('asked:root:1', '<scope>runtime</scope>'))),
};
const GRADES = {
  mistake: ['forgetful', 'unversioned', 'dangling', 'spaced', 'renamed', 'lostdep', 'emptied', 'onroot'],
  optional: ['compileonly'],
  fine: ['sound', 'root-jvm'],
};
const LISTED = [...Object.values(GRADES).flat(), 'placeholder', 'root'].map((name) => dependencyXml(`asked:${name}:1`));
const BOM = release('asked:bom:1', `<packaging>pom</packaging>${managed(...LISTED)}`, {});
const withGradle = (version = CURRENT_GRADLE) => `-Dgradle=${gradleCommand(version)}`;

function run(goal, artifact, repository, ...flags) {
  const place = workspace();
  return {
    ...place,
    ...maven()(place.folder, GOAL + goal, `-Dartifact=asked:${artifact}:1`, `-Drepository=${repository}`, ...flags),
  };
}

test('an audit finds what only Gradle and the release before can tell, and asks for that release only where it has to', async () => {
  const repository = await mockRepository({ ...RELEASES, ...BOM });
  const { read } = run('audit', 'bom', repository.url, withGradle(), '-Dformat=json', '-Doutput=audit.json');
  const { modules, withoutClasses } = JSON.parse(read('audit.json'));
  const graded = (grade) => modules.filter((module) => module.grade === grade).map(({ name }) => name.split(':')[1]);
  expect([Object.keys(GRADES).map(graded), withoutClasses]).toEqual([Object.values(GRADES), ['asked:placeholder:1']]);
  expect(modules.map(({ withoutGradle }) => withoutGradle).filter(Boolean)).toEqual([]);
  const listed = repository.requests().flatMap(({ url }) => /(\w+)\/maven-metadata\.xml$/.exec(url)?.[1] ?? []);
  expect([...new Set(listed)].sort()).toEqual(['compileonly', 'emptied', 'lostdep', 'placeholder']);
  // The daemons of other tests have another heap.
  await expect
    .poll(() => execFileSync('ps', ['-eo', 'args'], { encoding: 'utf8' }), { timeout: 10_000 })
    .not.toMatch(/-Xmx1g .*GradleDaemon/);
  expect(read('foreign-check-audit.html')).toMatch(/With Gradle.*have to name this, and not <code>root/s);
});

test.each([
  [
    'unversioned',
    [withGradle('7.4.2')],
    1,
    /asked:dep is published without a version\n +Consumers who build with Gradle fail/,
  ],
  ['unversioned', [], 0, /passes\..*only for consumers who\s+build with\s+Maven/s],
  ['lostdep', [], 1, /asked:lostdep:0\.9, brought them with asked:dep:1.*implementation\("asked:dep:1"\)/s],
  ['emptied', [], 1, /its jar has lost its classes/],
  ['sound', ['-Dgradle=absent'], 1, /The Gradle \S+absent has failed/],
])('the goal published on %s with %j', (name, flags, status, pattern) =>
  expect(run('published', name, workspace(RELEASES).folder, ...flags)).toMatchObject(ends(status, pattern)),
);

test('the Gradle on the PATH gets no password, and what it then cannot reach is no mistake', async () => {
  const repository = await mockRepository(RELEASES, { login: 'me:sesame' });
  const { folder } = workspace({ gradlew: 'exit 1' });
  const env = { ...ENV, PATH: `${dirname(gradleCommand(CURRENT_GRADLE))}:${ENV.PATH}` };
  const flags = [
    '-Dartifact=asked:sound:1',
    `-Drepository=${repository.url.replace('//', '//me:sesame@')}`,
    '-Dgradle=',
  ];
  expect(maven(undefined, env)(folder, `${GOAL}published`, ...flags)).toEqual(
    ends(0, /only for consumers who\s+build with\s+Maven, because\s+Gradle could not get\s+asked:sound:1/),
  );
  const files = filesBelow(join(REPOSITORY, '.cache/foreign-check/gradle'), /\.(?:log|bin|json|properties)$/);
  expect([files.length > 0, files.filter((file) => readFileSync(file, 'latin1').includes('sesame'))]).toEqual([
    true,
    [],
  ]);
});
