// After any edits and commands that end green, javac still compiles each consumer that it compiled at the last accept.
import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { checkProject } from '../../src/operations/check/project.js';
import { selectModules } from '../../src/project/selection.js';
import { described } from '../helpers/build-info.js';
import { compile, stopCompilers } from './compilers.mjs';

const CLASSES = ['A', 'B', 'C'];
const DEPENDENCIES = ['x', 'y'];

/** What can be added to a class, and taken away again. `d` is the package of a dependency. */
// biome-ignore format: a table
const FEATURES = {
  result: (d) => ({ body: `public ${d}.T get${d}() { return null; }` }),
  publicOverload: (d) => ({ body: `public void read(${d}.T t) {}` }),
  privateOverload: (d) => ({ body: `private void write(${d}.T t) {}` }),
  secondParameter: (d) => ({ body: `void copy(CharSequence from, ${d}.T to) {}` }),
  constructor: (d, name) => ({ body: `private ${name}(${d}.T t) {}` }),
  supertype: (d) => ({ interfaces: `${d}.T` }),
  inheritedOverload: (d) => ({ interfaces: `Writes${d}` }),
  hiddenSupertype: (d) => ({ ofPart: `${d}.T` }),
  exception: (d) => ({ throws: `${d}.Failure` }),
};

/** Every class has these members at all times, unless the consumer names a feature. */
// biome-ignore format: a table
const CONSUMERS = CLASSES.flatMap((name) => [
  ...['c.read("")', 'c.write("")', 'c.copy("", "")', `new lib.${name}("")`, 'int n = c.size', 'c.toString()', `c.run${name}()`, `c.part${name}().toString()`]
    .map((code) => ({ code: `{ void use(lib.${name} c) { ${code}; } }` })),
  { code: `extends lib.${name} {}` },
  ...DEPENDENCIES.flatMap((d) => ['', '.toString()'].map((use) => ({ code: `{ void use(lib.${name} c) { c.get${d}()${use}; } }`, feature: `${name} result ${d}` }))),
]);

function sourceOf(name, { features, parents }) {
  const parts = [...features]
    .map((feature) => feature.split(' '))
    .filter(([owner]) => owner === name)
    .map(([, feature, d]) => FEATURES[feature](d, name));
  const all = (key, lead = '') =>
    parts
      .flatMap((part) => part[key] ?? [])
      .map((item, index) => `${index ? ',' : lead} ${item}`)
      .join('');
  return `package lib;
    public class ${name} ${parents[name] ? `extends ${parents[name]}` : ''} ${all('interfaces', 'implements')} {
      public int size;
      public ${name}() {}
      public ${name}(String s) {}
      public void read(String s) {}
      public void write(String s) {}
      public void copy(String from, String to) {}
      public void run${name}() ${all('throws', 'throws')} {}
      public Part${name} part${name}() { return null; }
      ${parts.map(({ body = '' }) => body).join('\n')}
    }
    class Part${name} ${all('ofPart', 'implements')} { public String toString() { return ""; } }`;
}

// Edits have to meet at one class and one dependency, so some are drawn more often.
const [owner, dependency] = [fc.constantFrom('A', 'A', ...CLASSES), fc.constantFrom('x', 'x', ...DEPENDENCIES)];
const toggle = fc.tuple(owner, fc.constantFrom(...Object.keys(FEATURES)), dependency).map((words) => words.join(' '));
const edit = fc.oneof(
  { weight: 8, arbitrary: fc.record({ toggle }) },
  { weight: 3, arbitrary: fc.record({ undo: fc.nat(3) }) },
  { weight: 3, arbitrary: fc.record({ child: fc.constantFrom('B', 'C') }) },
  { weight: 1, arbitrary: fc.record({ dependency, scope: fc.constantFrom('api', 'runtime', 'optional') }) },
);
const step = fc.noBias(fc.tuple(edit, fc.constantFrom('accept', 'accept', 'accept', 'update', 'check')));

afterAll(stopCompilers);

test(
  'no consumer breaks behind an accepted line',
  async () => {
    const { path, write, read } = described({}, {}, { settings: { baseline: false, write: true } });
    const info = { ...JSON.parse(read('info.json')), classes: [path('lib')] };
    const counts = { green: 0, caught: 0 };

    async function javac(sources, classpath, out) {
      for (const [file, text] of Object.entries(sources)) write(`src/${file}.java`, text);
      rmSync(path(out), { recursive: true, force: true });
      const files = Object.keys(sources).map((file) => path(`src/${file}.java`));
      return compile('javac 17', files, classpath.map(path), path(out));
    }

    for (const d of DEPENDENCIES) {
      const T = `package ${d}; public interface T {}`;
      await javac({ T, Failure: `package ${d}; public class Failure extends RuntimeException {}` }, [], d);
    }

    async function build(state) {
      const interfaces = DEPENDENCIES.map((d) => [
        `Writes${d}`,
        `package lib; public interface Writes${d} { default void write(${d}.Failure f) {} }`,
      ]);
      const sources = Object.fromEntries([...CLASSES.map((name) => [name, sourceOf(name, state)]), ...interfaces]);
      expect(await javac(sources, DEPENDENCIES, 'lib')).toMatchObject({ status: 0 });
      const classpath = DEPENDENCIES.map((d) => ({
        path: path(d),
        coordinates: `g:${d}:1`,
        declaredAs: 'a',
        scope: state.scopes[d],
      }));
      const consumers = [{ classpath: classpath.filter(({ scope }) => scope === 'api') }];
      write('info.json', JSON.stringify({ ...info, classpath, consumers }));
    }

    /** javac names a missing class only once, so it runs until the rest compiles. */
    async function compiling(consumers, state) {
      const text = consumers.map(({ code }, index) => `class K${index} ${code}`).join('\n');
      const { status, output } = await javac(
        { K: text },
        ['lib', ...DEPENDENCIES.filter((d) => state.scopes[d] === 'api')],
        'out',
      );
      const failing = output.match(/(?<=K\.java:)\d+/g)?.map(Number);
      return status === 0
        ? consumers
        : compiling(
            consumers.filter((_, index) => !failing.includes(index + 1)),
            state,
          );
    }

    async function run(mode) {
      const { ok, failed } = await checkProject(
        await selectModules({ buildInfo: path('info.json') }),
        { jobs: 1 },
        mode,
      );
      expect(failed).toEqual([]);
      return ok;
    }

    async function story(steps) {
      rmSync(path('api'), { recursive: true, force: true });
      const state = { features: new Set(), parents: {}, scopes: { x: 'runtime', y: 'optional' } };
      const toggled = [];
      const offered = (consumers) => consumers.filter(({ feature }) => !feature || state.features.has(feature));
      let promised = [];
      for (const [{ toggle, undo, child, dependency, scope }, command] of [[{}, 'accept'], ...steps]) {
        const feature = toggle ?? (undo === undefined ? undefined : toggled.at(-1 - undo));
        if (feature && toggled.push(feature) && !state.features.delete(feature)) state.features.add(feature);
        if (child) state.parents[child] = state.parents[child] ? undefined : 'A';
        if (scope) state.scopes[dependency] = scope;
        await build(state);
        // A check or an update may remove lines, after which the next check passes.
        await run(command === 'update' ? command : 'check');
        const [isGreen, expected] = [await run('check'), offered(promised)];
        const left = await compiling(expected, state);
        if (isGreen) expect(left).toEqual(expected);
        counts[isGreen ? 'green' : 'caught'] += Number(isGreen || left.length < expected.length);
        if (command !== 'accept') continue;
        expect([await run('accept'), await run('check')]).toEqual([true, true]);
        promised = await compiling(offered(CONSUMERS), state);
      }
    }

    const stories = fc.array(step, { minLength: 12, maxLength: 12 });
    const numRuns = process.env.CASES ? 400 : 15;
    await fc.assert(fc.asyncProperty(stories, story), {
      seed: Number(process.env.SEED ?? 44),
      numRuns,
      endOnFailure: true,
    });
    expect([counts.green > 40, counts.caught > 40]).toEqual([true, true]);
  },
  process.env.CASES ? 0 : 300_000,
);
