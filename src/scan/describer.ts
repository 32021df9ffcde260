import { parseClassFile } from '../classfile/class-file.js';
import type { ClassFile } from '../classfile/model.js';
import { mayHaveText } from '../classfile/modified-utf8.js';
import { pickFromBatch, placeOf, readBatch, readClassBytes } from '../input/batch.js';
import type { Container } from '../input/container.js';
import { type Inputs, intoBatches } from '../input/inputs.js';
import { groupBy, memoize, NONE } from '../support/collections.js';
import { at } from '../support/errors.js';
import { MIB } from '../support/limits.js';
import type { ClassReader, Description } from '../surface/class-reader.js';
import { isScala } from '../surface/languages.js';
import type { ClassSet, Describe } from '../surface/model/api.js';
import type { Declaration } from '../surface/model/declaration.js';
import type { ClassSummary } from '../surface/model/summary.js';

const SEARCHED_BYTES = MIB / 4;
const CACHED_CLASSES = 1000;

export type Locate = (summary: ClassSummary) => readonly [Container, number];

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

/** Reads the files of classes again. */
export class Loader {
  constructor(readonly locate: Locate) {}

  /** One read for many classes costs far less than one for each. */
  private *read(summaries: Iterable<ClassSummary>): Generator<readonly [ClassSummary, Buffer]> {
    for (const [container, group] of groupBy([...summaries], (summary) => this.locate(summary)[0])) {
      const picked = pickFromBatch(
        container,
        group.map((summary) => this.locate(summary)[1]),
      );
      let next = 0;
      for (const batch of intoBatches({ containers: [picked] }, SEARCHED_BYTES))
        for (const bytes of readBatch(batch)) yield [group[next++] as ClassSummary, bytes];
    }
  }

  *loadWithText(summaries: readonly ClassSummary[], texts: readonly string[]): Generator<ClassFile> {
    for (const [summary, bytes] of this.read(summaries))
      if (texts.some((text) => mayHaveText(bytes, text)))
        yield at(placeOf(...this.locate(summary)), () => parseClassFile(bytes));
  }

  load(summary: ClassSummary): ClassFile {
    const place = this.locate(summary);
    return at(placeOf(...place), () => parseClassFile(readClassBytes(...place)));
  }
}

/** Reads classes again from the inputs, so that no class's bytes have to be kept for later. */
export function describer(loader: Loader, byName: ClassSet['byName'], reader: ClassReader): Describe {
  const load = (summary: ClassSummary | undefined): ClassFile | undefined => summary && loader.load(summary);
  const describe = (summary: ClassSummary, mode: Parameters<Describe>[1]): readonly Declaration[] =>
    at(placeOf(...loader.locate(summary)), () => {
      const file = load(summary) as ClassFile;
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
