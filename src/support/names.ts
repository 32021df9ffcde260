// Class names are kept in the JVM's internal form (JVMS 4.2.1): `java/util/Map$Entry`.

export function packageOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('/'), 0));
}

export function withoutPackage(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** The name as source code spells it: `java.util.Map.Entry`. A `$` that cannot mean nesting stays. */
export function sourceName(name: string): string {
  return name.replace(/(?<=[^/$])\$(?=[^\d$])/g, '.').replaceAll('/', '.');
}

/** The outermost class around `name` that `isListed`, or else `name`. Nesting is read from the `$` in the name. */
export function outermostListed(name: string, isListed: (name: string) => boolean): string {
  for (let end = name.indexOf('$', name.lastIndexOf('/') + 2); end !== -1; end = name.indexOf('$', end + 1)) {
    const outer = name.slice(0, end);
    if (isListed(outer)) return outer;
  }
  return name;
}

/** One spelling for `a.B$C`, `a.B.C` and `a/B$C`. */
export function flatName(name: string): string {
  return name.replace(/[.$]/g, '/');
}

/** `com/fasterxml/jackson` or `jakarta/servlet`. The classes below such a package are taken for those of one library. */
export function libraryPackageOf(name: string): string {
  return packageOf(name)
    .split('/', /^(?:com|org|net|io|de)\//.test(name) ? 3 : 2)
    .join('/');
}

/** `module-info` and `package-info`, which no consumer can use. */
export function isInfoClass(name: string): boolean {
  return /(?:^|\/)(?:module|package)-info$/.test(name);
}

/** `:core` of `project(:core)`. Undefined for the coordinates of anything but a project of a Gradle build. */
export function projectPathOf(coordinates: string): string | undefined {
  return /^project\((.*)\)$/.exec(coordinates)?.[1];
}
