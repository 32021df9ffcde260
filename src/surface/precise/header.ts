import { ACC_FINAL, type ClassFile } from '../../classfile/model.js';
import type { KotlinClassHeader } from '../../kotlin/model.js';
import { packageOf } from '../../support/names.js';
import { hiddenByFlags, hiddenByVisibility } from '../access.js';
import { type Cause, HIDDEN } from '../causes.js';
import type { Markers } from '../markers.js';
import type { Header, RareTraits, Subject } from '../model.js';
import { isPublished } from './published-api.js';

function plain(role: Header['role'], hidden: Cause | undefined, marker?: string, rare?: RareTraits): Header {
  return { role, hidden, marker, outer: undefined, isFinal: true, rare };
}

const LOCAL = plain('class', HIDDEN.local);

/** `@file:` markers reach the classes of a Kotlin file through the name of the source file. */
function sourceTraits(file: ClassFile, markers: Markers): RareTraits | undefined {
  const name = markers.isEmpty ? undefined : file.sourceFile;
  // Obfuscators give all classes one made-up name.
  return name?.endsWith('.kt') ? { sourcePath: `${packageOf(file.name)}/${name}` } : undefined;
}

function kotlinHeader(
  file: ClassFile,
  { name, kind, visibility, isFinal }: KotlinClassHeader,
  markers: Markers,
): Header {
  const isApi = visibility === 'internal' && isPublished(file);
  const hidden = kind === 'enum-entry' ? HIDDEN.local : isApi ? undefined : hiddenByVisibility(visibility);
  // A shrinker may drop InnerClasses. The Kotlin name still shows the nesting.
  const nestedAt = name.includes('.') ? file.name.lastIndexOf('$') : -1;
  const outer = file.nesting?.outer ?? (nestedAt > 0 ? file.name.slice(0, nestedAt) : undefined);
  const rare = outer === undefined ? sourceTraits(file, markers) : undefined;
  return { role: 'class', hidden, marker: markers.on(file), outer, isFinal, rare };
}

function javaHeader(file: ClassFile, hasBadMetadata: boolean, markers: Markers): Header {
  // A protected or private nested class has other flags of its own; those in InnerClasses are the source's.
  const hidden = file.isCompilerMade ? HIDDEN['compiler-made'] : hiddenByFlags(file.nesting?.flags ?? file.flags);
  const hasLostMetadata = hasBadMetadata || (hidden === undefined && file.sourceFile?.endsWith('.kt') === true);
  const isFinal = (file.flags & ACC_FINAL) !== 0;
  const rare = hasLostMetadata ? { hasLostMetadata } : undefined;
  return { role: 'class', hidden, marker: markers.on(file), outer: file.nesting?.outer, isFinal, rare };
}

export function isPackageInfo({ name }: ClassFile): boolean {
  return name.endsWith('/package-info') || name === 'package-info';
}

export function header(subject: Subject, markers: Markers): Header {
  const { file } = subject;
  if (file.isLocal) return LOCAL;
  const { module } = file;
  if (module !== undefined) return plain('module', HIDDEN['no-api'], undefined, { module });
  if (isPackageInfo(file)) return plain('package', undefined, markers.on(file));
  const metadata = subject.metadata();
  switch (metadata?.kind) {
    case 'class':
      return kotlinHeader(file, metadata.header, markers);
    case 'file':
      return plain('file', undefined, markers.on(file), { facade: metadata.facade, ...sourceTraits(file, markers) });
    case 'facade':
      return plain('facade', undefined, markers.on(file), { parts: metadata.parts });
    case 'synthetic':
      return plain('class', HIDDEN['compiler-made']);
    default:
      return javaHeader(file, metadata !== undefined, markers);
  }
}
