// Every option, once. The flags, the config's validation and schema, the library's types, the defaults and the handling
// of paths all follow from this table.

export type CommandName = 'report' | 'check' | 'update' | 'accept' | 'list' | 'explain' | 'diff' | 'deps' | 'init';

/** In the order of `--help`. */
export const GROUPS = ['Everyday', 'What is API', 'What is listed', 'Checks', 'Modules', 'Other'] as const;

export interface OptionSpec {
  readonly flag?: string;
  /** `file`, `paths` and `classpath` start at the folder of whoever gave them. Of a choice, the first is the default. */
  readonly type:
    | 'switch'
    | 'text'
    | 'list'
    | 'markers'
    | 'file'
    | 'paths'
    | 'classpath'
    | 'levels'
    | 'threads'
    | readonly string[];
  /**
   * Who takes it beside the command line. `module`: the config file, a plugin and the library. `call`: a plugin and the
   * library. `run`: the library. `project`: the top of the config file. `command`: nobody.
   */
  readonly scope: 'module' | 'call' | 'run' | 'project' | 'command';
  readonly commands: readonly CommandName[];
  readonly group: (typeof GROUPS)[number];
  readonly help: string;
  /** For a switch whose default is not fixed. */
  readonly opposite?: { readonly flag: string; readonly help: string };
  readonly default?: readonly string[];
  /** True if it decides what a baseline holds. */
  readonly shapesBaseline?: true;
  /** True if no result depends on it, so that a suggested command can leave it out. */
  readonly isIncidental?: true;
}

const JUDGING = ['report', 'check', 'update', 'accept'] as const;
const WITH_DEPENDENCIES = [...JUDGING, 'explain', 'deps'] as const;
const BY_MODULE = [...WITH_DEPENDENCIES, 'list'] as const;
const READING = [...BY_MODULE, 'diff'] as const;

// biome-ignore format: a table
export const OPTIONS = {
  inputs: { type: 'paths', scope: 'module', commands: BY_MODULE, group: 'Everyday',
    help: 'archives, class folders, class files or globs (default: the one main jar in build/libs or target)' },
  outputFile: { flag: '-o, --output-file <file>', type: 'file', scope: 'module', commands: JUDGING, group: 'Everyday',
    help: 'the baseline (default: api/NAME.foreign)' },
  write: { flag: '--no-write', type: 'switch', scope: 'call', commands: ['check'], group: 'Everyday',
    help: 'report and fail, but touch no file (the default in CI)',
    opposite: { flag: '--write', help: 'rewrite a file that is out of date, even in CI' } },
  only: { flag: '--only <names>', type: 'list', scope: 'command', commands: ['accept'], group: 'Everyday',
    help: 'accept only these dependencies or problems' },
  reason: { flag: '--reason <text>', type: 'text', scope: 'command', commands: ['accept'], group: 'Everyday',
    help: 'why; it becomes a comment on what is accepted' },
  diff: { flag: '--diff', type: 'switch', scope: 'call', commands: [...JUDGING, 'diff'], group: 'Everyday',
    help: 'add a unified diff of the baseline', isIncidental: true },
  nonPublicMarkers: { flag: '--non-public-markers <annotations>', type: 'markers', scope: 'module', commands: READING,
    group: 'What is API', shapesBaseline: true, help: "annotations that take a declaration out of the API: a.B, 'a.B(status=X|Y)' or a pattern" },
  nonPublicMetaMarkers: { flag: '--non-public-meta-markers <annotations>', type: 'markers', scope: 'module',
    commands: READING, group: 'What is API', shapesBaseline: true, help: 'every annotation that carries one of these is a non-public marker' },
  publicMarkers: { flag: '--public-markers <annotations>', type: 'markers', scope: 'module', commands: READING,
    group: 'What is API', shapesBaseline: true, help: 'only what has one of these, or is included, is API' },
  include: { flag: '--include <patterns>', type: 'list', scope: 'module', commands: READING, group: 'What is API', shapesBaseline: true,
    help: 'only these own classes, and what has a public marker, are API; @osgi for the exported packages' },
  omit: { flag: '--omit <patterns>', type: 'list', scope: 'module', commands: READING, group: 'What is listed', shapesBaseline: true,
    help: 'leave out of the baseline only: patterns, @jdk, @nullness, @android, @groovy, @scala, @siblings' },
  ignoredPackages: { flag: '--ignored-packages <packages>', type: 'list', scope: 'module', commands: READING,
    group: 'What is listed', shapesBaseline: true, default: ['java', 'kotlin', 'org.jetbrains.annotations'],
    help: "packages that are not foreign; '' for none (default: java,kotlin,org.jetbrains.annotations)" },
  ignore: { flag: '--ignore <patterns>', type: 'list', scope: 'module', commands: READING, group: 'What is listed', shapesBaseline: true,
    help: 'more packages or classes that are not foreign' },
  exclude: { flag: '--exclude <patterns>', type: 'list', scope: 'module', commands: READING, group: 'What is API', shapesBaseline: true,
    help: 'own classes that are not API' },
  collectUsages: { flag: '--collect-usages', type: 'switch', scope: 'module', commands: READING, group: 'What is listed', shapesBaseline: true,
    help: 'record which own classes expose each foreign class' },
  byDependency: { flag: '--by-dependency', type: 'switch', scope: 'module', commands: READING, group: 'What is listed', shapesBaseline: true,
    help: 'one line for each exposed dependency of the classpath, in place of its classes' },
  rules: { flag: '--rules <name>', type: ['precise', 'jetbrains'], scope: 'module', commands: READING,
    group: 'What is API', shapesBaseline: true, help: 'what counts as API; precise by default' },
  ignoreModuleInfo: { flag: '--ignore-module-info', type: 'switch', scope: 'module', commands: READING,
    group: 'What is API', shapesBaseline: true, help: 'count packages that the module does not export' },
  allowEmpty: { flag: '--allow-empty', type: 'switch', scope: 'module', commands: READING, group: 'Other',
    help: 'accept inputs without any class file' },
  classpath: { flag: '--classpath <paths>', type: 'classpath', scope: 'module', commands: READING, group: 'Everyday',
    help: "the dependencies: jars, folders, 'dir/*' or @file" },
  apiClasspath: { flag: '--api-classpath <paths>', type: 'classpath', scope: 'module', commands: WITH_DEPENDENCIES,
    group: 'Everyday', help: "runs the consumer check: the dependencies that consumers get at compile time, or '' for none" },
  missingClasspathEntriesOutputFile: { flag: '--classpath-issues <file>', type: 'file', scope: 'module',
    commands: JUDGING, group: 'Checks', help: 'a second baseline, of the classes missing from the classpath' },
  allow: { flag: '--allow <patterns>', type: 'list', scope: 'module', commands: JUDGING, group: 'Checks',
    help: 'fail for a foreign class that matches none of these' },
  deny: { flag: '--deny <patterns>', type: 'list', scope: 'module', commands: JUDGING, group: 'Checks',
    help: 'fail for a foreign class that matches one of these' },
  failOnHiddenTypes: { flag: '--fail-on-hidden-types', type: 'switch', scope: 'module', commands: JUDGING,
    group: 'Checks', help: 'fail a check when the API mentions an own class that is not API' },
  levels: { flag: '--level <kind=level>', type: 'levels', scope: 'module', commands: [...JUDGING, 'deps'], group: 'Checks',
    help: 'fail, warn or off for a problem as a report names it, or for a reason such as overload' },
  baseline: { flag: '--no-baseline', type: 'switch', scope: 'module', commands: JUDGING, group: 'Checks',
    help: 'keep no .foreign file, and run only the consumer, classpath, policy and hidden-type checks' },
  format: { flag: '--format <name>', type: ['text', 'json', 'sarif', 'github', 'markdown', 'html'], scope: 'command',
    commands: READING, group: 'Everyday', help: 'the format of the report; text by default', isIncidental: true },
  sourceRoots: { flag: '--source-root <folders>', type: 'paths', scope: 'module', commands: READING, group: 'Other',
    help: 'where sources lie, for file and line in reports (default: the src/main folders)', isIncidental: true },
  config: { flag: '--config <file>', type: 'file', scope: 'command', commands: READING, group: 'Modules',
    help: 'the config file (default: foreign-check.json, here or above)' },
  module: { flag: '--module <names>', type: 'list', scope: 'command', commands: READING, group: 'Modules',
    help: 'only these modules of the config file; * stands for any text' },
  failOnUnlistedModules: { flag: '--fail-on-unlisted-modules', type: 'switch', scope: 'project', commands: JUDGING,
    group: 'Modules', help: 'fail a check when a module is built that the config file neither lists nor skips' },
  skipModules: { flag: '--skip-modules <names>', type: 'list', scope: 'project', commands: JUDGING, group: 'Modules',
    help: 'modules, by name or folder, that need no baseline' },
  buildInfo: { flag: '--build-info <file>', type: 'file', scope: 'command', commands: BY_MODULE, group: 'Other',
    help: 'for build plugins: a description of one module' },
  add: { flag: '--add', type: 'switch', scope: 'command', commands: ['init'], group: 'Everyday',
    help: 'add the built modules that the config file lacks' },
  jobs: { flag: '--jobs <number>', type: 'threads', scope: 'run', commands: READING, group: 'Other',
    help: 'threads to use (default: by the size of the input)', isIncidental: true },
} as const satisfies Record<string, OptionSpec>;
