import { parseClassFile } from '../../classfile/class-file.js';
import type { ClassFile } from '../../classfile/model.js';
import { placeOf, readBatch } from '../../input/batch.js';
import { intoBatches, openInputs } from '../../input/inputs.js';
import { at } from '../../support/errors.js';
import { MIB } from '../../support/limits.js';
import { sourceName } from '../../support/names.js';
import { likelyMarkers, optIns } from '../likely-markers.js';

// What `init` learns from the classes of a module.

export interface Survey {
  /** The annotations that look like non-public markers, as they would be written. */
  readonly markers: Set<string>;
  readonly metaMarkers: Set<string>;
  /** The groups of `--omit` for its languages and platforms. */
  readonly groups: Set<string>;
}

function surveyClass(file: ClassFile, { markers, metaMarkers, groups }: Survey): void {
  for (const marker of likelyMarkers(file)) markers.add(marker);
  for (const name of optIns(file)) {
    markers.add(sourceName(file.name));
    metaMarkers.add(sourceName(name));
  }
  const language =
    /\.(groovy|scala)$/.exec(file.sourceFile ?? '')?.[1] ??
    (file.supertypes.includes('groovy/lang/GroovyObject') && 'groovy');
  if (language) groups.add(`@${language}`);
  if (file.supertypes.some((name) => name.startsWith('android/'))) groups.add('@android');
}

/** Adds what an archive shows. Returns whether it has classes. */
export function surveyArchive(archive: string, into: Survey): boolean {
  const inputs = openInputs([archive], { allowEmpty: true, versions: 'as-the-jdk' });
  if (/\.aar$/i.test(archive)) into.groups.add('@android');
  for (const batch of intoBatches(inputs, MIB)) {
    for (const [index, bytes] of readBatch(batch).entries())
      at(placeOf(batch, index), () => surveyClass(parseClassFile(bytes), into));
  }
  return inputs.classCount > 0;
}
