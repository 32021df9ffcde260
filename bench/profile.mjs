// Where the time of the benchmarks goes. Needs a build with FOR_PROFILING=1, and what the other benchmarks need.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { list } from '../dist/index.js';
import { acceptedChecks, JARS, SCALA_JARS } from './jars.mjs';
import { foreignCheck, measure, row, SCRATCH, table } from './measure.mjs';

const RUNS = 9;
/** A sample counts for the first of these that has a function on its stack. The bundler may add a digit to a name. */
const PARTS = [
  ['Collector', /^\(garbage collector\)$/],
  ['Indexes', /^(?:openClasspath|openInputs|openContainers)\d?$/],
  ['Needs', /^runChecks\d?$/],
  ['Rules', /^(?:findApi|usagesOf)\d?$/],
  ['Inflating', /^(?:readBatch|prefetchBatch)\d?$/],
  ['Sieve', /^sift$/],
  ['Decoding', /^(?:decoded|declared)$/],
  ['Headers', /^runJob\d?$/],
];

function stackOf(nodes, id) {
  const names = [];
  for (let node = nodes.get(id); node; node = nodes.get(node.parent)) names.push(node.callFrame.functionName);
  return names;
}

/** The seconds that one run spends in each part. */
function secondsInParts(file) {
  const profile = JSON.parse(readFileSync(file, 'utf8'));
  const nodes = new Map(profile.nodes.map((node) => [node.id, node]));
  for (const { id, children = [] } of profile.nodes) for (const child of children) nodes.get(child).parent = id;
  const seconds = PARTS.map(() => 0);
  profile.samples.forEach((id, index) => {
    const stack = stackOf(nodes, id);
    const part = PARTS.findIndex(([, pattern]) => stack.some((name) => pattern.test(name)));
    if (part !== -1) seconds[part] += profile.timeDeltas[index] / 1e6;
  });
  return seconds;
}

/** Percentages of the whole process. The last is what no part has: starting Node and the command, and the report. */
function sharesOf([node, ...args]) {
  const profiling = [node, '--cpu-prof', `--cpu-prof-dir=${SCRATCH}`, '--cpu-prof-name=run.cpuprofile', ...args];
  const sums = PARTS.map(() => 0);
  for (let run = 0; run < RUNS; run++) {
    const [{ seconds: whole }] = measure([profiling], 1);
    for (const [part, seconds] of secondsInParts(join(SCRATCH, 'run.cpuprofile')).entries())
      sums[part] += (100 * seconds) / whole / RUNS;
  }
  return [...sums, 100 - sums.reduce((sum, share) => sum + share)].map((share) => share.toFixed(0));
}

/** The same listing, once V8 has compiled its code, as a share of the command's time. */
async function warmShare(jar) {
  const [command] = measure([foreignCheck('list', jar)], RUNS);
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await list({ inputs: [jar] });
    times.push((performance.now() - start) / 1000);
  }
  return ((100 * Math.min(...times)) / command.seconds).toFixed(0);
}

table('Run', ...PARTS.map(([title]) => title), 'Start and rest', 'Warm');
for (const { jar, check } of acceptedChecks()) row(`check ${basename(jar, '.jar')}`, ...sharesOf(check), '');
for (const [jar] of [...JARS, ...SCALA_JARS].filter(([path]) => /kotlin(?!-test)[^/]*$|zio/.test(path)))
  row(`list ${basename(jar, '.jar')}`, ...sharesOf(foreignCheck('list', jar)), await warmShare(jar));
