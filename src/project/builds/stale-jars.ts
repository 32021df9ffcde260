// A build can compile without packaging, and a check of the old jar would pass in silence.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readClassBytes } from '../../input/batch.js';
import type { Container } from '../../input/container.js';
import { filesIn, listFiles } from '../../input/folder.js';
import type { Gap } from '../../support/gap.js';
import { shortPath, statOf } from '../../support/paths.js';

/** Where Maven and sbt, Gradle, and Mill leave the classes of a jar in this folder. */
function classFoldersFor(folder: string): string[] {
  if (basename(folder) === 'jar.dest') return [join(folder, '../compile.dest/classes')];
  if (basename(folder) !== 'libs') return [join(folder, 'classes')];
  const classes = join(folder, '../classes');
  return filesIn(classes).flatMap((language) => ['main', 'jvm/main'].map((set) => join(classes, language, set)));
}

/** A compiler may write the same bytes again, and the build then rightly keeps the jar. */
function firstChange(jar: Container, folder: string): string | undefined {
  const packaged = statOf(jar.label)?.mtimeMs ?? Number.POSITIVE_INFINITY;
  const compiled = listFiles(folder).filter((name) => name.endsWith('.class'));
  const indexes = new Map(jar.classes.map(({ name }, index) => [name.slice(jar.root.length), index]));
  if (!compiled.some((name) => indexes.has(name))) return undefined;
  const differs = (path: string, index: number | undefined): boolean =>
    index === undefined || !readFileSync(path).equals(readClassBytes(jar, index));
  const changed = compiled.find((name) => {
    const path = join(folder, name);
    return (statOf(path)?.mtimeMs ?? 0) > packaged && differs(path, indexes.get(name));
  });
  return changed && shortPath(join(folder, changed));
}

export function staleJarGaps(containers: readonly Container[]): Gap[] {
  return containers.flatMap((jar): Gap[] => {
    const folders = jar.kind === 'archive' && jar.origin === jar.label ? classFoldersFor(dirname(jar.label)) : [];
    const [changed] = folders
      .filter((folder) => statOf(folder)?.isDirectory())
      .flatMap((folder) => firstChange(jar, folder) ?? []);
    return changed === undefined
      ? []
      : [{ kind: 'jar', why: `${jar.label} is older than ${changed}, so this run does not see the latest code` }];
  });
}
