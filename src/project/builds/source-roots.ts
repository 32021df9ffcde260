import { join, resolve } from 'node:path';
import type { ClassFile } from '../../classfile/model.js';
import { memoize } from '../../support/collections.js';
import { packageOf } from '../../support/names.js';
import { shortPath, statOf, withSlashes } from '../../support/paths.js';
import type { FindSource } from '../../surface/exposure-finder.js';

const USUAL_ROOTS = ['main/java', 'main/kotlin', 'main/groovy', 'main/scala', 'commonMain/kotlin', 'jvmMain/kotlin'];

/** The usual source folders of the projects that built the inputs, and of the one in `base`. */
export function defaultSourceRoots(inputs: readonly string[], base: string): string[] {
  const projects = inputs.flatMap((input) => /^(.*)\/(?:build|target)\//.exec(withSlashes(resolve(input)))?.[1] ?? []);
  return [...new Set([...projects, resolve(base)])].flatMap((project) =>
    USUAL_ROOTS.map((root) => join(project, 'src', root)),
  );
}

/** Both names come from the jar, so neither may lead out of a source root. */
function isPlainName(name: string): boolean {
  return /^[^/\\\0]+$/.test(name) && name !== '..';
}

export function sourceFinder(roots: readonly string[]): FindSource {
  const existing = roots.filter((root) => statOf(root)?.isDirectory());
  const find = memoize((path: string): string | null => {
    const segments = path.split('/');
    // Kotlin's sources may leave out the folders that all their packages share.
    for (let skipped = 0; skipped < (path.endsWith('.kt') ? segments.length : 1); skipped++) {
      const found = existing
        .map((root) => join(root, ...segments.slice(skipped)))
        .find((file) => statOf(file)?.isFile());
      if (found !== undefined) return shortPath(found);
    }
    return null;
  });
  return ({ name, sourceFile }: ClassFile): string | undefined => {
    const segments = [...packageOf(name).split('/').filter(Boolean), sourceFile ?? ''];
    return (existing.length > 0 && segments.every(isPlainName) && find(segments.join('/'))) || undefined;
  };
}
