import { parseClassFile } from '../classfile/class-file.js';
import type { ClassFile } from '../classfile/model.js';
import { placeOf, readClassBytes } from '../input/batch.js';
import type { Container } from '../input/container.js';
import type { Inputs } from '../input/inputs.js';
import { NONE } from '../support/collections.js';
import { at } from '../support/errors.js';
import type { ClassReader } from '../surface/class-reader.js';
import type { ClassSummary, Declaration, Describe, Module } from '../surface/model.js';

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

/** Reads classes again from the inputs, so that no class's bytes have to be kept for later. */
export function describer(locate: Locate, byName: Module['byName'], reader: ClassReader): Describe {
  const load = (summary: ClassSummary): ClassFile => parseClassFile(readClassBytes(...locate(summary)));
  return (summary, mode = 'visible'): readonly Declaration[] =>
    at(placeOf(...locate(summary)), () => {
      const file = load(summary);
      const asJava = mode === 'as-java' || summary.rare?.hasLostMetadata === true;
      let hosts: readonly ClassSummary[] = NONE;
      const describeWith = (copy: number): readonly Declaration[] => {
        const host = (name: string): ClassFile | undefined => {
          hosts = byName.get(name) ?? NONE;
          return hosts[copy] && load(hosts[copy]);
        };
        return reader.describe(file, host, mode === 'with-hidden', asJava);
      };
      // A host that is defined several times counts in each definition.
      const first = describeWith(0);
      const all =
        hosts.length < 2 ? first : [first, ...hosts.slice(1).map((_, index) => describeWith(index + 1))].flat();
      // Reports read these later. If one is damaged it must fail here, where its file is known.
      void [file.sourceFile, all.map(({ member }) => member && [member.name, member.descriptor, member.signature])];
      return all;
    });
}
