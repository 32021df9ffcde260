import { basename, join, relative, resolve } from 'node:path';
import { filesIn } from '../../input/folder.js';
import { statOf } from '../../support/paths.js';
import { readText } from '../../support/text-files.js';
import { type DiscoveredModule, hasFile, literal, modulesOfArchives } from './outputs.js';

const BUILD_FILES = ['build.gradle', 'build.gradle.kts'];
const SETTINGS_FILES = ['settings.gradle', 'settings.gradle.kts'];

/** Only to see which plugins it names. Those that it merely declares for other projects are left out. */
function buildScript(folder: string): string {
  const file = BUILD_FILES.find((name) => hasFile(folder, name));
  return file === undefined ? '' : readText(join(folder, file)).replace(/^\s*\/\/.*|.*apply\W+false.*/gm, '');
}

export function isAndroidApplication(folder: string): boolean {
  const hasPackage = ['apk', 'bundle'].some((kind) =>
    filesIn(join(folder, 'build/outputs', kind)).some((variant) => !/test/i.test(variant)),
  );
  return hasPackage || /android[.-]?(?:application|dynamic-feature)\b/i.test(buildScript(folder));
}

/** A multiplatform project's aar is a module of its own beside its jar, as the two have different classes. */
export function androidModules(folder: string, root: string, isBesideJar: boolean): DiscoveredModule[] {
  const output = join(folder, 'build/outputs/aar');
  const aars = filesIn(output).filter((name) => name.endsWith('.aar') && !/-debug\.aar$/.test(name));
  const releases = aars.filter((name) => name.endsWith('-release.aar'));
  // The plugin for multiplatform libraries has no variants.
  const archives = (releases.length > 0 ? releases : aars).map((name) => join(output, name));
  return modulesOfArchives(archives, folder, root).map((module) => ({
    ...module,
    name: isBesideJar ? `${module.name}-android` : module.name,
    glob:
      releases.length === 0 && module.glob.endsWith(`${module.name}*.aar`)
        ? literal(relative(root, module.archives[0] ?? ''))
        : module.glob,
  }));
}

/** By Gradle's defaults. */
export function expectedGradleArchive(folder: string, root: string): string | undefined {
  if (![folder, root].some((place) => hasFile(place, ...BUILD_FILES, ...SETTINGS_FILES))) return undefined;
  const settings = SETTINGS_FILES.find((name) => hasFile(folder, name));
  const rootName = settings && /rootProject\.name\s*=\s*["']([^"']+)/.exec(readText(join(folder, settings)))?.[1];
  const name = rootName || basename(resolve(folder));
  if (statOf(join(folder, 'src/commonMain'))) return join(folder, 'build/libs', `${name}-jvm.jar`);
  const isAndroid =
    /android[.-]?library\b/i.test(buildScript(folder)) || hasFile(folder, 'src/main/AndroidManifest.xml');
  return isAndroid
    ? join(folder, 'build/outputs/aar', `${name}-release.aar`)
    : join(folder, 'build/libs', `${name}.jar`);
}
