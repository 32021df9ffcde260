// Writes src/needs/jdk-classes.json from the JDK whose folder is the argument. src/needs/jdk-classes.ts describes the format.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { filesBelow } from './lib/downloads.mjs';
import { importSource } from './lib/source.mjs';

const [home, output = 'src/needs/jdk-classes.json'] = process.argv.slice(2);
if (home === undefined) throw new Error('usage: npm run jdk-classes -- JDK_HOME');
const { parseClassFile, packageOf, ...ACC } = await importSource(
  'classfile/class-file',
  'classfile/model',
  'support/names',
);

function classesOfJdk() {
  const folder = mkdtempSync(join(tmpdir(), 'jdk-classes-'));
  const only = ['--include', 'regex:.*\\.class', '--dir', folder];
  execFileSync(join(home, 'bin/jimage'), ['extract', ...only, join(home, 'lib/modules')]);
  const files = filesBelow(folder, /\.class$/).map((file) => parseClassFile(readFileSync(file)));
  rmSync(folder, { recursive: true });
  return files;
}

const files = classesOfJdk();
const byName = new Map(files.map((file) => [file.name, file]));
const exported = new Set(
  files.flatMap(
    ({ moduleInfo }) => moduleInfo?.exports.filter((one) => !one.isQualified).map(({ name }) => name) ?? [],
  ),
);
const has = ({ flags }, flag) => (flags & flag) !== 0;
const withSupertypes = (file) => [file, ...file.supertypes.flatMap((name) => withSupertypes(byName.get(name)))];

/** A library can inherit nothing from a final class, and no static method from an interface. */
function passedOn(file) {
  const isInherited = (method) =>
    has(method, ACC.ACC_PUBLIC | ACC.ACC_PROTECTED) &&
    !method.isCompilerMade &&
    method.name !== '<init>' &&
    !(has(file, ACC.ACC_INTERFACE) && has(method, ACC.ACC_STATIC));
  return has(file, ACC.ACC_FINAL) ? [] : file.methods.filter(isInherited);
}

function wordOf(method) {
  const marks = { p: ACC.ACC_PROTECTED, s: ACC.ACC_STATIC, f: ACC.ACC_FINAL, v: ACC.ACC_VARARGS };
  const letters = Object.keys(marks).filter((letter) => has(method, marks[letter]));
  return `${method.name}${method.descriptor.replace(/\).*/, ')')}${letters.join('')}${method.signature ? 'g' : ''}`;
}

function lineOf(file) {
  const inherited = new Set(withSupertypes(file).slice(1).flatMap(passedOn).map(wordOf));
  const methods = [...new Set(passedOn(file).map(wordOf))].filter((word) => !inherited.has(word)).sort();
  const kind = has(file, ACC.ACC_INTERFACE) ? 'interface' : has(file, ACC.ACC_FINAL) ? 'final' : 'open';
  return [file.name, kind, file.supertypes.join(), ...methods].join(' ');
}

const visible = files.filter((file) => has(file, ACC.ACC_PUBLIC) && exported.has(packageOf(file.name)));
const lines = {};
for (const file of new Set(visible.flatMap(withSupertypes)))
  lines[packageOf(file.name)] = [...(lines[packageOf(file.name)] ?? []), lineOf(file)];
const table = Object.keys(lines)
  .sort()
  .map((name) => [name, deflateRawSync(lines[name].sort().join('\n'), { level: 9 }).toString('base64')]);
writeFileSync(output, `${JSON.stringify(Object.fromEntries(table), undefined, 2)}\n`);
