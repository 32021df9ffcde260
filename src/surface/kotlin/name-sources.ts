import type { ClassFile } from '../../classfile/model.js';
import { binaryName, jvmClassOf } from '../../kotlin/built-ins.js';
import type { KotlinClass, KotlinFile } from '../../kotlin/model.js';
import { PREDEFINED } from '../../kotlin/string-table.js';
import { memoize, NONE } from '../../support/collections.js';
import { packageOf } from '../../support/names.js';
import type { NameSources } from '../model/language.js';
import { carrierName } from './carrier.js';

const UNIT = 'kotlin/Unit';

/** As either rule set lists them. */
export function builtInClasses(): string[] {
  return PREDEFINED.flatMap((name) => [binaryName(name), jvmClassOf(name, true) ?? UNIT]);
}

const onJvm: (name: string) => string = memoize(
  (name: string) => jvmClassOf(name.replaceAll('$', '.'), true) ?? name,
  100_000,
);

/** Of the built-in classes without a name, only `Unit` is outside the JDK. */
function complete(names: readonly string[]): string[] {
  const further = [UNIT];
  for (const name of names) if (name.startsWith('kotlin/') && onJvm(name) !== name) further.push(onJvm(name));
  return names.concat(further);
}

export function aliasesIn(file: ClassFile, metadata: KotlinClass | KotlinFile): readonly string[] {
  if (metadata.kind === 'class') return NONE;
  return metadata.aliasNames().map((name) => `${metadata.packageName ?? packageOf(file.name)}/${name}`);
}

export function nameSources(
  file: ClassFile,
  metadata: KotlinClass | KotlinFile,
  aliases: readonly string[] = NONE,
): NameSources | undefined {
  const texts = metadata.texts();
  return texts && { texts, carrier: carrierName(file, metadata), aliases, complete };
}
