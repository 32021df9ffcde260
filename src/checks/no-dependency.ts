// Names the classes that no dependency has. The jar should have some of them, and the others are of an unknown library.

import type { Classpath } from '../input/classpath.js';
import { decisive, hasOnly, type TracedNeed } from '../needs/need.js';
import { brokenShading } from '../problems/broken-shading.js';
import { missing } from '../problems/missing.js';
import { missingAnnotation } from '../problems/missing-annotation.js';
import { phrase } from '../problems/phrase.js';
import { groupBy, once, sorted } from '../support/collections.js';
import { libraryPackageOf, packageOf, sourceName } from '../support/names.js';
import { type Context, type Finding, named } from './finding.js';

const RELOCATED =
  /^(?![a-z]{2}\/(?:com|org|net)\/)(.+?)\/(?:com|org|shaded?|shadow|repackaged|relocated|vendor|thirdparty)\/.*\//;

const WAYS = {
  incompleteJar: named(brokenShading, 'incompleteJar'),
  inferredAnnotation: named(missingAnnotation, 'inferredInNoDependency'),
  lost: named(missing, 'lostDependency'),
  missing: named(missing, 'plain'),
  missingAnnotation: named(missingAnnotation, 'inNoDependency'),
  notInPom: named(missing, 'notInPom'),
  ownClass: named(missing, 'ownClass'),
  staleMetadata: named(brokenShading, 'staleMetadata'),
  uncompiled: named(missing, 'uncompiled'),
};
type Way = keyof typeof WAYS;

/** Classes go by the package of their library. */
export function classesSubjectOf(className: string): string {
  return `${sourceName(libraryPackageOf(className))}.*`;
}

/** Whether the class belongs to a dependency that was shaded into the jar. */
function isRelocated({ class: name, user }: TracedNeed): boolean {
  const root = RELOCATED.exec(name)?.[1];
  return root !== undefined && user.startsWith(`${root}/`);
}

function lostWith([first]: readonly TracedNeed[], { entries, classes }: Classpath): Partial<Finding> {
  const [release, holder] = [entries[0], classes.get(first?.class ?? '')?.entry].map(
    (entry) => entry?.resolved?.coordinates,
  );
  const where = holder === release ? ['had them in its own jar'] : phrase`brought them with ${holder ?? ''}`;
  return {
    causes: [phrase`The release before, ${release ?? ''}, ${where}.`],
    remedy: holder === release ? undefined : holder,
  };
}

/** One finding for the classes of each library that are missing in the same way. */
export function classFindings(
  all: readonly TracedNeed[],
  { module, surface, previous }: Pick<Context, 'module' | 'surface' | 'previous'>,
  failsForAnnotations: boolean = false,
): Omit<Finding, 'about'>[] {
  const ownPackages = once(() => new Set([...surface.byName.keys()].map(packageOf)));
  const wayOf = (name: string, needs: readonly TracedNeed[]): Way => {
    if (hasOnly(needs, 'stale-metadata')) return 'staleMetadata';
    if (hasOnly(needs, 'annotation', 'enum-constant') && !failsForAnnotations) return 'missingAnnotation';
    if (hasOnly(needs, 'inferred-annotation') && !module.isRelease) return 'inferredAnnotation';
    if (needs.some(isRelocated)) return 'incompleteJar';
    // No source in a package can name a class of the unnamed package.
    if (packageOf(name) === '' && needs.some(({ user }) => packageOf(user) !== '')) return 'uncompiled';
    if (!module.isRelease) return 'missing';
    if (previous?.classes.has(name)) return 'lost';
    return ownPackages().has(packageOf(name)) ? 'ownClass' : 'notInPom';
  };
  const classes = [...groupBy(all, (need) => need.class)].map(([name, needs]) => ({
    way: wayOf(name, decisive(needs)),
    subject: classesSubjectOf(name),
    needs,
  }));
  const groups = groupBy(classes, ({ way, subject }) => `${way} ${subject}`);
  return sorted(groups.keys()).map((key) => {
    const group = groups.get(key) ?? [];
    const { way, subject } = group[0] as (typeof classes)[number];
    // A pom that Gradle wrote lacks what was declared with `compileOnly`.
    const isCompileOnly = way === 'notInPom' || (way === 'missingAnnotation' && module.isRelease);
    const excusable = { declared: isCompileOnly ? 'optional' : undefined } as const;
    const needs = group.flatMap((one) => one.needs);
    return { ...WAYS[way], subject, needs, excusable, ...(way === 'lost' && previous && lostWith(needs, previous)) };
  });
}
