// Every class of the JDKs in /usr/lib/jvm is read, hidden members included.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { jdkModuleOf, jdkTransitives } from '../../src/input/jdk-modules.js';
import { isJdkClass } from '../../src/input/jdk-packages.js';
import TABLE from '../../src/needs/jdk-classes.json';
import { lines, project, ROOT } from '../helpers/run.js';
import { tool } from './jars.js';

const JVMS = '/usr/lib/jvm';
const jdk = (version, part) =>
  readdirSync(JVMS)
    .map((name) => join(JVMS, name))
    .find((home) => home.includes(`-${version}-`) && existsSync(join(home, part)));

/** Each exported package of a module is put in that module, which passes on what `java` says that it does. */
function expectModules(home) {
  const modules = lines(tool(join(home, 'bin/java'), '--list-modules')).map((line) => line.split('@')[0]);
  for (const name of modules.filter((module) => !module.includes('incubator'))) {
    const description = tool(join(home, 'bin/java'), '--describe-module', name);
    const homes = (description.match(/(?<=^exports )\S+/gm) ?? []).map(
      (exported) => jdkModuleOf(`${exported.replaceAll('.', '/')}/A`) ?? 'java.base',
    );
    if (homes.length === 0 && name !== 'java.se') continue;
    const passedOn = description.match(/(?<=^requires )(?!java.base)\S+(?= .*transitive)/gm) ?? [];
    expect([name, homes.filter((found) => found !== name), jdkTransitives(name).toSorted()]).toEqual([
      name,
      [],
      passedOn.sort(),
    ]);
  }
}

function expectWhole(home, input) {
  const paths = lines(tool(join(home, 'bin/jimage'), 'list', join(home, 'lib/modules'))).map((line) => line.trim());
  const names = paths
    .filter((path) => path.endsWith('.class') && path !== 'module-info.class')
    .map((path) => path.slice(0, -6));
  const { summary, classes } = project().json('explain', '**', input, '--ignored-packages', '', '--ignore-module-info')
    .modules[0];
  // Linking an image generates a few classes that the jmods lack.
  expect(summary.classes).toBeGreaterThan(names.length - 10);
  expect(classes.filter(({ status }) => status === 'listed')).toEqual([]);
  expect(names.filter((name) => !isJdkClass(name))).toEqual([]);
  expectModules(home);
}

test.skipIf(jdk(25, 'bin/jimage') === undefined)('the table of classes is that of JDK 25', () => {
  const { path, read } = project();
  tool(process.execPath, join(ROOT, 'scripts/jdk-classes.mjs'), jdk(25, 'bin/jimage'), path('table.json'));
  const unpacked = (table) =>
    Object.values(table).map((text) => inflateRawSync(Buffer.from(text, 'base64')).toString());
  expect(unpacked(TABLE)).toEqual(unpacked(JSON.parse(read('table.json'))));
});

test('JDK 17, from its jmods', () => {
  const home = jdk(17, 'jmods');
  expectWhole(home, join(home, 'jmods/*.jmod'));
});

test.skipIf(jdk(25, 'bin/jimage') === undefined)('JDK 25, from its runtime image', () => {
  const home = jdk(25, 'bin/jimage');
  const { folder } = project();
  tool(
    join(home, 'bin/jimage'),
    'extract',
    '--include',
    'regex:.*\\.class',
    '--dir',
    folder,
    join(home, 'lib/modules'),
  );
  expectWhole(home, folder);
});
