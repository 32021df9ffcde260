import { parseClassFile } from '../classfile/class-file.js';
import type { ClassFile } from '../classfile/model.js';
import { placeOf, readClassBytes } from '../input/batch.js';
import { type Container, readResource } from '../input/container.js';
import { InTurn } from '../input/in-turn.js';
import { append, memoize, NONE, once } from '../support/collections.js';
import { at } from '../support/errors.js';
import { MAX_CLASS_BYTES } from '../support/limits.js';
import { withoutPackage } from '../support/names.js';
import type { Neighbours } from './model/language.js';

/** Some archives and folders. Plain data, so that a thread can be given them. */
export type Places = readonly Container[];

const CACHED_CLASSES = 256;
const CACHED_NAMES = 10_000;

type Entry = readonly [container: Container, index: number];

function byFileName(
  places: Places | undefined,
  entriesOf: (container: Container) => readonly { readonly name: string }[],
): (path: string) => readonly Entry[] {
  const index = once(() => {
    if (places === undefined) throw new Error('the inputs are not at hand');
    const entries = new Map<string, Entry[]>();
    for (const container of places)
      for (const [position, { name }] of entriesOf(container).entries())
        append(entries, withoutPackage(name), [container, position]);
    return entries;
  });
  return (path: string): readonly Entry[] => index().get(withoutPackage(path)) ?? NONE;
}

/** Finds classes and resources before all are read, by the ends of their paths. */
export function neighboursIn(places: Places | undefined): Neighbours {
  const [classes, resources] = [
    byFileName(places, (container) => container.classes),
    byFileName(places, (container) => container.others),
  ];
  const isAt = (name: string, path: string): boolean =>
    name === path || name.endsWith(`/${path}`) || path.endsWith(`/${name}`);
  const likely = (name: string): Entry[] =>
    classes(`${name}.class`).filter(([container, index]) =>
      isAt(container.classes[index]?.name ?? '', `${name}.class`),
    );
  const topLevelClasses = new InTurn(
    ({ classes: all }) => all,
    (name) => !name.includes('$'),
  );
  const tastyFiles = new InTurn(
    ({ others }) => others,
    (name) => name.endsWith('.tasty'),
  );
  // The name inside a class decides.
  const find = (name: string, isInTurn: boolean): ClassFile | undefined => {
    for (const [container, index] of likely(name)) {
      const bytes = (isInTurn && topLevelClasses.read(container, index)) || readClassBytes(container, index);
      const file = at(placeOf(container, index), () => parseClassFile(bytes));
      if (file.name === name) return file;
    }
    return undefined;
  };
  const cached = memoize((name: string): ClassFile | null => find(name, false) ?? null, CACHED_CLASSES);
  return {
    hasClass: memoize((name: string): boolean => likely(name).length > 0, CACHED_NAMES),
    classNamed: (name, isInTurn) => (isInTurn ? find(name, true) : (cached(name) ?? undefined)),
    resource(path, isInTurn): Buffer | undefined {
      const [container, index = 0] =
        resources(path).find(([{ others }, other]) => isAt(others[other]?.name ?? '', path)) ?? [];
      if (container === undefined) return undefined;
      return (isInTurn && tastyFiles.read(container, index)) || readResource(container, index, MAX_CLASS_BYTES);
    },
  };
}
