// Markers and omissions on the libraries that they were made for.
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { mavenJar } from '../../scripts/lib/maven.mjs';
import { analyze } from '../../src/operations/analysis.js';
import { draftOf, resolveModule } from '../../src/project/module.js';
import { exposing } from '../helpers/class-builder.mjs';
import { lines, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';
import { debianJars, kotlinJar, tool } from './jars.js';

/** What javap shows: each class with the text of its own attributes, and of each member. */
function javap(archive) {
  const classes = lines(tool('jar', 'tf', archive)).filter((name) => /^(?!META-INF|module-info).*\.class$/.test(name));
  const output = tool('javap', '-v', '-p', '-cp', archive, ...classes.map((name) => name.slice(0, -6)));
  return output
    .split(/^Classfile /m)
    .slice(1)
    .map((text) => {
      const [, body = '', attributes] = /^\{\n(.*?)^\}\n(.*)/ms.exec(text);
      return { name: /this_class: .*\/\/ "?([^"\n]+)/.exec(text)[1], attributes, members: body.split(/^(?= {2}\S)/m) };
    });
}

test.each([
  [
    'junit-jupiter-api',
    () => mavenJar('org.junit.jupiter:junit-jupiter-api:5.11.4'),
    { nonPublicMarkers: ['org.apiguardian.api.API(status=INTERNAL)'] },
  ],
  [
    'kotlinx-coroutines',
    () => kotlinJar('2.4.20', 'kotlinx-coroutines-core-jvm'),
    { nonPublicMetaMarkers: ['kotlin.RequiresOptIn'] },
  ],
])('in %s, what is marked is what javap shows', async (_, archive, options) => {
  const shown = javap(archive());
  const optIns = shown
    .filter(({ attributes }) => /^ {4}kotlin\.RequiresOptIn\b/m.test(attributes))
    .map(({ name }) => name.replaceAll('/', '.'));
  const MARK = options.nonPublicMarkers
    ? /API\(\n\s+status=\S+INTERNAL/
    : new RegExp(`^ +(?:${optIns.join('|')})$`, 'm');
  const { surface } = await analyze(
    await resolveModule(draftOf({ inputs: [archive()], ...options, ignoreModuleInfo: true })),
    {},
  );
  const ours = [];
  const theirs = [];
  for (const { name, attributes, members } of shown) {
    const [summary] = surface.byName.get(name);
    if (summary.hidden?.kind === 'local') continue;
    if (summary.marker) ours.push(name);
    if (MARK.test(attributes)) theirs.push(name);
    const declarations = surface.describe(summary, 'with-hidden');
    const carries = (member) =>
      members.some(
        (text) =>
          text.includes(`descriptor: ${member.descriptor}\n`) &&
          namesMember(text, member.name, name) &&
          MARK.test(text),
      );
    for (const { member, hidden, text } of declarations.filter(
      (found) => found.member && (found.hidden?.kind ?? 'marked') === 'marked',
    )) {
      // A Kotlin property has its annotations on a method of their own.
      const holder = `${(member.isMethod ? member.name.replace(/^set/, 'get') : `get${member.name}`).replace(/-.*/, '')}$annotations(`;
      const siblings = shown
        .filter((other) => [name, `${name}$DefaultImpls`, summary.facade].includes(other.name))
        .flatMap((other) => other.members);
      if (hidden) ours.push(text());
      if (
        carries(member) ||
        siblings.some((other) => other.split('\n')[0].replace(/-\w+/, '').includes(` ${holder}`) && MARK.test(other))
      )
        theirs.push(text());
    }
  }
  expect([theirs.length > 1, ours]).toEqual([true, theirs]);
});

function namesMember(text, member, owner) {
  const [line] = text.split('\n');
  return (
    line.includes(` ${member === '<init>' ? owner.replaceAll('/', '.') : member}(`) || line.endsWith(` ${member};`)
  );
}

test("of netty's modules only third-party lines are left, and a policy still sees the rest", () => {
  const { run, path, write, read } = project();
  const modules = debianJars('libnetty-java')
    .map((archive) => [basename(archive, '.jar'), archive])
    .filter(([name]) => name !== 'netty-all');
  for (const [name, archive] of modules) cpSync(archive, path(`${name}/target/${name}-4.1.jar`));
  expect(run('init').stdout).toMatch(/\(9\d%\) will be classes of sibling modules/);
  const config = JSON.parse(read('foreign-check.json'));
  write('foreign-check.json', JSON.stringify({ ...config, omit: ['@siblings', '@jdk'] }));
  expect(run('update').stdout.match(/\.foreign\s+has\s+been\s+created/g)).toHaveLength(config.modules.length);
  const listed = config.modules.flatMap(({ outputFile }) => lines(read(outputFile)));
  expect([listed.length > 0, listed.filter((name) => /^(?:io\/netty|javax)\//.test(name))]).toEqual([true, []]);
  expect([run().status, run('--deny', '**.internal').status]).toEqual([0, 1]);
  write('netty-buffer/target/netty-buffer-4.1.jar', jar(exposing('io/netty/buffer/Leak', 'org/slf4j/Logger')));
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('+ org/slf4j/Logger') });
});
