import { ACC_ANNOTATION, type Attributed, type ClassFile } from '../classfile/model.js';
import type { Surface } from '../scan/surface.js';
import { NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import { packageOf, sourceName, withoutPackage } from '../support/names.js';

const OPT_IN = /^(?:kotlin|androidx\/annotation)\/RequiresOptIn$/;
/** Kotlin's own notes: that something used to be experimental, or how the compiler should treat it. */
const NO_MARKER = /^kotlin\/(?:WasExperimental$|Experimental$|UseExperimental$|internal\/|jvm\/)/;
/** The well-known markers that their names do not give away, with the values that mean "not for consumers". */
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

/** The annotations on a class and its members that look like non-public markers, as they would be written. */
export function likelyMarkers(file: ClassFile): string[] {
  const looksLikeOne = (name: string): boolean =>
    /Internal|Experimental/.test(withoutPackage(name)) && !NO_MARKER.test(name) && !name.startsWith('groovy/');
  const names = [file, ...file.fields, ...file.methods].flatMap(annotationsOn);
  const markers = names.filter((name) => WELL_KNOWN.has(name) || looksLikeOne(name));
  return markers.map((name) => sourceName(name) + (WELL_KNOWN.get(name) ?? ''));
}

/** Those in an own class, in the classes around it and on its package. */
export function likelyMarkersAround(className: string, { byName, load }: Surface): string[] {
  const around = new Set<string>([className, `${packageOf(className)}/package-info`]);
  for (const name of around) around.add(byName.get(name)?.[0]?.outer ?? name);
  const files = [...around].flatMap((name) => byName.get(name) ?? NONE).map(load);
  return [...new Set(files.flatMap((file) => unlessMalformed(() => likelyMarkers(file)) ?? []))];
}

/** The annotations by which an annotation class asks consumers to opt in. */
export function optIns(file: ClassFile): readonly string[] {
  return (file.flags & ACC_ANNOTATION) === 0 ? NONE : annotationsOn(file).filter((name) => OPT_IN.test(name));
}
