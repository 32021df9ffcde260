// How cost grows with the input, what many modules in one process save, and what hostile inputs cost.
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import JSZip from 'jszip';
import { debianJar, kotlinJar } from '../scripts/lib/downloads.mjs';
import { mavenClasspath } from '../scripts/lib/maven.mjs';
import {
  bomb,
  hiddenChain,
  inheritedOverloads,
  manyDependencies,
  markedChain,
  nestedSignature,
  smallDependencies,
  supertypeCycle,
  wideClass,
} from '../test/helpers/hostile.mjs';
import { jar, zip } from '../test/helpers/zip-builder.mjs';
import { sharedMacro } from './macros.mjs';
import { cost, foreignCheck, measure, row, SCRATCH, table } from './measure.mjs';

function saved(name, content) {
  writeFileSync(join(SCRATCH, name), content);
  return name;
}

/** Copies of a jar's classes, each copy in a package of its own. The name keeps its length, so no offset moves. */
async function copies(path, packageName, count) {
  const files = (await JSZip.loadAsync(readFileSync(path))).file(/(?<!module-info)\.class$/);
  const contents = await Promise.all(files.map((file) => file.async('nodebuffer')));
  return Array.from({ length: count }, (_, copy) => {
    const rename = (text) =>
      text.replaceAll(packageName, `${packageName.slice(0, -2)}${String(copy).padStart(2, '0')}`);
    return files.map(({ name }, index) => ({
      name: rename(name),
      data: Buffer.from(rename(contents[index].toString('latin1')), 'latin1'),
    }));
  });
}

const guava = await copies(debianJar('libguava-java', 'guava'), 'com/google/common', 10);
table('Input', 'Once', 'Ten times', 'Time grows');
for (const [title, small, large, flags = ['--collect-usages']] of [
  ["guava's classes", zip(guava[0]), zip(guava.flat())],
  ['one class of 2,000 members', wideClass(2000), wideClass(20_000)],
  ['a chain of 500 hidden superclasses', hiddenChain(500), hiddenChain(5000)],
  ['the same, with as many API classes below it', hiddenChain(500, 500), hiddenChain(5000, 5000), []],
]) {
  const [once, tenTimes] = measure(
    [saved('small.jar', small), saved('large.jar', large)].map((name) => foreignCheck('list', name, ...flags)),
    5,
  );
  row(title, cost(once), cost(tenTimes), (tenTimes.seconds / once.seconds).toFixed(1));
}

/** The options for a library whose consumers get only the `given` dependencies. */
function optionsFor(name, { library, dependencies, given = [], flags = [] }) {
  const listOf = (kind, jars) => {
    const paths = jars.map((content, index) => saved(`${name}${kind}${index}.jar`, content));
    return `@${saved(`${name}-${kind}.txt`, paths.join(delimiter))}`;
  };
  const classpaths = ['--classpath', listOf('own', dependencies), '--api-classpath', listOf('given', given)];
  return [saved(`${name}.jar`, library), ...classpaths, ...flags];
}

/** A passing check in JSON, after an accept. `edit` changes the accepted file in between. */
function acceptedCheck(name, input) {
  const options = optionsFor(name, input);
  measure([foreignCheck('accept', ...options)], 0);
  const file = `api/${name}.accepted`;
  if (input.edit) saved(file, input.edit(readFileSync(join(SCRATCH, file), 'utf8')));
  return foreignCheck('check', ...options, '--format', 'json');
}

/** An accept that finds a file of format 1 each time. */
function upgrade(name, count) {
  const lines = Array.from({ length: count }, (_, index) => `dependency ${name}own${index} signature\n`);
  const accept = foreignCheck('accept', ...optionsFor(name, smallDependencies(count)));
  return ['sh', '-ec', `cp ${saved(`${name}.old`, lines.join(''))} api/${name}.accepted; exec "$@"`, 'sh', ...accept];
}

const withCoordinates = (count) => ({
  ...smallDependencies(count),
  edit: (text) => text.replaceAll('-dependency ', '-dependency com.acme:'),
});

const ofGuava = mavenClasspath('com.google.guava:guava:33.4.0-jre')
  .slice(1)
  .map((path) => readFileSync(path));
const belowLacking = (length) => ({
  library: hiddenChain(length, length),
  dependencies: [jar({ name: 'x/Root' })],
  given: [jar(Array.from({ length }, (_, index) => ({ name: `x/C${index}` })))],
});
table('Input of a check with both classpaths', 'Once', 'Ten times', 'Time grows');
for (const [index, [title, ...inputs]] of [
  ["guava's classes", ...[guava[0], guava.flat()].map((files) => ({ library: zip(files), dependencies: ofGuava }))],
  ['100 dependencies that consumers lack', manyDependencies(100), manyDependencies(1000)],
  ['200 API classes below as many hidden ones and a lacking one', belowLacking(200), belowLacking(2000)],
  ['100 objects whose inline methods share a macro with 100 helpers', sharedMacro(100), sharedMacro(1000)],
  ['a chain of 300 marked classes above one API class', markedChain(300), markedChain(3000)],
  ['a base class with 100 lacking overloads, and 100 subclasses', inheritedOverloads(100), inheritedOverloads(1000)],
  ['110 dependencies without coordinates, whose accepted lines have them', withCoordinates(110), withCoordinates(1100)],
].entries()) {
  const [once, tenTimes] = measure(
    inputs.map((input, size) => acceptedCheck(`check${index}x${size}`, input)),
    5,
  );
  row(title, cost(once), cost(tenTimes), (tenTimes.seconds / once.seconds).toFixed(1));
}
const [few, many] = measure([upgrade('few', 110), upgrade('many', 1100)], 5);
row('`accept` on a file of format 1 with 110 lines', cost(few), cost(many), (many.seconds / few.seconds).toFixed(1));

table('Hostile input', 'Cost');
for (const [title, content, status] of [
  ['a class that inflates to 1 GiB', bomb('A.class', 1 << 30), 2],
  ['the same, claiming 100 bytes', bomb('A.class', 100), 2],
  ['the same, claiming just under the limit', bomb('A.class', (1 << 26) - 1), 2],
  ['a signature nested 10,000 deep', nestedSignature(10_000), 2],
  ['a supertype cycle', supertypeCycle(), 0],
]) {
  row(title, cost(measure([foreignCheck('list', saved('hostile.jar', content))], 3, status)[0]));
}

table('50 modules like', 'One run', '50 runs', 'Ratio');
for (const [path, packageName] of [
  [debianJar('libnetty-java', 'netty-buffer'), 'io/netty/buffer'],
  [kotlinJar('2.4.20', 'kotlin-scripting-common'), 'kotlin/script'],
]) {
  const parts = await copies(path, packageName, 50);
  const modules = parts.map((entries, index) => ({
    name: `m${index}`,
    inputs: [saved(`m${index}.jar`, zip(entries))],
  }));
  saved('modules.json', JSON.stringify({ modules }));
  measure([foreignCheck('update', '--config', 'modules.json')], 1);
  const each = ['sh', '-ec', 'for jar in m[0-9]*.jar; do "$0" "$1" "$jar"; done', ...foreignCheck()];
  const [together, apart] = measure([foreignCheck('--config', 'modules.json'), each], 3);
  row(
    `${path.split('/').at(-1)} (${parts[0].length} classes)`,
    cost(together),
    `${apart.seconds.toFixed(2)} s`,
    (together.seconds / apart.seconds).toFixed(2),
  );
}
