// A Kotlin library whose dependency is relocated into its jar, by the two tools that builds use for that.
import { execFileSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { check } from '../../dist/index.js';
import { kotlinJar } from '../../scripts/lib/downloads.mjs';
import { mavenClasspath } from '../../scripts/lib/maven.mjs';
import { project } from '../helpers/run.js';
import { compile, stopCompilers } from './compilers.mjs';

const KOTLINC = 'kotlinc 2.4.20';
const FILES = {
  'Dep.kt': 'package dep\nclass Item { fun n() = 1 }',
  'Lib.kt': 'package lib\nclass Catalog { fun first() = dep.Item()\n fun all() = listOf(dep.Item()) }',
  'C.kt': 'fun use(catalog: lib.Catalog) = catalog.first().n() + catalog.all()[0].n()',
  'rules.txt': 'rule dep.** lib.shaded.@1\n',
  'Shade.java': `import java.io.File;
    import java.util.*;
    import org.apache.maven.plugins.shade.*;
    class Shade { public static void main(String[] files) throws Exception {
      ShadeRequest request = new ShadeRequest();
      request.setJars(Set.of(new File(files[0])));
      request.setUberJar(new File(files[1]));
      request.setRelocators(List.of(new org.apache.maven.plugins.shade.relocation.SimpleRelocator("dep", "lib.shaded", null, null)));
      request.setFilters(List.of());
      request.setResourceTransformers(List.of());
      new DefaultShader().shade(request);
    } }`,
};
const TOOLS = {
  'Jar Jar': [['com.eed3si9n.jarjar:jarjar:1.14.1'], ['com.eed3si9n.jarjar.Main', 'process', 'rules.txt']],
  "Maven's shade plugin": [
    ['org.apache.maven.plugins:maven-shade-plugin:3.6.0', 'org.apache.maven:maven-plugin-api:3.9.9'],
    ['Shade.java'],
  ],
};

afterAll(stopCompilers);

test.each([
  ['Jar Jar', ['stale-metadata']],
  ["Maven's shade plugin", []],
])('after %s, the check agrees with kotlinc', async (tool, reasons) => {
  const { path, folder } = project(FILES);
  await compile(KOTLINC, [path('Dep.kt'), path('Lib.kt')], [], path('classes'));
  execFileSync('jar', ['cf', 'plain.jar', '-C', 'classes', '.'], { cwd: folder });
  const [artifacts, command] = TOOLS[tool];
  const classpath = mavenClasspath(...artifacts).join(delimiter);
  execFileSync('java', ['-cp', classpath, ...command, 'plain.jar', path('lib.jar')], { cwd: folder, stdio: 'pipe' });

  const { status } = await compile(KOTLINC, [path('C.kt')], [path('lib.jar')], path('out'));
  const apiClasspath = ['kotlin-stdlib', 'annotations-13.0'].map((name) => kotlinJar('2.4.20', name));
  const { ok, lacking } = await check({ inputs: [path('lib.jar')], apiClasspath, baseline: false });
  expect([...new Set(lacking.flatMap(({ needs }) => needs.map(({ reason }) => reason)))]).toEqual(reasons);
  expect(ok).toBe(status === 0);
});
