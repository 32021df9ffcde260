// An annotation that consumers lack is a finding exactly if javac complains of it.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../dist/index.js';
import { project } from '../helpers/run.js';
import { NEWEST_JDK } from './compilers.mjs';

const DEPENDENCY = {
  'd/Note.java': 'package d; public @interface Note { int value() default 0; }',
  'd/OnType.java': `package d; import java.lang.annotation.*;
    @Target(ElementType.TYPE_USE) public @interface OnType { int value() default 0; }`,
  'd/Kind.java': 'package d; public enum Kind { ONE }',
};
const OWN = ['Class<?>', 'd.Note', 'd.Kind'].map((type, index) => [
  `own/Own${index}.java`,
  `package own; public @interface Own${index} { ${type} value(); }`,
]);
const ANNOTATIONS = ['@d.Note', '@d.Note(1)', '@own.Own0(d.Kind.class)', '@own.Own2(d.Kind.ONE)'];
const CLASSES = [
  ...ANNOTATIONS.flatMap((note) => [
    `${note} public class Api {}`,
    `public class Api { ${note} public void run() {} }`,
    `public class Api { public void run(${note} int times) {} }`,
  ]),
  ...['@own.Own1(@d.Note)', '@own.Own1(@d.Note(1))'].map((note) => `public class Api { ${note} public int size; }`),
  ...['@d.OnType', '@d.OnType(1)'].map((note) => `public class Api { public void add(${note} String name) {} }`),
];
const CASES = [
  ...CLASSES.map((api) => ({ api })),
  { api: 'public class Api {}', onPackage: '@d.Note(1) @own.Own2(d.Kind.ONE)' },
];

test('javac 17 and the newest one warn of the same annotations as the check', async () => {
  const sources = Object.fromEntries([
    ...OWN,
    ...CASES.flatMap(({ api, onPackage = '' }, index) => [
      [`p${index}/Api.java`, `package p${index}; ${api}`],
      [`p${index}/package-info.java`, `${onPackage} package p${index};`],
    ]),
  ]);
  const uses = CASES.map((_, index) => `String name${index} = ((p${index}.Api) null).toString();`);
  const { folder, path } = project({ ...DEPENDENCY, ...sources, 'C.java': `class C { ${uses.join(' ')} }` });
  execFileSync('javac', ['-d', 'dep', ...Object.keys(DEPENDENCY)], { cwd: folder });
  execFileSync('javac', ['-cp', 'dep', '-d', 'lib', ...Object.keys(sources)], { cwd: folder });
  const inputs = [path('lib')];
  const { lacking } = await check({ inputs, classpath: [path('dep')], apiClasspath: [], baseline: false });
  const packagesIn = (text) => [...new Set(text.match(/\bp\d+(?=\/)/g))].sort();
  const found = packagesIn(lacking.flatMap(({ needs }) => needs.map(({ user }) => user)).join());
  expect(found.length).toBe(8);
  for (const javac of ['javac', join(NEWEST_JDK.home, 'bin/javac')]) {
    const flags = ['-Xlint:all', '-Werror', '-cp', 'lib', '-d', 'out', 'C.java'];
    const { stderr } = spawnSync(javac, flags, { cwd: folder, encoding: 'utf8' });
    // The warning of an enum constant names no class file.
    const ofEnums = CASES.flatMap(({ api }, index) => (api.includes('Kind.ONE') ? `p${index}/` : []));
    expect(stderr.match(/unknown enum constant/g)).toHaveLength(ofEnums.length);
    expect(packagesIn(stderr + ofEnums)).toEqual(found);
  }
});
