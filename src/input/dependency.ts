// The index of a dependency. The modules of a build have most of theirs in common, so that of an archive is kept.
import { statSync } from 'node:fs';
import { append, memoize, NONE } from '../support/collections.js';
import { at } from '../support/errors.js';
import { packageOf } from '../support/names.js';
import { type Container, openContainers, type Versions } from './container.js';
import { classNameAt } from './layout.js';

export interface ClassFiles {
  readonly container: Container;
  /** A multi-release jar has a class file for each version. */
  readonly indexes: readonly number[];
}

export interface Dependency {
  readonly containers: readonly Container[];
  readonly packages: readonly string[];
  /** Each class of a package, in the first container that has it. */
  readonly classesIn: (packageName: string) => ReadonlyMap<string, ClassFiles>;
}

/** Class files of one folder that follow each other in a container. */
interface Stretch {
  readonly container: Container;
  readonly start: number;
  end: number;
}

const MOST_KEPT = 512;

function stretchesByPackage(containers: readonly Container[]): Map<string, Stretch[]> {
  const byPackage = new Map<string, Stretch[]>();
  for (const container of containers) {
    let folder = '';
    let last: Stretch | undefined;
    container.classes.forEach(({ name }, index) => {
      if (last && name.lastIndexOf('/') === folder.length - 1 && name.startsWith(folder)) last.end++;
      else {
        folder = name.slice(0, name.lastIndexOf('/') + 1);
        last = { container, start: index, end: index + 1 };
        append(byPackage, packageOf(classNameAt(name, container.root)), last);
      }
    });
  }
  return byPackage;
}

function classesOf(stretches: readonly Stretch[]): Map<string, ClassFiles> {
  const classes = new Map<string, { container: Container; indexes: number[] }>();
  for (const { container, start, end } of stretches) {
    container.classes.slice(start, end).forEach(({ name: path }, offset) => {
      const name = classNameAt(path, container.root);
      const known = classes.get(name);
      if (known === undefined) classes.set(name, { container, indexes: [start + offset] });
      else if (known.container === container) known.indexes.push(start + offset);
    });
  }
  return classes;
}

/** An API mentions few packages, so the classes of one are named only when it is asked for. */
function read(path: string, versions: Versions): Dependency {
  const containers = openContainers(path, { verify: false, versions });
  const stretches = stretchesByPackage(containers);
  const classesIn = memoize((name: string) => classesOf(stretches.get(name) ?? NONE));
  return { containers, packages: [...stretches.keys()], classesIn };
}

const readOnce = memoize((key: string): Dependency => {
  const [path, versions]: [string, Versions] = JSON.parse(key);
  return read(path, versions);
}, MOST_KEPT);

function open(path: string, versions: Versions): Dependency {
  const stats = at(path, () => statSync(path));
  // The times of a folder do not tell whether a file below it has changed.
  if (stats.isDirectory()) return read(path, versions);
  return readOnce(JSON.stringify([path, versions, stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs]));
}

/** Opens the dependencies of one module, each once. */
export function dependencyOpener(versions: Versions): (path: string) => Dependency {
  return memoize((path: string) => open(path, versions));
}
