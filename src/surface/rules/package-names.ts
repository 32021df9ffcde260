// What the names of packages say of who owns them.
import type { ModuleInfo } from '../../classfile/model.js';

export function isBelow(packageName: string, parent: string): boolean {
  return `${packageName}/`.startsWith(`${parent}/`);
}

/** `a.b.impl` or `a.b.internal.util` beside an exported `a.b` or `a.b.api`. */
export function isInternalTwin(packageName: string, { exports }: ModuleInfo): boolean {
  const parent = /^(.+?)\/(?:impl|implementation|internals?)(?:\/|$)/.exec(packageName)?.[1];
  return parent !== undefined && exports.some(({ name }) => isBelow(name, parent));
}

/** The first two segments, which the packages of one owner share. */
export function familyOf(packageName: string): string {
  return packageName.split('/', 2).join('/');
}
