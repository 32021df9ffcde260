// Sequences of ordinary changes and commands, by runs that know more or less. test/clients/accepted.test.ts lets javac judge.
import { existsSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entryKey, entryText, parseAccepted } from '../../src/baseline/accepted.js';
import { checkProject } from '../../src/operations/check/project.js';
import { selectModules } from '../../src/project/selection.js';
import { described } from '../helpers/build-info.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILE = 'api/core.accepted';
const CLASSES = ['A', 'B', 'C'];
/** `m` is on no classpath. */
const TARGETS = ['x', 'y', 'm'];
const LEVELS = [{ signature: 'warn' }, { overload: 'off' }, { annotation: 'fail' }, { missing: 'warn' }];

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      user: fc.constantFrom(...CLASSES),
      target: fc.constantFrom(...TARGETS),
      use: fc.constantFrom('none', 'member', 'overload', 'interface', 'annotation'),
    }),
  },
  { weight: 1, arbitrary: fc.record({ extendsA: fc.boolean() }) },
  {
    weight: 2,
    arbitrary: fc.record({ target: fc.constantFrom('x', 'y'), scope: fc.constantFrom('api', 'runtime', 'optional') }),
  },
  { weight: 2, arbitrary: fc.constant({ command: 'accept' }) },
  {
    weight: 1,
    arbitrary: fc.record({ command: fc.constantFrom('accept', 'update'), levels: fc.constantFrom(...LEVELS) }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      command: fc.constant('update'),
      has: fc.constantFrom('plugin', 'both', 'whole', 'api', 'none'),
    }),
  },
);

function classOf(name, { uses, extendsA }) {
  const usedAs = (use) => TARGETS.filter((target) => uses[`${name} ${target}`] === use);
  const overloads = (target) => [
    { name: `use${target}`, descriptor: '(Ljava/lang/String;)V' },
    { name: `use${target}`, descriptor: `(L${target}/T;)V` },
  ];
  return {
    name: `lib/${name}`,
    ...(extendsA && name === 'C' && { superclass: 'lib/A' }),
    fields: usedAs('member').map((target) => ({ name: target, descriptor: `L${target}/T;` })),
    methods: usedAs('overload').flatMap(overloads),
    interfaces: usedAs('interface').map((target) => `${target}/T`),
    annotations: usedAs('annotation').map((target) => `${target}/T`),
  };
}

/** The lines that a run with these classpaths may remove. */
const JUDGED = { none: /^format/, api: /^missing.* m\.\*/, whole: /^missing.* m\.\*/, both: /./, plugin: /./ };

test('a check passes after an accept, and a run drops only lines that no longer apply', async () => {
  const jars = Object.fromEntries(['x', 'y'].map((name) => [`${name}.jar`, jar({ name: `${name}/T` })]));
  const { path, write, read } = described(jars, {});
  const info = JSON.parse(read('info.json'));
  const text = () => (existsSync(path(FILE)) ? read(FILE) : 'format 4');
  const stored = () => parseAccepted(Buffer.from(text())).entries;
  let removed = 0;

  async function run(state, mode, { has = 'plugin', levels } = {}) {
    const classpath = ['x', 'y'].map((name) => ({
      path: path(`${name}.jar`),
      coordinates: `g:${name}:1`,
      declaredAs: 'a',
      scope: state.scopes[name],
    }));
    const api = classpath.filter(({ scope }) => scope === 'api');
    write('core.jar', jar(...CLASSES.map((name) => classOf(name, state))));
    write('info.json', JSON.stringify({ ...info, classpath, consumers: [{ classpath: api }] }));
    const ofCommand = {
      inputs: [path('core.jar')],
      ...(/both|whole/.test(has) && { classpath: classpath.map((entry) => entry.path) }),
      ...(/both|api/.test(has) && { apiClasspath: api.map((entry) => entry.path) }),
    };
    const given = has === 'plugin' ? { buildInfo: path('info.json') } : ofCommand;
    const common = { outputFile: path('api/core.foreign'), baseline: mode !== 'check', levels };
    const { ok, failed } = await checkProject(
      await selectModules({ ...given, ...common }),
      { jobs: 1, locates: false },
      mode,
    );
    expect(failed).toEqual([]);
    return ok;
  }

  async function expectNothingLost(state, { command, has = 'plugin', levels }) {
    const [before, original] = [stored(), text()];
    await run(state, 'accept');
    const applying = new Set(stored().map(entryKey));
    write(FILE, original);
    await run(state, command, { has, levels });
    const kept = before.filter((entry) => !JUDGED[has].test(entryText(entry)) || applying.has(entryKey(entry)));
    expect(stored().map(entryKey)).toEqual(expect.arrayContaining(kept.map(entryKey)));
    removed += Number(stored().length < before.length);
  }

  const story = async (steps) => {
    rmSync(path('api'), { recursive: true, force: true });
    const state = { uses: {}, extendsA: false, scopes: { x: 'runtime', y: 'optional' } };
    for (const { user, target, use, scope, extendsA, ...given } of steps) {
      if (use) state.uses[`${user} ${target}`] = use;
      if (scope) state.scopes[target] = scope;
      state.extendsA = extendsA ?? state.extendsA;
      if (given.command) await expectNothingLost(state, given);
      if (given.command === 'accept' && !given.levels) expect(await run(state, 'check')).toBe(true);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 25 }), story), { seed: 36, numRuns: 40 });
  expect(removed).toBeGreaterThan(5);
});
