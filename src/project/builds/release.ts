// A published release as a module. It has no config file, no baseline and no sources.
import { type Draft, type Module, resolveModule } from '../module.js';
import { OPTIONS } from '../options/table.js';
import { layered, type Placed } from '../options/values.js';
import { apiClasspathOf, atRunTimeOf, classpathOf, outagesOf, unresolvedOf } from './consumers.js';
import type { BuildInfo } from './info.js';

type Release = Pick<BuildInfo, 'name' | 'classes' | 'classpath' | 'consumers'>;

/** No pom names the framework, which every consumer of an aar has. */
const WITH_ANDROID = [...OPTIONS.ignoredPackages.default, 'android', 'dalvik', 'org.json', 'org.xmlpull'];

function draftOfRelease({ name, classes, classpath, consumers }: Release, folder: string): Draft {
  const options = {
    inputs: classes,
    classpath: classpathOf({ classpath, consumers }),
    apiClasspath: apiClasspathOf(consumers),
    sourceRoots: [],
    baseline: false,
    // Of a release whose pom is invalid, an audit fetches no archive.
    ...(classes.length === 0 && { allowEmpty: true }),
    ...(classes.some((path) => path.endsWith('.aar')) && { ignoredPackages: WITH_ANDROID }),
  };
  return {
    name,
    folder,
    options,
    buildTool: 'maven',
    isRelease: true,
    gaps: outagesOf(consumers),
    unresolved: unresolvedOf(consumers),
    atRunTime: atRunTimeOf(consumers),
  };
}

export function moduleOfRelease(release: Release, folder: string, given: Placed): Promise<Module> {
  const draft = draftOfRelease(release, folder);
  return resolveModule({ ...draft, options: layered(draft.options, given) });
}
