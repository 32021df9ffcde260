import { join, resolve } from 'node:path';
import { isSourcesDocsOrTests, withoutCompanions } from '../../input/artifact-names.js';
import { filesIn } from '../../input/folder.js';
import { isLitter } from '../../input/layout.js';
import { ForeignCheckError } from '../../support/errors.js';
import { shortPath, withSlashes } from '../../support/paths.js';

export function mainJarsIn(folder: string): string[] {
  // Maven's shade plugin leaves the jar that it started from as `original-NAME`.
  const jars = filesIn(folder).filter(
    (name) =>
      /\.[jw]ar$/i.test(name) && !isLitter(name) && !isSourcesDocsOrTests(name) && !name.startsWith('original-'),
  );
  // Spring Boot gives the main name to the executable jar, and calls the library itself `-plain`.
  const hasPlainTwin = (name: string): boolean => jars.includes(name.replace(/\.\w+$/, '-plain$&'));
  return withoutCompanions(jars)
    .filter((name) => !hasPlainTwin(name))
    .map((name) => shortPath(join(folder, name)));
}

/** The main jars that Gradle or Maven has built for the project in `folder`. */
export function mainJars(folder: string): string[] {
  return ['build/libs', 'target'].flatMap((output) => mainJarsIn(join(folder, output)));
}

export function theMainJar(folder: string): string {
  const [jar, ...more] = mainJars(folder);
  if (jar === undefined) {
    throw new ForeignCheckError(
      'no input was named, and there is no jar in build/libs or target. Build the project, name a jar, or run `foreign-check init`.',
    );
  }
  if (more.length > 0) {
    throw new ForeignCheckError(
      `no input was named, and there are several jars: ${[jar, ...more].join(', ')}. Name one.`,
    );
  }
  return jar;
}

/** Where Gradle and Maven put what they make of the module in this folder. */
export function outputFolders(folder: string): string[] {
  return [join(folder, 'build'), join(folder, 'target')];
}

export function isInFolder(path: string, folder: string): boolean {
  return `${withSlashes(resolve(path))}/`.startsWith(`${withSlashes(resolve(folder))}/`);
}
