import { parseClassFile } from '../classfile/class-file.js';
import type { ClassFile } from '../classfile/model.js';
import { type Batch, placeOf, readClassBytes } from '../input/batch.js';
import { type Container, readResource } from '../input/container.js';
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
  places: Places,
  entriesOf: (container: Container) => readonly { readonly name: string }[],
): (path: string) => readonly Entry[] {
  const index = once(() => {
    const entries = new Map<string, Entry[]>();
    for (const container of places)
      for (const [position, { name }] of entriesOf(container).entries())
        append(entries, withoutPackage(name), [container, position]);
    return entries;
  });
  return (path: string): readonly Entry[] => index().get(withoutPackage(path)) ?? NONE;
}

/** Finds classes and resources before all are read, by the ends of their paths. */
export function neighboursIn(places: Places): Neighbours & { offer(batch: Batch, contents: readonly Buffer[]): void } {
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
  /** A class's neighbour is mostly in the batch that is being read. */
  let atHand: (label: string, name: string | undefined) => Buffer | undefined = () => undefined;
  const offer = ({ label, classes: entries }: Batch, contents: readonly Buffer[]): void => {
    const byName = once(
      () => new Map<string | undefined, Buffer | undefined>(entries.map(({ name }, index) => [name, contents[index]])),
    );
    atHand = (container, name) => (container === label ? byName().get(name) : undefined);
  };
  // The name inside a class decides.
  const find = (name: string): ClassFile | undefined => {
    for (const [container, index] of likely(name)) {
      const bytes = atHand(container.label, container.classes[index]?.name) ?? readClassBytes(container, index);
      const file = at(placeOf(container, index), () => parseClassFile(bytes));
      if (file.name === name) return file;
    }
    return undefined;
  };
  const cached = memoize((name: string): ClassFile | null => find(name) ?? null, CACHED_CLASSES);
  return {
    offer,
    hasClass: memoize((name: string): boolean => likely(name).length > 0, CACHED_NAMES),
    classNamed: (name, isAskedOnce) => (isAskedOnce ? find(name) : (cached(name) ?? undefined)),
    resource(path): Buffer | undefined {
      const [container, index = 0] =
        resources(path).find(([{ others }, other]) => isAt(others[other]?.name ?? '', path)) ?? [];
      if (container === undefined) return undefined;
      return readResource(container, index, MAX_CLASS_BYTES);
    },
  };
}
