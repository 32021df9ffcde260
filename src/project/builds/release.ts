// A published release as a module. It has no config file, no baseline and no sources.

import { type Draft, type Module, resolveModule } from '../module.js';
import { OPTIONS } from '../options/table.js';
import { layered, type Placed } from '../options/values.js';
import {
  apiClasspathOf,
  atRunTimeOf,
  classpathOf,
  forMavenOf,
  outagesOf,
  pathListOf,
  unresolvedOf,
} from './consumers.js';
import type { Consumer } from './dependencies.js';
import type { BuildInfo } from './info.js';

type Release = Pick<
  BuildInfo,
  'name' | 'classes' | 'classpath' | 'consumers' | 'withoutGradle' | 'previous' | 'previousFault'
>;

/** No pom names the framework, which every consumer of an aar has. */
const WITH_ANDROID = [...OPTIONS.ignoredPackages.default, 'android', 'dalvik', 'org.json', 'org.xmlpull'];

/** The groups that are known to be published to other repositories than Maven Central. */
const ELSEWHERE =
  /^(?:androidx|android|com\.android|com\.google\.(?:android|ar|firebase|mlkit)|com\.atlassian|io\.confluent|net\.shibboleth|org\.(?:geotools|gradle|jenkins-ci|opensaml))[.:]/;

/** A dependency that consumers may well get, with a repository that the goal does not have or could not reach. */
export function isDoubtful({ cause, dependency, unreachable }: Consumer['unresolved'][number]): boolean {
  return unreachable === true || (cause === 'not-found' && ELSEWHERE.test(dependency));
}

/** Gradle has only the URLs of the repositories, so it may miss what is there. That is no fault of the release. */
function whyWithoutGradle({ classes, consumers, withoutGradle }: Release): string | undefined {
  const gradle = consumers.find(({ tool }) => tool === 'Gradle');
  if (gradle === undefined) return withoutGradle ?? 'Gradle has not been asked';
  if (classes.some((path) => path.endsWith('.aar'))) return "Gradle resolves an aar only with Android's plugin";
  const gap = gradle.unresolved.find(isDoubtful);
  return gap && `Gradle could not get ${gap.dependency} from your repositories`;
}

function draftOfRelease(release: Release, folder: string): Draft {
  const { name, classes, classpath, previous, previousFault } = release;
  const withoutGradle = whyWithoutGradle(release);
  const consumers = release.consumers.filter(({ tool }) => tool !== 'Gradle' || withoutGradle === undefined);
  const options = {
    inputs: classes,
    classpath: classpathOf({ classpath, consumers }),
    apiClasspath: apiClasspathOf(consumers),
    sourceRoots: [],
    baseline: false,
    // Of a release whose pom is invalid, an audit fetches no archive. An empty one is held against the release before.
    ...((classes.length === 0 || previous !== undefined) && { allowEmpty: true }),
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
    forMaven: forMavenOf(consumers),
    withoutGradle,
    previous: previous && pathListOf(previous),
    warnings: previousFault
      ? [`the release before could not be had, so what ${name} has lost is unknown: ${previousFault}`]
      : [],
  };
}

export function moduleOfRelease(release: Release, folder: string, given: Placed): Promise<Module> {
  const draft = draftOfRelease(release, folder);
  return resolveModule({ ...draft, options: layered(draft.options, given) });
}
