import { join, relative } from 'node:path';
import { filesIn } from '../../input/folder.js';
import { statOf, withSlashes } from '../../support/paths.js';
import { type DiscoveredModule, foldersBelow, hasFile, literal } from './outputs.js';

/** Header jars, sources, fat jars, and the halves of a Kotlin library. */
const BY_PRODUCT =
  /(?:-(?:hjar|ijar|tjar|src|sources|gensrc|gen|class|native-header|kt|java|empty|stamped)|_deploy|[.-]abi)\.jar$/;

export function bazelModules(root: string): DiscoveredModule[] {
  const bin = join(root, 'bazel-bin');
  if (!hasFile(root, 'MODULE.bazel', 'WORKSPACE', 'WORKSPACE.bazel') || !statOf(bin)?.isDirectory()) return [];
  return foldersBelow(bin, (name) => !/^(?:external$|_)|\.runfiles$/.test(name)).flatMap((output) => {
    const files = filesIn(output);
    // A binary or a test has a launcher beside its jar.
    const isLibrary = (stem: string): boolean =>
      !hasFile(output, stem, `${stem}.exe`) && !files.includes(`${stem}.runfiles`);
    return files
      .filter((file) => file.endsWith('.jar') && !BY_PRODUCT.test(file) && isLibrary(file.slice(0, -'.jar'.length)))
      .map(
        (file): DiscoveredModule => ({
          name: file.replace(/^lib(?=.+\.)|\.jar$/g, ''),
          folder: withSlashes(relative(bin, output)),
          glob: literal(relative(root, join(output, file))),
          archives: [join(output, file)],
        }),
      );
  });
}
