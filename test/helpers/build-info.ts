import { project } from './run.js';

/** Declarations, as the plugins describe them. */
export const API = { declaredAs: 'api', scope: 'api' };
export const IMPLEMENTATION = { declaredAs: 'implementation', scope: 'runtime' };
export const COMPILE_ONLY = { declaredAs: 'compileOnly', scope: 'optional' };
export const mavenScope = (name, more) => ({
  declaredAs: `the scope ${name}`,
  scope: { compile: 'api', runtime: 'runtime' }[name] ?? 'optional',
  declaration: { mavenScope: name, ...more },
});

/** A project whose `core.jar` a plugin describes. Each dependency `name` is `name.jar`, with the coordinates `g:name:1`. */
export function described(files, dependencies, more = {}) {
  const repository = project(files);
  const { path, write } = repository;
  const describe = (declared) =>
    write(
      'info.json',
      JSON.stringify({
        tool: 'gradle',
        name: 'core',
        folder: path('.'),
        buildFolder: path('build'),
        classes: [path('core.jar')],
        sourceRoots: [],
        settings: {},
        classpath: Object.entries(declared).map(([name, facts]) => ({
          path: path(`${name}.jar`),
          coordinates: `g:${name}:1`,
          ...facts,
        })),
        consumers: [{ classpath: [] }],
        commands: { update: 'build update', accept: 'build accept', deps: 'build deps', check: 'build check' },
        ...more,
      }),
    );
  describe(dependencies);
  return { ...repository, describe, plugin: (command) => repository.run(command, '--build-info', 'info.json') };
}
