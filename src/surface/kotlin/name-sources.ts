import type { ClassFile } from '../../classfile/model.js';
import { binaryName, jvmClassOf } from '../../kotlin/built-ins.js';
import type { KotlinClass, KotlinFile } from '../../kotlin/model.js';
import { PREDEFINED } from '../../kotlin/string-table.js';
import { memoize } from '../../support/collections.js';
import type { NameSources } from '../model/language.js';
import { carrierName } from './carrier.js';

/** As the precise rules list them. */
export function builtInClasses(): string[] {
  return PREDEFINED.map((name) => jvmClassOf(name, true) ?? 'kotlin/Unit');
}

/** The JetBrains rules also list them by name. */
export function namedBuiltIns(): string[] {
  return builtInClasses().concat(PREDEFINED.map(binaryName));
}

const onJvm: (name: string) => string = memoize(
  (name: string) => jvmClassOf(name.replaceAll('$', '.'), true) ?? name,
  100_000,
);

function synonyms(names: readonly string[]): string[] {
  return names.filter((name) => name.startsWith('kotlin/') && onJvm(name) !== name).map(onJvm);
}

export function nameSources(file: ClassFile, metadata: KotlinClass | KotlinFile): NameSources | undefined {
  const texts = metadata.texts();
  return texts && { texts, carrier: carrierName(file, metadata), synonyms };
}
