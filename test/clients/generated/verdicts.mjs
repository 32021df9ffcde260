import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../../../scripts/lib/downloads.mjs';
import { keyOf } from '../../../scripts/lib/maven.mjs';
import { buildLibraries, tryClients } from '../trial.mjs';

const BATCH = 400;
const firstLine = (text) => text.trim().split('\n')[0];

/** About `size` of the libraries, by a seed, and all that are not from a cross product. `CASES=all` takes every one. */
export function sampleOf(libraries, size) {
  const { CASES = '', SEED = '1' } = process.env;
  if (CASES !== '') return libraries.filter(({ title }) => CASES === 'all' || new RegExp(CASES).test(title));
  const isDrawn = ({ title }) => Number.parseInt(keyOf([SEED, title]), 16) % libraries.length < size;
  return libraries.filter((library) => library.title.includes(' shape ') || isDrawn(library));
}

async function judgeBatch(folder, cases, builders, judges) {
  const work = join(folder, 'work');
  rmSync(folder, { recursive: true, force: true });
  const legal = await buildLibraries(work, cases, builders);
  const verdicts = new Map(
    legal.map(({ name, title, target }) => [name, { name, title, target, lines: 0, errors: {}, broken: {} }]),
  );
  for (const compiler of judges) {
    for (const { name, lines, error } of await tryClients(work, legal, compiler)) {
      verdicts.get(name).lines += lines;
      if (error !== undefined) verdicts.get(name).errors[compiler] = firstLine(error);
    }
    const refused = legal.filter(({ name }) => compiler in verdicts.get(name).errors);
    for (const who of ['users', 'callers', 'subclasses']) {
      const probing = refused.map((one) => ({
        ...one,
        files: [...one.files.filter(({ part }) => part !== 'client'), ...one.probes[who]],
      }));
      for (const { name, error } of await tryClients(work, probing, compiler))
        if (error !== undefined) verdicts.get(name).broken[who] ??= `${compiler}: ${firstLine(error)}`;
    }
  }
  for (const { name, files } of legal) {
    for (const part of new Set(files.map((file) => file.part).filter((other) => other !== 'client')))
      cpSync(join(work, part, name), join(folder, name, part, name), { recursive: true });
  }
  rmSync(work, { recursive: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'verdicts.json'), JSON.stringify([...verdicts.values()]));
}

/**
 * What the compilers say of each legal library: `errors` has, by compiler, the first error of a client that compiles
 * only with the dependency, and `broken` the same by kind of consumer. Its classes are in `folder/PART`. The verdicts on the same sources are kept in the cache.
 */
export async function verdictsOn(libraries, builders, judges) {
  const cases = libraries.map((library) => ({ ...library, name: `c${keyOf(library.title).slice(0, 8)}` }));
  const all = [];
  for (let start = 0; start < cases.length; start += BATCH) {
    const batch = cases.slice(start, start + BATCH);
    const folder = join(CACHE, `verdicts-${keyOf([batch, builders, judges])}`);
    if (!existsSync(join(folder, 'verdicts.json'))) await judgeBatch(folder, batch, builders, judges);
    const verdicts = JSON.parse(readFileSync(join(folder, 'verdicts.json'), 'utf8'));
    all.push(...verdicts.map((verdict) => ({ ...verdict, folder: join(folder, verdict.name) })));
  }
  return all;
}
