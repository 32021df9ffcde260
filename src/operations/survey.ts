import { parseClassFile } from '../classfile/class-file.js';
import { ACC_ANNOTATION, type Attributed, type ClassFile } from '../classfile/model.js';
import { placeOf, readBatch } from '../input/batch.js';
import { intoBatches, openInputs } from '../input/inputs.js';
import { NONE } from '../support/collections.js';
import { at } from '../support/errors.js';
import { MIB } from '../support/limits.js';
import { sourceName, withoutPackage } from '../support/names.js';

// What `init` learns from the classes of a module.

export interface Survey {
  /** The annotations that look like non-public markers, as they would be written. */
  readonly markers: Set<string>;
  readonly metaMarkers: Set<string>;
  /** The groups of `--omit` for its languages and platforms. */
  readonly groups: Set<string>;
}

const OPT_IN = /^(?:kotlin|androidx\/annotation)\/RequiresOptIn$/;
/** Kotlin's own notes: that something used to be experimental, or how the compiler should treat it. */
const NO_MARKER = /^kotlin\/(?:WasExperimental$|Experimental$|UseExperimental$|internal\/|jvm\/)/;
/** The well-known markers that their names do not give away, with the values that mean "not for users". */
const WELL_KNOWN: ReadonlyMap<string, string> = new Map([
  ['org/apiguardian/api/API', '(status=INTERNAL)'],
  ['androidx/annotation/RestrictTo', '(LIBRARY|LIBRARY_GROUP|LIBRARY_GROUP_PREFIX)'],
  ['android/support/annotation/RestrictTo', '(LIBRARY|LIBRARY_GROUP)'],
  ['org/apache/hadoop/classification/InterfaceAudience$Private', ''],
  ['org/apache/yetus/audience/InterfaceAudience$Private', ''],
]);

function annotationsOn({ annotations }: Attributed): string[] {
  return annotations.map(({ descriptor }) => descriptor.slice(1, -1));
}

function surveyClass(file: ClassFile, { markers, metaMarkers, groups }: Survey): void {
  for (const name of [file, ...file.fields, ...file.methods].flatMap(annotationsOn)) {
    const values =
      WELL_KNOWN.get(name) ??
      (/Internal|Experimental/.test(withoutPackage(name)) && !NO_MARKER.test(name) ? '' : undefined);
    if (values !== undefined && !name.startsWith('groovy/')) markers.add(sourceName(name) + values);
  }
  for (const name of (file.flags & ACC_ANNOTATION) === 0
    ? NONE
    : annotationsOn(file).filter((other) => OPT_IN.test(other))) {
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
