import { project } from './run.js';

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
        apiClasspath: [],
        commands: { update: 'build update', accept: 'build accept', deps: 'build deps', check: 'build check' },
        ...more,
      }),
    );
  describe(dependencies);
  return { ...repository, describe, plugin: (command) => repository.run(command, '--build-info', 'info.json') };
}
