// Where a Gradle build declares a dependency.
import { dirname, join } from 'node:path';
import { filesIn, listFiles } from '../../input/folder.js';
import { projectPathOf } from '../../support/names.js';
import { statOf } from '../../support/paths.js';
import { type Folders, literally, type Spot, spotsIn, theOnly } from './spot.js';

const SCRIPT = /\.gradle(?:\.kts)?$/;
const QUOTE = `["']`;
/** The folders in which builds keep the scripts that their projects share. */
const SHARED = ['gradle', 'buildSrc', 'build-logic', 'build-conventions'];

function scriptsIn(folder: string): string[] {
  return filesIn(folder).flatMap((name) => (SCRIPT.test(name) ? join(folder, name) : []));
}

function sharedScripts({ folder, root }: Folders): string[] {
  const above: string[] = [];
  for (let next = folder; next.length > root.length; next = dirname(next)) above.push(dirname(next));
  const below = SHARED.map((name) => join(root, name))
    .filter((path) => statOf(path)?.isDirectory())
    .flatMap((path) =>
      listFiles(path)
        .filter((name) => /\.(?:gradle|kts|kt|groovy)$/.test(name) && !/^(?:[^/]+\/)?(?:build|\.gradle)\//.test(name))
        .map((name) => join(path, name)),
    );
  return [...above.flatMap(scriptsIn), ...below];
}

/** The ways to write a module or a project, each as a pattern. */
function notationsOf(coordinates: string): string[] {
  const path = projectPathOf(coordinates);
  if (path !== undefined) {
    const accessor = path.replaceAll(':', '.').replace(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase());
    return [
      `project\\(\\s*(?:path\\s*[:=]\\s*)?${QUOTE}${literally(path)}${QUOTE}\\s*\\)`,
      `projects${literally(accessor)}`,
    ];
  }
  const [group = '', name = ''] = coordinates.split(':').map(literally);
  const entry = (key: string, value: string): string => `${key}\\s*[:=]\\s*${value}`;
  const quotedEntry = (key: string, value: string): string => entry(key, QUOTE + value + QUOTE);
  const kotlinModule = /^org\.jetbrains\.kotlin:kotlin-([\w-]+)/.exec(coordinates)?.[1];
  return [
    `'${group}:${name}(?::[^'\\n]*)?'`,
    `"${group}:${name}(?::(?:\\$\\{[^}\\n]*\\}|[^"\\n])*?)?"`,
    `${QUOTE}${group}:${name}:${QUOTE}\\s*\\+\\s*[\\w.]+`,
    `${quotedEntry('group', group)},\\s*${quotedEntry('name', name)}(?:,\\s*${entry('\\w+', '[^,;)\\s]+')})*`,
    ...(kotlinModule ? [`kotlin\\("${kotlinModule}"\\)`] : []),
  ];
}

export interface GradleDeclaration {
  /** The names under which a script may call its configuration. */
  readonly configurations: readonly string[];
  /** Those of the module, and of its root if it is a multiplatform library. */
  readonly coordinates: readonly string[];
  readonly aliases: readonly string[];
}

/**
 * The name of the configuration in the one call that declares this dependency and no other. The module's own scripts
 * come first. A shared script counts only if it shows that all its projects have the configuration `api`.
 */
export function gradleSpot(
  { configurations, coordinates, aliases }: GradleDeclaration,
  folders: Folders,
): Spot | undefined {
  const notation = [...aliases.map(literally), ...coordinates.flatMap(notationsOf)].join('|');
  const argument = `(?:(?:testFixtures|platform)\\()?(?:${notation})\\)?`;
  const name = `(?<![\\w.])(?:${configurations.map(literally).join('|')})`;
  const pattern = new RegExp(`${name}(?="?(?:\\s*\\(\\s*|[ \\t]+)${argument}[ \\t]*(?:[){};\\r\\n]|$))`, 'g');
  const own = spotsIn(scriptsIn(folders.folder), pattern);
  if (own.length > 0) return theOnly(own);
  const shared = theOnly(spotsIn(sharedScripts(folders), pattern));
  return shared && spotsIn([shared.file], /java-library|\bapi[ (]/g).length > 0 ? shared : undefined;
}

/** What puts another declaration before the one at `spot`. */
export function declaredBefore({ before, after }: Spot, declaration: string): string {
  return before.trim() === '' ? `${declaration}${after.endsWith('\r') ? '\r' : ''}\n${before}` : `${declaration}; `;
}
