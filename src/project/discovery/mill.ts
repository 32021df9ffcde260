import { join, relative } from 'node:path';
import { statOf, withSlashes } from '../../support/paths.js';
import { type DiscoveredModule, foldersBelow, hasFile, literal } from './outputs.js';

/** Mill writes a module's jar to `out/MODULE/jar.dest/out.jar`, and before 0.10 to `jar/dest`. */
export function millModules(root: string): DiscoveredModule[] {
  const out = join(root, 'out');
  if (!hasFile(root, 'build.mill', 'build.mill.scala', 'build.mill.yaml', 'build.sc') || !statOf(out)?.isDirectory())
    return [];
  const isModule = (name: string): boolean => !/\.(?:dest|super)$|^(?:dest|test|js|native|mill-.*)$/.test(name);
  return foldersBelow(out, isModule).flatMap((output): DiscoveredModule[] => {
    const jar = ['jar.dest/out.jar', 'jar/dest/out.jar'].find((path) => hasFile(output, path));
    if (jar === undefined) return [];
    const path = withSlashes(relative(out, output)).split('/').filter(Boolean);
    // The path of a cross-built module ends in versions, which have no folder among the sources.
    const folder = path.filter((_, index) => statOf(join(root, ...path.slice(0, index + 1)))?.isDirectory()).join('/');
    return [
      {
        name: path.join('-') || 'root',
        folder,
        glob: literal(relative(root, join(output, jar))),
        archives: [join(output, jar)],
      },
    ];
  });
}
