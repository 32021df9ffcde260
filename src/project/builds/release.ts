// A published release as a module. It has no config file, no baseline and no sources.
import type { Draft } from '../module.js';
import { OPTIONS } from '../options/table.js';
import type { BuildInfo } from './info.js';
import { pathListOf } from './module.js';

type Release = Pick<BuildInfo, 'name' | 'classes' | 'classpath' | 'apiClasspath'>;

/** No pom names the framework, which every user of an aar has. */
const WITH_ANDROID = [...OPTIONS.ignoredPackages.default, 'android', 'dalvik', 'org.json', 'org.xmlpull'];

export function draftOfRelease({ name, classes, classpath, apiClasspath }: Release, folder: string): Draft {
  const options = {
    inputs: classes,
    classpath: pathListOf(classpath),
    apiClasspath: pathListOf(apiClasspath),
    sourceRoots: [],
    baseline: false,
    ...(classes.some((path) => path.endsWith('.aar')) && { ignoredPackages: WITH_ANDROID }),
  };
  return { name, folder, options, buildTool: 'maven', isRelease: true };
}
