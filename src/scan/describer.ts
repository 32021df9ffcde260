import { parseClassFile } from '../classfile/class-file.js';
import type { ClassFile } from '../classfile/model.js';
import { placeOf, readClassBytes } from '../input/batch.js';
import type { Container } from '../input/container.js';
import type { Inputs } from '../input/inputs.js';
import { memoize, NONE } from '../support/collections.js';
import { at } from '../support/errors.js';
import type { ClassReader, Description } from '../surface/class-reader.js';
import { isScala } from '../surface/languages.js';
import type { ClassSet, Describe } from '../surface/model/api.js';
import type { Declaration } from '../surface/model/declaration.js';
import type { ClassSummary } from '../surface/model/summary.js';

const CACHED_CLASSES = 1000;

export type Locate = (summary: ClassSummary) => readonly [Container, number];
/** Reads the file of a class again. A fault that `use` meets is reported with its place. */
export type Reread = <T>(summary: ClassSummary, use: (file: ClassFile) => T) => T;

/** Finds the container of a class, and its index there, from its ordinal. */
export function locator({ containers }: Inputs): Locate {
  const starts: number[] = [];
  const owners: number[] = [];
  containers.forEach(({ classes }, index) => {
    starts.push(owners.length);
    for (let left = classes.length; left > 0; left--) owners.push(index);
  });
  return ({ ordinal }: ClassSummary): readonly [Container, number] => {
    const owner = owners[ordinal] as number;
    return [containers[owner] as Container, ordinal - (starts[owner] as number)];
  };
}

/** Parses the strings that reports read later. If one is damaged it must fail now, while its file is known. */
function checkNames(file: ClassFile, declarations: readonly Declaration[]): void {
  file.checkNames();
  for (const { member } of declarations) member?.checkNames();
}

export function rereader(locate: Locate): Reread {
  return (summary, use) =>
    at(placeOf(...locate(summary)), () => use(parseClassFile(readClassBytes(...locate(summary)))));
}

/** Reads classes again from the inputs, so that no class's bytes have to be kept for later. */
export function describer(reread: Reread, byName: ClassSet['byName'], reader: ClassReader): Describe {
  const load = (summary: ClassSummary | undefined): ClassFile | undefined => summary && reread(summary, (file) => file);
  const describe = (summary: ClassSummary, mode: Parameters<Describe>[1]): readonly Declaration[] =>
    reread(summary, (file) => {
      const describeWith = (copy: number): Description =>
        reader.describe(file, {
          byBytecode:
            mode === 'by-bytecode' ||
            summary.lostMetadata !== undefined ||
            (summary.hidden?.kind === 'local' && isScala(file)),
          withHidden: mode === 'with-hidden',
          isHeaderEnough: mode === 'header',
          classNamed: (name) => load(byName.get(name)?.[copy]),
        });
      const { declarations, carrier } = describeWith(0);
      // A carrier that is defined several times counts in each definition.
      const otherCopies = carrier === undefined ? NONE : (byName.get(carrier)?.slice(1) ?? NONE);
      const all = declarations.concat(otherCopies.flatMap((_, index) => describeWith(index + 1).declarations));
      checkNames(file, all);
      return all;
    });
  // One check asks several questions of the same classes.
  const visibleIn = memoize((summary: ClassSummary) => describe(summary, 'visible'), CACHED_CLASSES);
  return (summary, mode = 'visible') => (mode === 'visible' ? visibleIn(summary) : describe(summary, mode));
}
