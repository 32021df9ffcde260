// A Scala 3 library whose inline methods all share one macro, which reaches as many helpers.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scalaCompiler, scalac } from '../scripts/lib/maven.mjs';
import { jar } from '../test/helpers/zip-builder.mjs';
import { SCRATCH } from './measure.mjs';

const SCALA = '3.3.7';
const range = (length, item) => Array.from({ length }, (_, index) => item(index));

function sources(count) {
  const inlined = (method) => `inline def m${method}: Int = \${ Impl.m }`;
  const callees = (index) => [2 * index + 1, 2 * index + 2].filter((next) => next < count);
  const body = (index) =>
    callees(index)
      .map((next) => `Help${next}.n`)
      .join(' + ') || 'new dep.X().hashCode';
  return [
    'import scala.quoted.*\nobject Impl { def m(using Quotes): Expr[Int] = Expr(Help0.n) }',
    ...range(count, (index) => `object Api${index} { ${range(4, inlined).join('; ')} }`),
    ...range(count, (index) => `private[lib] object Help${index} { def n: Int = ${body(index)} }`),
  ];
}

/** `count` objects with four inline methods each. Users get Scala's library, and lack what the helpers use. */
export function sharedMacro(count) {
  const folder = join(SCRATCH, `macro${count}`);
  const dependency = jar({ name: 'dep/X', methods: [{ name: '<init>', descriptor: '()V' }] });
  mkdirSync(folder);
  writeFileSync(join(folder, 'dep.jar'), dependency);
  // scalac runs out of stack on thousands of objects in one file.
  const files = sources(count).map((source, index) => {
    writeFileSync(join(folder, `S${index}.scala`), `package lib\n${source}`);
    return `S${index}.scala`;
  });
  const [java, ...args] = scalac(SCALA, 'dep.jar');
  execFileSync(java, [...args, '-d', 'lib.jar', ...files], { cwd: folder });
  const given = scalaCompiler(SCALA).library.map((path) => readFileSync(path));
  return { library: readFileSync(join(folder, 'lib.jar')), dependencies: [dependency], given };
}
