// A build of several modules, as a plugin describes it to the command `report`.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { expect } from 'vitest';
import { project, runIn } from './run.js';
import { jar } from './zip-builder.mjs';

/**
 * Each module has `classes`, and `needs` by name. The dependency `x` is `g:x:1` unless it says otherwise, and has the
 * class `x/A`. Consumers get those with the scope `api`, and what comes with them.
 */
export function wholeBuild(modules, files = {}, tool = 'gradle') {
  const place = project(files);
  const { path, write, folder: root } = place;
  const common = { tool, root, buildFolder: path('build'), settings: {} };
  const describe = ([name, { classes, needs = {}, ...more }]) => {
    write(`${name}/out.jar`, jar(classes));
    const classpath = Object.entries(needs).map(([key, facts]) => {
      write(`libs/${key}.jar`, jar({ name: `${key}/A` }));
      return { path: path(`libs/${key}.jar`), coordinates: `g:${key}:1`, ...facts };
    });
    const isGiven = ({ scope, comesWith }) =>
      scope === 'api' || classpath.some((other) => other.coordinates === comesWith && isGiven(other));
    const own = { name, folder: path(name), classes: [path(`${name}/out.jar`)], classpath };
    const commands = { update: `build :${name}:update`, accept: `build :${name}:accept` };
    const sourceRoots = [path(`${name}/src/main/java`)];
    const consumers = [{ classpath: classpath.filter(isGiven) }];
    write(`${name}/info.json`, JSON.stringify({ ...common, ...own, sourceRoots, consumers, commands, ...more }));
  };
  Object.entries(modules).forEach(describe);
  const inModule = (name, ...args) => runIn(path(name), [...args, '--build-info', 'info.json']);
  const report = () => {
    const parts = Object.keys(modules).map((name) => inModule(name, 'report'));
    expect(parts.map(({ status, stderr }) => [status, stderr])).toEqual(parts.map(() => [0, '']));
    const ofAll = { parts: parts.map(({ stdout }) => stdout), folder: path('build/reports') };
    const whole = { name: 'root', folder: root, classes: [], sourceRoots: [], commands: { accept: 'build accept' } };
    write('info.json', JSON.stringify({ ...common, ...whole, report: ofAll }));
    const result = place.run('report', '--build-info', 'info.json');
    return { ...result, stdout: result.stdout.replaceAll(root, '/home') };
  };
  mkdirSync(path('.git'));
  const applyPatch = () => execFileSync('git', ['apply', 'build/reports/fixes.patch'], { cwd: root, stdio: 'pipe' });
  return { ...place, inModule, report, applyPatch };
}
