// Compiles many cases at once, and their clients with and without a dependency. A case is as in client-cases.mjs.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeSources } from '../../fixtures-jars/client-cases.mjs';
import { COMPILERS, compile } from './compilers.mjs';

export const PARTS = ['dep2', 'dep', 'lib'];

/** The case with only the files that this compiler takes. */
function forCompiler(one, part, compiler) {
  const isTaken = (file) => file.part !== part || file.file.endsWith(`.${COMPILERS[compiler].extension}`);
  return { ...one, files: one.files.filter(isTaken) };
}

const hasPart = (part) => (one) => one.files.some((file) => file.part === part && file.source !== '');

/** The errors by the name of their case, each with its line if it has one. */
function errorsIn(output, part, cases) {
  const names = new Set(cases.map(({ name }) => name));
  const errors = new Map();
  const add = (name, error) => names.has(name) && errors.set(name, [...(errors.get(name) ?? []), error]);
  for (const text of output.split(/\n(?=-- |\S+:\d+|error|crash)/)) {
    const [, inFile, line] = new RegExp(`(\\w+)/${part}/\\w+\\.\\w+:(\\d+)`).exec(text) ?? [];
    // A compiler may report a missing class in the wrong file, or in none.
    const named = [...text.matchAll(/(\w+)[./]dep/g), ...text.matchAll(/while compiling: \S*\/(\w+)\/client/g)]
      .map(([, name]) => name)
      .find((name) => names.has(name));
    add(named ?? inFile, { line: named === undefined || named === inFile ? Number(line) : Number.NaN, text });
  }
  return errors;
}

/** One error may hide another, so `reduce` takes out what fails, until the rest compiles. Returns that rest. */
async function compileWhatCompiles({ work, part, compiler, classpath, out }, cases, reduce) {
  const left = cases.map((one) => forCompiler(one, part, compiler)).filter(hasPart(part));
  if (left.length === 0) return [];
  const { status, output } = await compile(compiler, writeSources(join(work, 'src'), part, left), classpath, out);
  if (status === 0) return left;
  const errors = errorsIn(output, part, left);
  const again = (some) => compileWhatCompiles({ work, part, compiler, classpath, out }, some, reduce);
  // A crash names no case.
  if (errors.size === 0 && left.length === 1) errors.set(left[0].name, [{ line: Number.NaN, text: output }]);
  const rest = left.flatMap((one) => (errors.has(one.name) ? reduce(one, errors.get(one.name)) : [one]));
  if (errors.size > 1) return again(rest);
  // If the compiler stops at the first error, each case takes a round. In halves, those rounds are short.
  const half = rest.length >> 1;
  return [...(await again(rest.slice(0, half))), ...(await again(rest.slice(half)))];
}

/** Compiles the libraries into `work/PART`, and returns the cases that are legal. */
export async function buildLibraries(work, cases, compilers) {
  const illegal = new Set();
  const drop = ({ name }) => {
    illegal.add(name);
    return [];
  };
  const classpath = PARTS.map((part) => join(work, part));
  for (const part of PARTS) {
    for (const compiler of compilers)
      await compileWhatCompiles(
        { work, part, compiler, classpath, out: join(work, part) },
        cases.filter(({ name }) => !illegal.has(name)),
        drop,
      );
  }
  return cases.filter(({ name }) => !illegal.has(name));
}

/** Without the lines of its client that have errors. The first lines of a file are its package and its import. */
function withoutLines(one, errors) {
  const lines = new Set(errors.map(({ line }) => line));
  const keep = (source) =>
    source
      .split(' ;; ')
      .filter((_, index) => !lines.has(index + 3))
      .join(' ;; ');
  const files = one.files.map((file) => (file.part === 'client' ? { ...file, source: keep(file.source) } : file));
  return files.every((file, index) => file.source === one.files[index].source) ? [] : [{ ...one, files }];
}

/**
 * Each line of a client stands alone, and one that is illegal even with the dependency is dropped. Resolves to the
 * cases that `compiler` has tried, each with its first `error` without the dependency, and the number of its `lines`.
 */
export async function tryClients(work, cases, compiler) {
  const [whole, users] = [join(work, 'whole'), join(work, 'users')];
  if (!existsSync(users)) {
    for (const part of PARTS.filter((name) => existsSync(join(work, name))))
      for (const folder of [whole, users]) cpSync(join(work, part), folder, { recursive: true });
  }
  for (const { name, target } of cases) rmSync(join(users, name, target), { recursive: true, force: true });
  const step = (folder) => ({ work, part: 'client', compiler, classpath: [folder], out: join(work, 'out') });
  const legal = await compileWhatCompiles(step(whole), cases, withoutLines);
  const failures = new Map();
  await compileWhatCompiles(step(users), legal, ({ name }, [first]) => {
    failures.set(name, first.text);
    return [];
  });
  const linesOf = ({ files }) => files.find(({ part }) => part === 'client').source.split(' ;; ').length;
  return legal.map((one) => ({ name: one.name, lines: linesOf(one), error: failures.get(one.name) }));
}
