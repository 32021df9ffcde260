// Real distributions of Gradle, from conda-forge into .cache/.
import { join } from 'node:path';
import { cached } from './downloads.mjs';

export const CURRENT_GRADLE = '9.3.1';
/** The path of an installed `gradle`. It takes the place of the current version, and no other version is run. */
const { TEST_GRADLE } = process.env;

/** Those of the versions that can be run on this machine. */
export const availableGradles = (...versions) =>
  versions.filter((version) => TEST_GRADLE === undefined || version === CURRENT_GRADLE);

/** The command that starts this version. */
export function gradleCommand(version = CURRENT_GRADLE) {
  if (TEST_GRADLE !== undefined) return TEST_GRADLE;
  try {
    const folder = cached(`gradle-${version}`, (run) =>
      run('micromamba', 'create', '-qy', '-p', './content/env', '-c', 'conda-forge', '--no-deps', `gradle=${version}`),
    );
    return join(folder, 'env/bin/gradle');
  } catch (error) {
    throw new Error(`Cannot get Gradle ${version}. Install micromamba, or set TEST_GRADLE to the path of a gradle.`, {
      cause: error,
    });
  }
}
