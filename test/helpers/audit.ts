import { mavenScope } from './build-info.js';
import { project } from './run.js';
import { jar } from './zip-builder.mjs';

export const RUNTIME = mavenScope('runtime');

/** The release `g:NAME:1`. It is built with `g:x:1`, which has the class `x/A`, and which its consumers do not get. */
export function release(name, classes, declared = RUNTIME, more = {}) {
  const classpath = [{ path: 'x.jar', coordinates: 'g:x:1', ...declared }];
  return { name: `g:${name}:1`, archive: jar(classes), classpath, consumers: [{ classpath: [] }], ...more };
}

/** Runs an audit of `g:bom:1` as the Maven goal would. */
export function audit(releases, properties = {}) {
  const { run, write, read, path, folder } = project({ 'x.jar': jar({ name: 'x/A' }) });
  const modules = releases.map(({ archive, further = [], ...described }, index) => {
    if (archive === undefined) return described;
    write(`${index}.jar`, archive);
    return { ...described, classes: [`${index}.jar`, ...further] };
  });
  const all = { asked: ['g:bom:1'], modules, withoutClasses: ['g:starter:1'], page: path('audit.html') };
  const info = {
    tool: 'maven',
    name: 'audit',
    folder,
    buildFolder: folder,
    classes: [],
    sourceRoots: [],
    settings: {},
  };
  write('info.json', JSON.stringify({ ...info, release: { properties, audit: all } }));
  return { ...run('--build-info', 'info.json'), page: read('audit.html'), pageFile: path('audit.html'), folder };
}
