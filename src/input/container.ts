import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { at, FormatError, unlessMalformed } from '../support/errors.js';
import { classTooLarge, MAX_ARCHIVE_BYTES, MAX_CLASS_BYTES, MIB } from '../support/limits.js';
import { statOf } from '../support/paths.js';
import { isArchiveName } from './artifact-names.js';
import type { Batch } from './batch.js';
import { listFiles } from './folder.js';
import { classNameAt, classRoot, innerJars, isClassPath, isInReleaseFolder } from './layout.js';
import { MANIFEST, mainAttribute } from './manifest.js';
import { readZipIndex, type ZipEntry } from './zip/directory.js';
import { checkName, readEntry } from './zip/entry.js';
import { type Origin, type RangeReader, withRanges } from './zip/range-reader.js';

/** An archive or folder with all its class files, which lie below `root`, and its other entries. */
export type Container = Batch & {
  readonly root: string;
  readonly others: readonly { readonly name: string }[];
  /** How many classes under `META-INF/versions` were passed over, as the manifest does not ask for them. */
  readonly ignoredVersions: number;
};

/** Which classes under `META-INF/versions` of an archive count: those that the JDK would load, or all. */
export type Versions = 'as-the-jdk' | 'all';

export interface Opening {
  /** Whether the entries that are passed over are checked for damage. */
  readonly verify: boolean;
  readonly versions: Versions;
}

/** An inner jar is held in memory. It is compressed already, so a large one that inflates this much is no jar. */
const MAX_INNER_JAR_RATIO = 100;
const OLDEST_CLASS_VERSION = 45;

function openInnerJar(file: RangeReader, entry: ZipEntry, label: string, opening: Opening): Container[] {
  const limit = Math.min(MAX_ARCHIVE_BYTES, Math.max(MAX_CLASS_BYTES, entry.compressedSize * MAX_INNER_JAR_RATIO));
  const tooLarge = (): FormatError =>
    new FormatError(`inflates to more than the limit of ${Math.floor(limit / MIB)} MiB for this inner jar`);
  const content = at(label, () => readEntry(file, entry, limit, tooLarge));
  // Shared memory is not copied for each job that a thread gets.
  const bytes = new Uint8Array(new SharedArrayBuffer(content.length));
  bytes.set(content);
  return at(label, () => withRanges(bytes, 0, (inner) => [indexArchive(inner, bytes, label, opening)]));
}

function readLarge(file: RangeReader, entry: ZipEntry, label: string): Buffer {
  return at(`${label}: ${entry.name}`, () => readEntry(file, entry, MAX_CLASS_BYTES, classTooLarge));
}

function isMultiRelease(file: RangeReader, entries: readonly ZipEntry[], label: string): boolean {
  const manifest = entries.find(({ name }) => MANIFEST.test(name));
  return (
    manifest !== undefined && mainAttribute(readLarge(file, manifest, label), 'Multi-Release')?.toLowerCase() === 'true'
  );
}

function indexArchive(file: RangeReader, origin: Origin, label: string, opening: Opening): Container {
  const { verify, versions } = opening;
  const entries = readZipIndex(file);
  const root = classRoot(label, entries);
  let classes: ZipEntry[] = [];
  const others: ZipEntry[] = [];
  const contentOf = (entry: ZipEntry): Buffer => readLarge(file, entry, label);
  for (const entry of entries) (isClassEntry(entry, root, contentOf) ? classes : others).push(entry);
  if (verify) for (const entry of others) at(`${label}: ${entry.name}`, () => checkName(file, entry));
  const found = classes.length;
  const isVersioned = ({ name }: ZipEntry): boolean => isInReleaseFolder(name);
  if (versions === 'as-the-jdk' && classes.some(isVersioned) && !isMultiRelease(file, others, label)) {
    // A damaged name must not take a class out of the list.
    if (verify)
      for (const entry of classes.filter(isVersioned)) at(`${label}: ${entry.name}`, () => checkName(file, entry));
    classes = classes.filter((entry) => !isVersioned(entry));
  }
  return { kind: 'archive', label, origin, root, classes, others, ignoredVersions: found - classes.length };
}

/** `.class` in another case may end the name of a resource, as in `org.acme.meta.Class`. Then the content decides. */
function isClassEntry<Entry extends { readonly name: string }>(
  entry: Entry,
  root: string,
  contentOf: (entry: Entry) => Buffer,
): boolean {
  const { name } = entry;
  return name.startsWith(root) && isClassPath(name) && (name.endsWith('.class') || isClassFile(contentOf(entry)));
}

function isClassFile(head: Buffer): boolean {
  return head.length >= 4 && head.readUInt32BE(0) === 0xcafebabe;
}

function isLoneClass(path: string, file: RangeReader): boolean {
  return /\.class$/i.test(path) || isClassFile(file.read(0, Math.min(4, file.size)));
}

/** Whether an input would be opened as an archive. */
export function isArchive(path: string): boolean {
  return statOf(path)?.isFile() === true && at(path, () => withRanges(path, 0, (file) => !isLoneClass(path, file)));
}

function openFile(path: string, opening: Opening): Container[] {
  return withRanges(path, 512, (file: RangeReader): Container[] => {
    if (isLoneClass(path, file)) {
      const classes = [{ name: basename(path), size: file.size }];
      return [{ kind: 'folder', label: dirname(path), root: '', classes, others: [], ignoredVersions: 0 }];
    }
    const archive = indexArchive(file, path, path, opening);
    const jars = innerJars(path, archive.others as readonly ZipEntry[]);
    return [archive, ...jars.flatMap((jar) => openInnerJar(file, jar, `${path}!/${jar.name}`, opening))];
  });
}

function openFolder(path: string): Container {
  const files = listFiles(path).map((name) => ({ name }));
  const root = classRoot(path, files);
  const isClass = (file: { name: string }): boolean =>
    isClassEntry(file, root, ({ name }) => readFileSync(join(path, name)));
  const classes = files.filter(isClass).map(({ name }) => ({ name, size: statSync(join(path, name)).size }));
  return {
    kind: 'folder',
    label: path,
    root,
    classes,
    others: files.filter((file) => !isClass(file)),
    ignoredVersions: 0,
  };
}

/** A folder, or a file that has the name or the first bytes of an archive or class file. */
export function mayHoldClasses(path: string): boolean {
  const stats = statOf(path);
  if (isArchiveName(path) || /\.class$/i.test(path) || stats?.isDirectory()) return true;
  if (!stats?.isFile()) return false;
  const head = at(path, () => withRanges(path, 0, (file) => file.read(0, Math.min(file.size, 8))));
  // A native library for several Macs starts like a class file, and goes on with a number too small for a version.
  if (isClassFile(head)) return head.length === 8 && head.readUInt32BE(4) >= OLDEST_CLASS_VERSION;
  if (/^(?:504b0304|504b0506|4a4d0100)/.test(head.toString('hex'))) return true;
  return at(path, () => unlessMalformed(() => withRanges(path, 0, (file) => readZipIndex(file)))) !== undefined;
}

/** Lists an archive, folder or class file. */
export function openContainers(path: string, opening: Opening): Container[] {
  return at(path, (): Container[] => {
    const stats = statSync(path);
    if (stats.isDirectory()) return [openFolder(path)];
    if (!stats.isFile()) throw new FormatError('it is not a regular file or folder');
    return openFile(path, opening);
  });
}

/** Reads one of the entries that are no classes. */
export function readResource(container: Container, index: number, limit: number = MIB): Buffer {
  const entry = container.others[index] as ZipEntry;
  const tooLarge = (): FormatError => new FormatError(`larger than the limit of ${limit / MIB} MiB for such a file`);
  if (container.kind === 'archive')
    return at(`${container.label}: ${entry.name}`, () =>
      withRanges(container.origin, 0, (file) => readEntry(file, entry, limit, tooLarge)),
    );
  const path = join(container.label, entry.name);
  return at(path, () => {
    if (statSync(path).size > limit) throw tooLarge();
    return readFileSync(path);
  });
}

/** An attribute in the main section of its manifest. */
export function attributeOf(container: Container, name: string): string | undefined {
  const index = container.others.findIndex((entry) => MANIFEST.test(entry.name));
  const value = index === -1 ? undefined : mainAttribute(readResource(container, index, MAX_CLASS_BYTES), name);
  return value && Buffer.from(value, 'latin1').toString();
}

/** The classes in containers, by the names of their entries. None is inflated. */
export function classNamesIn(containers: readonly Container[]): string[] {
  return containers.flatMap(({ classes, root }) => classes.map(({ name }) => classNameAt(name, root)));
}
