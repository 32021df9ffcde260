import type { ClassFile } from '../../classfile/model.js';
import { metadataAnnotation, readMetadata } from '../../kotlin/metadata.js';
import type { KotlinClass, KotlinClassHeader, KotlinFile, Visibility } from '../../kotlin/model.js';
import { packageOf } from '../../support/names.js';
import { hiddenClass, readJava } from '../java/language.js';
import { type Cause, HIDDEN } from '../model/cause.js';
import type { Language, NameSources, SourceClass } from '../model/language.js';
import type { Markers } from '../model/marker.js';
import type { Header, Subclassing } from '../model/summary.js';
import { KotlinContainer } from './container.js';
import { addKotlinDeclarations } from './declarations.js';
import { builtInClasses, nameSources } from './name-sources.js';
import { isPublished } from './published-api.js';
import { hiddenByVisibility } from './visibility.js';

/** `@file:` markers reach the classes of a Kotlin file through the name of the source file. */
function sourcePath(file: ClassFile): string | undefined {
  const name = file.sourceFile;
  // Obfuscators give all classes one made-up name.
  return name?.endsWith('.kt') ? `${packageOf(file.name)}/${name}` : undefined;
}

function hiddenKotlinClass(file: ClassFile, { kind, visibility }: KotlinClassHeader): Cause | undefined {
  if (kind === 'enum-entry') return HIDDEN.local;
  return visibility === 'internal' && isPublished(file) ? undefined : hiddenByVisibility(visibility);
}

/** A shrinker may drop InnerClasses. The Kotlin name still shows the nesting. */
function outerClass(file: ClassFile, { name }: KotlinClassHeader): string | undefined {
  const nestedAt = name.includes('.') ? file.name.lastIndexOf('$') : -1;
  return file.nesting?.outer ?? (nestedAt > 0 ? file.name.slice(0, nestedAt) : undefined);
}

/** A public inline function can extend a class through a published constructor, in its caller's code. */
function kotlinSubclassing(file: ClassFile, header: KotlinClassHeader): Subclassing | undefined {
  if (header.kind === 'companion') return 'as-outer';
  if (header.isFinal) return undefined;
  const isCallable = (visibility: Visibility): boolean =>
    visibility === 'internal'
      ? file.methods.some((method) => method.name === '<init>' && isPublished(method))
      : hiddenByVisibility(visibility) === undefined;
  return !header.isSealed && (header.kind === 'interface' || header.constructorVisibilities.some(isCallable))
    ? 'open'
    : 'closed';
}

function headerOf(
  file: ClassFile,
  metadata: KotlinClass | KotlinFile,
  markers: Markers,
  publicMarkers: Markers,
): Header {
  const marker = markers.on(file);
  const path = markers.isEmpty && publicMarkers.isEmpty ? undefined : sourcePath(file);
  if (metadata.kind === 'file')
    return { role: 'file', marker, facade: metadata.facade, sourcePath: path, hasOwnNames: true };
  const outer = outerClass(file, metadata.header);
  return {
    role: 'class',
    hidden: hiddenKotlinClass(file, metadata.header),
    marker,
    outer,
    isProtected: metadata.header.visibility === 'protected',
    subclassing: kotlinSubclassing(file, metadata.header),
    hasOwnNames: true,
    permitted: file.permittedSubclasses,
    sourcePath: outer === undefined ? path : undefined,
  };
}

/** A shrinker may take away the whole annotation. The name of the source file still tells. */
function isStrippedBare(file: ClassFile): boolean {
  return !file.isLocal && hiddenClass(file) === undefined && file.isFromSource('.kt');
}

/** Any of its members may be a part of another class's declaration. */
const AS_CARRIER: NameSources = { texts: [] };

function read(file: ClassFile): SourceClass | undefined {
  const annotation = metadataAnnotation(file);
  if (annotation === undefined) return isStrippedBare(file) ? readJava(file, KOTLIN.name) : undefined;
  const metadata = readMetadata(file, annotation);
  switch (metadata.kind) {
    case 'stripped':
      return readJava(file, KOTLIN.name);
    case 'synthetic':
      return {
        ...readJava(file),
        header: (): Header => ({ role: 'class', hidden: HIDDEN['compiler-made'] }),
        nameSources: () => AS_CARRIER,
      };
    case 'facade':
      // A facade only forwards to its parts, whose metadata says what is API.
      return {
        header: (markers): Header => ({
          role: 'facade',
          marker: markers.on(file),
          parts: metadata.parts,
        }),
        declare: (): undefined => undefined,
        nameSources: () => AS_CARRIER,
      };
    default:
      return {
        header: (markers, publicMarkers): Header => headerOf(file, metadata, markers, publicMarkers),
        declare(into, context): string | undefined {
          const container = new KotlinContainer(file, metadata, context);
          addKotlinDeclarations(into, container);
          return container.openedCarrier?.name;
        },
        nameSources: () => nameSources(file, metadata),
      };
  }
}

export const KOTLIN: Language = { name: 'Kotlin', read, builtIns: builtInClasses };
