// What a build plugin tells the command about one module. Paths are absolute.

import * as v from 'valibot';
import { ForeignCheckError } from '../../support/errors.js';
import { nearest } from '../../support/nearest.js';
import { readText } from '../../support/text-files.js';
import { keysIn } from '../config/definition.js';
import { levelFault } from '../options/levels.js';
import { DEPENDENCY_KEYS, dependency, unresolved } from './dependencies.js';

const list = v.array(v.string());
const command = v.optional(v.string());

const release = v.strictObject({
  name: v.string(),
  classes: v.optional(list, []),
  ...DEPENDENCY_KEYS,
  /** The dependencies that are not optional, and whose archives could not be had. */
  leftOut: v.optional(v.array(unresolved), []),
  /** The same for the optional ones. */
  optionalLeftOut: v.optional(v.array(unresolved), []),
  /** Why no Gradle was asked, as a clause. */
  withoutGradle: v.optional(v.string()),
  /**
   * The archive of the release before, and then those of the dependencies that have gone since. Absent until the command
   * has asked for it, and empty if there is none. `previousFault` says why it could not be had.
   */
  previous: v.optional(v.array(dependency)),
  previousFault: v.optional(v.string()),
});

/** A module of an audit. Its `fault` says why it could not be had. */
const auditedRelease = v.strictObject({
  ...release.entries,
  fault: v.optional(v.picklist(['not-found', 'unreachable', 'no-classes'])),
  /** The build tool's own words for that. */
  message: v.optional(v.string()),
  /** The coordinates under which it was named, if it has moved or is the JVM artifact of a multiplatform library. */
  relocatedFrom: v.optional(v.string()),
  multiplatformRoot: v.optional(v.string()),
  /** Whether Maven does not get from that root to the classes. */
  isRootEmpty: v.optional(v.boolean()),
  warnings: v.optional(list, []),
});

const audit = v.object({
  asked: list,
  modules: v.array(auditedRelease),
  /** The coordinates of the members that only gather others. */
  withoutClasses: list,
  page: v.string(),
});

const DOUBTS = ['consumers', 'configurationCache', 'filteredRepository', 'subprojects'] as const;
const SETTINGS = keysIn('module', 'call', 'project');

/** An unknown key is refused, because a misspelt `consumers` would turn a check off in silence. */
const description = v.strictObject({
  ...release.entries,
  tool: v.picklist(['gradle', 'maven', 'sbt']),
  /** What the baseline is named after, if not the archive. */
  baseName: v.optional(v.string()),
  /** The binary version, if the module may be built for several. */
  scalaVersion: v.optional(v.string()),
  /** Whether this is not the module's main library, but its test fixtures or the like. */
  isFurtherVariant: v.optional(v.boolean()),
  /** The `baseName` of each variant. Present if the plugin knows that no other baseline belongs in the folder. */
  baseNames: v.optional(list),
  /** Those of the module's other variants. */
  otherArchives: v.optional(list),
  folder: v.string(),
  /** That of the whole build. */
  root: v.optional(v.string()),
  buildFolder: v.string(),
  /** Class folders or archives, of which some may not exist. */
  classes: list,
  /** Whether the user has named them. Otherwise the inputs in the config file come first. */
  hasOwnClasses: v.optional(v.boolean()),
  /** The module's main archive, built or not. */
  archive: v.optional(v.string()),
  sourceRoots: list,
  /** What the plugin cannot know. Each `why` is a sentence without its full stop. */
  doubts: v.optional(
    v.array(v.strictObject({ kind: v.picklist(DOUBTS), name: v.optional(v.string()), why: v.string() })),
    [],
  ),
  /** What the build tool has only warned of while it resolved. */
  warnings: v.optional(list, []),
  /** Why the consumer check is off, although the build has not asked for that. */
  uncheckedBecause: v.optional(v.picklist(['application', 'no-consumers'])),
  /** What Gradle's configurations of these kinds are called, as far as the module has them. */
  configurations: v.optional(v.object({ api: v.optional(v.string()), compileOnlyApi: v.optional(v.string()) })),
  /** Only those that the user has set. */
  settings: v.object(SETTINGS),
  /** What a report tells its reader to run. The class's name follows `explain` directly. */
  commands: v.optional(
    v.object({
      update: command,
      accept: command,
      check: command,
      deps: command,
      explain: command,
    }),
  ),
  /**
   * Present if the module is a published release, which has no stored file, or stands for the releases of an `audit`.
   * `properties` may hold settings as text.
   */
  release: v.optional(
    v.object({
      since: v.optional(release),
      audit: v.optional(audit),
      properties: v.record(v.string(), v.string()),
    }),
  ),
  /**
   * Present if it stands for a whole build. Each part is what `report` has printed of one module. The page and the patch
   * go into `folder`.
   */
  report: v.optional(v.object({ parts: list, folder: v.string() })),
  /** Where a report that names a problem is kept, with `.html` and `.sarif` added. The plugin deletes both first. */
  reportPath: v.optional(v.string()),
  /** Whether `commands.check` can fail for more than this run sees, such as another variant. */
  checksMore: v.optional(v.boolean()),
  /** Where a check that passes lists the files that it depends on, one a line. */
  readsFile: v.optional(v.string()),
  /** Has a check list those files, present or not, and do nothing else. */
  listsReads: v.optional(v.boolean()),
});

export type Audit = v.InferOutput<typeof audit>;
export type AuditedRelease = Audit['modules'][number];
export type BuildInfo = v.InferOutput<typeof description>;

/** sbt takes any value, and no build tool looks into the map of levels. So a fault there is the user's, and not the plugin's. */
function refuseWrongSetting(issue: v.BaseIssue<unknown>): void {
  const [, key, kind] = /^settings\.(\w+)(?:\.(.*))?/.exec(v.getDotPath(issue) ?? '') ?? [];
  if (key === 'levels' && kind) throw new ForeignCheckError(`in the plugin's levels, ${levelFault(kind, issue.input)}`);
  if (key) throw new ForeignCheckError(`the plugin's setting ${key} must be ${issue.message}, not ${issue.received}`);
}

/** The other builds have a property for each key, and so refuse a wrong one themselves. */
function refuseUnknownSettings(given: object): void {
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(SETTINGS, key));
  if (unknown === undefined) return;
  const [likely] = nearest(unknown, Object.keys(SETTINGS));
  throw new ForeignCheckError(
    `foreignCheckSettings has the unknown key ${unknown}${likely ? `; did you mean ${likely}?` : ''}`,
  );
}

export function readBuildInfo(path: string): BuildInfo {
  const text = readText(path);
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), description), text);
  if (result.success && result.output.tool === 'sbt') refuseUnknownSettings(JSON.parse(text).settings);
  if (result.success) return result.output;
  const [issue] = result.issues;
  refuseWrongSetting(issue);
  throw new ForeignCheckError(`${path}: ${v.getDotPath(issue) ?? 'the content'} is wrong: ${issue.message}`);
}
