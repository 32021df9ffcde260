// Whole-process time and peak memory, through GNU time.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { shippedNode } from '../scripts/lib/node.mjs';

/** The one that the plugins ship, unless `BENCH_NODE` has the path of another. */
export const NODE = process.env.BENCH_NODE ?? shippedNode();
export const SCRATCH = mkdtempSync(join(tmpdir(), 'foreign-check-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true }));

export const foreignCheck = (...args) => [NODE, fileURLToPath(new URL('../dist/cli.cjs', import.meta.url)), ...args];

export const PATH = `${dirname(NODE)}${delimiter}${process.env.PATH}`;

function once(command, expectedStatus) {
  const report = join(SCRATCH, 'time.txt');
  const start = performance.now();
  const { status, stderr, error } = spawnSync('/usr/bin/time', ['-q', '-f', '%M', '-o', report, ...command], {
    cwd: SCRATCH,
    maxBuffer: 1 << 30,
    // With this variable, Node first spends some 40 ms on certificates.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, XDG_CACHE_HOME: SCRATCH, PATH },
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== expectedStatus) throw new Error(`${command.join(' ')} ended with ${status}: ${error ?? stderr}`);
  return { seconds, megabytes: Number(readFileSync(report, 'utf8')) / 1024 };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs the commands in turn, round after round, so that a slow moment hits all alike. Returns their medians, without a
 * first round that fills the caches. The status is that of all commands, or a list.
 */
export function measure(commands, rounds, expectedStatus = 0) {
  const [, ...results] = Array.from({ length: rounds + 1 }, () =>
    commands.map((command, index) => once(command, expectedStatus[index] ?? expectedStatus)),
  );
  return commands.map((_, index) => ({
    seconds: median(results.map((round) => round[index].seconds)),
    megabytes: median(results.map((round) => round[index].megabytes)),
  }));
}

export const cost = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function table(...titles) {
  console.log();
  row(...titles);
  row(...titles.map(() => '---'));
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, Node ${spawnSync(NODE, ['--version']).stdout.toString().trim()}`,
);
