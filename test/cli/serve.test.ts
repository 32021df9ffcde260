// One process for many requests, as the plugins use it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { CLI, ENV, fixture, lines, project, runIn } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const lineOf = (request) => `${JSON.stringify(request)}\n`;

function answersTo(requests, flags = []) {
  const input = requests.map(lineOf).join('');
  const { stdout, stderr, status } = spawnSync(process.execPath, [...flags, CLI, '--serve'], {
    input,
    env: ENV,
    maxBuffer: 1 << 28,
  });
  expect(status, String(stderr)).toBe(0);
  const answers = lines(String(stdout)).map((line) => JSON.parse(line));
  return { answers, log: String(stderr) };
}

/** What a terminal would show. commander's own errors have their label already. */
function asPrinted({ exitCode, report, warnings, errors }) {
  const labelled = (label, messages) => messages.map((text) => `${label}${text.replace(label, '')}\n`).join('');
  return { status: exitCode, stdout: report, stderr: labelled('warning: ', warnings) + labelled('error: ', errors) };
}

test('it gives the same bytes as a process each, in any order', () => {
  const [a, b] = ['x/Ä', 'y/B'].map(
    (name) => project({ 'core.jar': jar(exposing('lib/A', name)), 'bad.jar': 'no' }).folder,
  );
  const given = ['--classpath', fixture('ext'), '--api-classpath=', '--no-baseline'];
  const requests = [
    ...[a, b].map((folder) => ({ folder, arguments: ['core.jar', '--no-write'] })),
    { folder: a, arguments: ['bad.jar'] },
    { folder: a, arguments: ['check', '--no-such-flag'] },
    { folder: b, arguments: ['list', fixture('java'), '--non-public-markers=lib.Internal,no.Such'] },
    { folder: b, arguments: ['list', fixture('kotlin'), '--rules=jetbrains', '--jobs=2'] },
    ...['java', 'kotlin', 'clients'].map((name) => ({
      folder: a,
      arguments: [fixture(name), ...given, '--format=json'],
    })),
  ];
  const alone = new Map(requests.map((request) => [request, runIn(request.folder, request.arguments)]));
  const twice = [...requests, ...requests];
  for (const order of fc.sample(fc.shuffledSubarray(twice, { minLength: twice.length }), { seed: 38, numRuns: 3 }))
    expect(answersTo(order).answers.map(asPrinted)).toEqual(order.map((request) => alone.get(request)));
});

test('a jar that has changed is read again, and the process ends with its stdin', async () => {
  const { folder, write } = project();
  const server = spawn(process.execPath, [CLI, '--serve'], { env: ENV });
  const answers = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  const listed = async (name) => {
    write('core.jar', jar(exposing('lib/A', name)));
    server.stdin.write(lineOf({ folder, arguments: ['list', 'core.jar'] }));
    const [, { value }] = [await answers.next(), await answers.next()];
    return JSON.parse(value).report.trim();
  };
  expect([await listed('x/A'), await listed('x/B')]).toEqual(['x/A', 'x/B']);
  server.stdin.end();
  expect(await once(server, 'exit')).toEqual([0, null]);
});

test('its memory stays level over 500 modules', () => {
  const moduleAt = (index) =>
    jar(Array.from({ length: 20 }, (_, at) => exposing(`m${index}/C${at}`, `x${index}/T${at}`)));
  const { folder, path, write } = project(
    Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`m${index}.jar`, moduleAt(index)])),
  );
  write('heap.cjs', "process.on('exit', () => { gc(); console.error(process.memoryUsage().heapUsed); });");
  // V8's optimizers add up to 5 MB at a time of their own choice, and dropping unused code takes away 3 MB.
  const steady = ['--no-opt', '--no-maglev', '--no-flush-bytecode'];
  const heapAfter = (length) => {
    const requests = Array.from({ length }, (_, index) => ({
      folder,
      arguments: [`m${index}.jar`, '--no-write', '--api-classpath='],
    }));
    return Number(answersTo(requests, [...steady, '--expose-gc', '--require', path('heap.cjs')]).log);
  };
  expect(heapAfter(500) - heapAfter(100)).toBeLessThan(3 * 1024 * 1024);
});
