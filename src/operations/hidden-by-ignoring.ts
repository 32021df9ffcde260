// The packages that are ignored by default stand for Kotlin's standard library. Other libraries share them.
import { dependencyKey, dependencyName } from '../checks/dependency-name.js';
import type { Classpath, ClasspathEntry } from '../input/classpath.js';
import { classNameAt } from '../input/layout.js';
import { OPTIONS } from '../project/options/table.js';
import { usagesOf } from '../surface/listing.js';
import type { Analysis } from './analysis.js';

export interface HiddenByIgnoring {
  readonly dependency: string;
  readonly ignored: string;
}

/** By the class in its middle, as a jar may start with a module descriptor. */
function isKotlinLibrary({ containers }: ClasspathEntry): boolean {
  return containers.some(({ classes, root }) =>
    classNameAt(classes[classes.length >> 1]?.name ?? '', root).startsWith('kotlin/'),
  );
}

/** The dependencies that the API exposes, and that its baseline leaves out although nobody has asked for that. */
export function hiddenByIgnoring({ module, surface }: Analysis, { entries, classes }: Classpath): HiddenByIgnoring[] {
  if (module.ignoredPackages.join() !== OPTIONS.ignoredPackages.default.join()) return [];
  const standard = classes.get('kotlin/Unit')?.entry;
  const others = new Set(
    entries.filter((entry) => entry !== standard && !/kotlin-stdlib/.test(entry.path) && isKotlinLibrary(entry)),
  );
  if (others.size === 0) return [];
  const entryOf = (name: string): ClasspathEntry | undefined =>
    name.startsWith('kotlin/') ? classes.get(name)?.entry : undefined;
  const exposed = usagesOf(surface.contributions, (name) => others.has(entryOf(name) as ClasspathEntry));
  const hidden = new Set([...exposed.keys()].flatMap((name) => entryOf(name) ?? []));
  return [...hidden].map((entry) => ({ dependency: dependencyKey(dependencyName(entry)), ignored: 'kotlin' }));
}
