import { basename, join, resolve } from 'node:path';
import { artifactName } from '../input/artifact-names.js';
import type { PathList } from '../input/classpath.js';
import { isArchive } from '../input/container.js';
import { resolveInputs } from '../input/input-paths.js';
import { NONE } from '../support/collections.js';
import type { Gap } from '../support/gap.js';
import { shortPath } from '../support/paths.js';
import type { NameTest } from '../support/patterns.js';
import { theMainJar } from './builds/outputs.js';
import { defaultSourceRoots } from './builds/source-roots.js';
import { omitTest, SIBLINGS, type Siblings } from './options/omit.js';
import type { BuildTool, Given } from './options/types.js';
import { type Placed, place, type Settled, settle, validate } from './options/values.js';
import type { Unresolvable } from './unresolvable.js';

/** Where a module comes from. */
interface Origin {
  /** Absent unless the config file lists the module. */
  readonly name?: string | undefined;
  /** Known from a plugin. */
  readonly buildTool?: BuildTool | undefined;
  /** Known from a plugin: what consumers cannot resolve. */
  readonly unresolved?: readonly Unresolvable[] | undefined;
  /** Known from a plugin: the `group:artifact` of dependencies that consumers get at run time. */
  readonly atRunTime?: ReadonlySet<string> | undefined;
  /** The same for those who build with Maven. */
  readonly forMaven?: ReadonlySet<string> | undefined;
  /** Known from a plugin: why nobody compiles against the module. */
  readonly uncheckedBecause?: 'application' | 'no-consumers' | undefined;
  /** Known from a plugin. */
  readonly gaps?: readonly Gap[] | undefined;
  /** True for a published release, whose pom need not name all that it was built with. */
  readonly isRelease?: boolean | undefined;
  /** Of a release: why the consumers who build with Gradle are not checked, as a clause. */
  readonly withoutGradle?: string | undefined;
  /** Of a release: the one before it, and then the dependencies that have gone since. */
  readonly previous?: PathList | undefined;
  /** The shared lists of the config file that the module's own replace. */
  readonly replaced?: Given<'ignore' | 'omit'> | undefined;
}

/** A module whose files have not been looked for. That may fail, and must then not stop the other modules. */
export interface Draft extends Origin {
  readonly options: Placed;
  /** Where its main jar, its baseline and its sources are by default. */
  readonly folder: string;
  readonly markerClasspath?: PathList | undefined;
  readonly warnings?: readonly string[];
  /** Given if the project has several modules. */
  readonly siblings?: (() => Promise<Siblings>) | undefined;
}

/** The classes that share one baseline, with all options. Nothing in it is left to resolve. */
export interface Module extends Settled, Origin {
  /** With globs expanded. */
  readonly inputs: readonly string[];
  readonly outputFile: string;
  /** Beside the baseline. It counts whenever it exists. */
  readonly acceptedFile: string;
  readonly sourceRoots: readonly string[];
  /** Where the classes of markers are looked for. */
  readonly markerClasspath: PathList | undefined;
  readonly isOmitted: NameTest;
  readonly warnings: readonly string[];
}

const NO_SIBLINGS: Siblings = {
  has: () => false,
  warnings: [`${SIBLINGS} omits nothing, as no config file lists modules`],
};

/** `api/NAME.foreign`: NAME is a single archive's name without its version, else the folder's name. */
function defaultBaseline([first, ...others]: readonly string[], folder: string): string {
  const isOneArchive = first !== undefined && others.length === 0 && isArchive(first);
  const name = isOneArchive ? artifactName(first).name : basename(resolve(folder)) || 'api';
  return shortPath(join(folder, 'api', `${name}.foreign`));
}

export async function resolveModule(draft: Draft): Promise<Module> {
  const { options: given, folder, markerClasspath, warnings = NONE, siblings: findSiblings, ...origin } = draft;
  const options = settle(given);
  const siblings = options.omit.includes(SIBLINGS) ? ((await findSiblings?.()) ?? NO_SIBLINGS) : undefined;
  const isOmitted = omitTest(options.omit, siblings);
  const inputs = options.inputs ? await resolveInputs(options.inputs) : [theMainJar(folder)];
  const outputFile = options.outputFile ?? defaultBaseline(inputs, folder);
  return {
    ...options,
    ...origin,
    inputs,
    outputFile,
    acceptedFile: `${outputFile.replace(/\.foreign$/i, '')}.accepted`,
    sourceRoots: options.sourceRoots ?? defaultSourceRoots(inputs, folder),
    markerClasspath: markerClasspath ?? options.classpath,
    isOmitted,
    warnings: [...warnings, ...(siblings?.warnings ?? NONE)],
  };
}

/** The module that a call of the library describes. */
export function draftOf(given: Given): Draft {
  validate(given);
  return { options: place({ ...given, inputs: given.inputs?.length ? given.inputs : undefined }), folder: '.' };
}
