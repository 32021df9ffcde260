// Has the compilers judge the examples of reports.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './compilers.mjs';

const TOOLS = { java: ['javac 17', 'Any.java'], kotlin: ['kotlinc 2.4.20', 'Any.kt'] };

/** What is wrong with an example, if anything. `isLacked` picks the entries that consumers do not get. */
export async function faultOfExample({ language, code }, classpath, isLacked, folder) {
  const [compiler, name] = TOOLS[language];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), code);
  const compileWith = (isGiven) => compile(compiler, [join(folder, name)], classpath, join(folder, 'out'), isGiven);
  const control = await compileWith(() => true);
  if (control.status !== 0) return `${code} does not compile with the dependency: ${control.output.slice(0, 400)}`;
  const { status } = await compileWith((entry) => !isLacked(entry));
  return status === 0 ? `${code} compiles without the dependency` : undefined;
}
