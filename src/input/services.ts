// The classes that a jar lists for something to load.

import { isJavaIdentifier } from '../support/java-words.js';
import { MAX_CLASS_BYTES } from '../support/limits.js';
import { type Container, readResource } from './container.js';

const LISTS =
  /^META-INF\/(?!maven\/|versions\/)(?!.*\.(?:MF|SF|RSA|DSA|EC|json|xml|md|txt|kotlin_module)$|.*(?:LICEN[CS]E|NOTICE)).*[^/]$/i;

function linesIn(container: Container, isWanted: (path: string) => boolean): string[] {
  return container.others
    .flatMap(({ name }, index) =>
      isWanted(name)
        ? readResource(container, index, MAX_CLASS_BYTES)
            .toString()
            .split(/[\r\n]+/)
        : [],
    )
    .map((line) => line.replace(/#.*/, '').trim());
}

/** Those for `ServiceLoader`, as in source code. The JDK passes over a file whose name is no class. */
export function providersIn(container: Container): string[] {
  const isService = (path: string): boolean =>
    /^META-INF\/services\/([^/]+)$/.exec(path)?.[1]?.split('.').every(isJavaIdentifier) === true;
  return [...new Set(linesIn(container, isService).filter(Boolean))];
}

/** The same for any framework: the names that stand by themselves in a file below META-INF, or as the values of a key. */
export function registeredIn(container: Container): string[] {
  return linesIn(container, (path) => LISTS.test(path)).flatMap((line) => {
    const [, names = ''] = /^(?:[^=\s]+\s*=\s*)?([\w.$, ]*)\\?$/.exec(line) ?? [];
    return names.split(',').map((name) => name.trim());
  });
}
