import { dirname, join, resolve } from 'node:path';
import type { Inputs } from '../../input/inputs.js';
import { statOf, withSlashes } from '../../support/paths.js';
import type { BuildTool } from '../options/types.js';

const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];

/** The tool that built an input, by its output folder, the build file nearest to it, or what Maven puts into a jar. */
export function buildToolOf(paths: readonly string[], { containers }: Inputs): BuildTool | undefined {
  const path = resolve(paths[0] ?? '.');
  if (/\/target\/(?:out\/jvm\/)?scala-[^/]*\//.test(withSlashes(path))) return 'sbt';
  const output = /^.*\/(build\/(?:libs|classes|outputs|intermediates|tmp)|target)(?:\/|$)/.exec(withSlashes(path))?.[1];
  if (output === 'target') return statOf(path.replace(/target(?:[\\/].*)?$/, 'build.sbt')) ? 'sbt' : 'maven';
  if (output !== undefined) return 'gradle';
  if (containers.some(({ others }) => others.some(({ name }) => /^META-INF\/maven\/.*\/pom\.xml$/.test(name))))
    return 'maven';
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    if (statOf(join(folder, 'pom.xml'))) return 'maven';
    if (statOf(join(folder, 'build.sbt'))) return 'sbt';
    if (GRADLE_FILES.some((name) => statOf(join(folder, name)))) return 'gradle';
  }
  return undefined;
}
