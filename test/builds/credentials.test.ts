// The user's credentials go to the user's repositories, and nowhere else. All servers here are mocks on loopback.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { filesBelow } from '../../scripts/lib/downloads.mjs';
import { dependencyXml, REPOSITORY } from '../../scripts/lib/maven.mjs';
import { exposing } from '../helpers/class-builder.mjs';
import { ENV } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';
import { forgetAfterwards } from './generated/judges.js';
import { managed, needs, release } from './generated/third-party.mjs';
import { mockRepository } from './mock-repository.js';
import { fromReadme, mavenFiles, VERSION } from './projects.mjs';
import { startSbt } from './sbt.mjs';
import { CURRENT_MAVEN, ends, MAVEN_4, maven, PLUGIN, settings, startGradle, workspace } from './tools.js';

const SECRET = 'open-sesame';
const LOGIN = `me:${SECRET}`;
const GROUP = 'guarded';
const POM = '<packaging>pom</packaging>';
const goal = (name) => `foreign-check:foreign-check-maven-plugin:${VERSION}:${name}`;
const on = (name, more) => dependencyXml(`${GROUP}:${name}:1`, more);
const own = (name, body, archives) => release(`${GROUP}:${name}:1`, body, archives);
const withLogin = ({ url }) => url.replace('//', `//${LOGIN}@`);

function repositories(urls, tag = 'repository') {
  const all = Object.entries(urls).map(([id, url]) => `<${tag}><id>${id}</id><url>${url}</url></${tag}>`);
  return `<${tag.replace(/y$/, 'ies')}>${all.join('')}</${tag.replace(/y$/, 'ies')}>`;
}

/** Each server has a password and a token. `central` is redirected, and a request to any other host ends at the proxy. */
function userSettings({ company, proxy }, companyUrl = company.url) {
  const header = `<httpHeaders><property><name>Private-Token</name><value>${SECRET}</value></property></httpHeaders>`;
  const server = (id) =>
    `<server><id>${id}</id><username>me</username><password>${SECRET}</password><configuration>${header}</configuration></server>`;
  const central = { central: `${company.url}/central` };
  const text = `<settings>
    <servers>${['company', 'central', 'deploy', 'deploy.company', 'published', 'mirror'].map(server).join('')}</servers>
    <mirrors><mirror><id>mirror</id><mirrorOf>mirrored</mirrorOf><url>${company.url}/mirror</url></mirror></mirrors>
    <proxies><proxy><protocol>https</protocol><host>127.0.0.1</host><port>${proxy.port}</port><nonProxyHosts>127.0.0.1</nonProxyHosts></proxy></proxies>
    <profiles><profile><id>always</id>${repositories({ company: companyUrl, ...central })}${repositories(central, 'pluginRepository')}</profile></profiles>
    <activeProfiles><activeProfile>always</activeProfile></activeProfiles></settings>`;
  return ['--settings', workspace({ 'settings.xml': text }).path('settings.xml')];
}

/** A stranger asks for a login whenever it lacks a file. Its folders have the names of the ids that lead to them. */
async function servers() {
  forgetAfterwards(GROUP);
  const [company, stranger, proxy] = await Promise.all([
    mockRepository({}, { login: LOGIN }),
    mockRepository({}, { whenAbsent: 401 }),
    mockRepository(),
  ]);
  const ids = ['company', 'central', 'mirror', 'mirrored', 'deploy', 'deploy.company', 'published'];
  const named = repositories({
    ...Object.fromEntries(ids.map((id) => [id, `${stranger.url}/${id}`])),
    proxied: 'https://proxied.invalid',
  });
  const parent = (name) =>
    `<parent><groupId>${GROUP}</groupId><artifactId>${name}</artifactId><version>1</version></parent>`;
  const imports = (name) => managed(on(name, '<type>pom</type><scope>import</scope>'));
  // Each way in which a pom leads to a file that the user's repositories lack.
  const ways = {
    direct: named + needs(on('absent-direct')),
    optional: named + needs(on('absent-optional', '<optional>true</optional>')),
    child: parent('absent-parent') + named,
    importing: named + imports('absent-bom'),
    heir: parent('naming-parent') + needs(on('absent-inherited')),
    deep: needs(on('direct')),
    'deep-child': needs(on('child', '<scope>provided</scope>')),
    'deep-importing': needs(on('importing', '<scope>provided</scope>')),
    plain: imports('absent-plain-bom'),
  };
  company.writeAll({
    ...Object.assign({}, ...Object.entries(ways).map(([name, body]) => own(name, body))),
    ...own('naming-parent', POM + named, {}),
    ...own('bom', POM + managed(...Object.keys(ways).map((name) => on(name))), {}),
  });
  return { company, stranger, proxy };
}

const foldersAsked = (mock) => [...new Set(mock.requests().map(({ url }) => url.split('/')[1]))].sort();
const withSecret = (mock) => mock.requests().filter((request) => JSON.stringify(request).includes(SECRET));

function expectOnlyUserServed({ company, stranger, proxy }) {
  expect(withSecret(stranger)).toEqual([]);
  expect(foldersAsked(stranger)).toEqual(['deploy', 'deploy.company', 'published']);
  // Maven 4 also asks for the repositories of its own plugins.
  const hosts = proxy.requests().map(({ url }) => url);
  expect([...new Set(hosts.filter((host) => /maven|invalid/.test(host)))]).toEqual(['proxied.invalid:443']);
  for (const folder of [GROUP, 'central', 'mirror'])
    expect(company.requests()).toContainEqual({
      url: expect.stringMatching(`^/${folder}/`),
      login: LOGIN,
      token: SECRET,
    });
}

/** The files below these folders that hold the password. */
function leaksIn(...folders) {
  const files = folders.filter(existsSync).flatMap((folder) => filesBelow(folder, /./));
  return files.filter((file) => readFileSync(file).includes(SECRET));
}

const LOCAL_FILES = [join(REPOSITORY, GROUP), join(REPOSITORY, '.cache/foreign-check/reports')];

describe.each([CURRENT_MAVEN, MAVEN_4])('on Maven %s', (version) => {
  const mvn = maven(version);

  test("a pom's repositories get no credentials, and the user's mirror, proxy and offline mode hold for them", async () => {
    const mocks = await servers();
    const audit = (...flags) => mvn(workspace().folder, goal('audit'), ...userSettings(mocks), ...flags).output;
    expect(audit(`-Dartifact=${GROUP}:bom:1`)).toMatch(/Checking 9 of 9/);
    expectOnlyUserServed(mocks);

    const counts = () => Object.values(mocks).map((mock) => mock.requests().length);
    const before = counts();
    expect(audit(`-Dartifact=${GROUP}:deep:1,${GROUP}:child:1`, '--offline', '-U')).toMatch(/in offline mode/);
    expect(counts()).toEqual(before);
  });

  test('a check gives no credentials to a pom that only consumers meet', async () => {
    const mocks = await servers();
    const excluded = `<exclusions><exclusion><groupId>${GROUP}</groupId><artifactId>none</artifactId></exclusion></exclusions>`;
    mocks.company.writeAll({ ...release(`${GROUP}:direct:2`, ''), ...own('above', needs(on('direct', excluded))) });
    const pinned = managed(dependencyXml(`${GROUP}:direct:2`));
    const { folder } = workspace({
      ...mavenFiles({ lib: [{ name: `${GROUP}:above:1` }] }, { builds: { lib: pinned } }),
      'lib/src/main/java/Api.java': 'public class Api {}',
    });
    expect(mvn(folder, 'verify', ...userSettings(mocks))).toEqual(
      ends(1, /No repository has answered for guarded:absent-direct:1/),
    );
    expectOnlyUserServed(mocks);
  });

  test('a password in a URL logs in, and is in no report, log or file', async () => {
    const mocks = await servers();
    const named = await mockRepository({}, { login: LOGIN });
    const ofPom = await mockRepository(own('far', '', { jar: jar({ name: 'far/Far' }) }), { login: LOGIN });
    const body = repositories({ far: withLogin(ofPom) }) + needs(on('far', '<scope>runtime</scope>'), on('absent'));
    named.writeAll(own('lib', body, { jar: jar(exposing('lib/Api', 'far/Far')) }));
    const flags = [`-Drepository=${withLogin(named)}`, `-Dgpg.passphrase=${SECRET}`, '--errors'];
    const { folder, read } = workspace();
    const run = (...args) => mvn(folder, ...args, ...flags, ...userSettings(mocks, withLogin(mocks.company)));
    const runs = [
      run(goal('audit'), `-Dartifact=${GROUP}:lib:1`, '-Dformat=json', '-Doutput=audit.json'),
      run(goal('published'), `-Dartifact=${GROUP}:absent:1`),
    ];
    expect(read('audit.json')).toContain(`${GROUP}:absent:1`);
    expect(runs[1].output).toContain(named.url);
    expect(ofPom.requests()).toContainEqual({ url: `/${GROUP}/far/1/far-1.jar`, login: LOGIN, token: '' });
    expect(runs.filter(({ output }) => output.includes(SECRET))).toEqual([]);
    expect(leaksIn(folder, ...LOCAL_FILES)).toEqual([]);
  });
});

const gradle = startGradle(afterAll);

test("Gradle's embedded resolver asks no repository of a pom, and keeps a password out of its results", async () => {
  const { company, stranger } = await servers();
  company.writeAll(release(`${GROUP}:direct:2`, ''));
  const failing = await mockRepository({}, { whenAbsent: 500 });
  const { folder } = workspace({
    'settings.gradle': settings('lib'),
    'build.gradle': `plugins { id 'java-library'; id 'maven-publish'; ${PLUGIN} }
      group = 'acme'; version = '1'
      repositories {
        maven { name = 'company'; url = '${company.url}'; allowInsecureProtocol = true; credentials { username = 'me'; password = '${SECRET}' } }
        maven { url = '${withLogin(failing)}'; allowInsecureProtocol = true }
      }
      dependencies { api '${GROUP}:deep:1' }
      configurations.configureEach { resolutionStrategy.force '${GROUP}:direct:2' }
      publishing.publications { lib(MavenPublication) { from components.java } }`,
    'src/main/java/Api.java': 'public class Api {}',
  });
  const result = gradle(
    folder,
    'checkForeignClassUsage',
    '--stacktrace',
    '-Dorg.gradle.internal.repository.max.retries=1',
  );
  expect(result).toEqual(ends(1, /No repository has answered for guarded:absent-direct:1/));
  expect(result.output).not.toContain(SECRET);
  expect(stranger.requests()).toEqual([]);
  expect(leaksIn(join(folder, 'build'), join(folder, '.gradle'))).toEqual([]);
});

test("sbt keeps a resolver's password out of the report", async () => {
  const mock = await mockRepository({ ...own('deep', needs(on('direct'))), ...release(`${GROUP}:direct:2`, '') });
  const { folder, path } = workspace({
    'project/build.properties': 'sbt.version=1.12.6',
    'project/plugins.sbt': fromReadme('scala'),
    'build.sbt': `name := "lib"
      scalaVersion := "2.13.18"
      csrResolvers += ("mock" at "${withLogin(mock)}").withAllowInsecureProtocol(true)
      libraryDependencies += "${GROUP}" % "deep" % "1"
      dependencyOverrides += "${GROUP}" % "direct" % "2"`,
    'src/main/java/Api.java': 'public class Api {}',
  });
  const { run, stop } = startSbt(folder, path('repository'), ENV);
  onTestFinished(stop);
  await run('package');
  const result = await run('foreignCheck');
  expect(result).toEqual(ends(1, /direct:1 cannot be resolved/));
  expect(result.output).not.toContain(SECRET);
  expect(leaksIn(path('target/scala-2.13/foreign-check'), path('target/scala-2.13/reports'))).toEqual([]);
});
