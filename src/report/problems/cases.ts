// Sorts findings into the templates of the catalogue.
import { failingReasons, narrowed } from '../../checks/acceptance-rules.js';
import type { Finding, FindingOf } from '../../checks/all.js';
import { dependencyKey } from '../../checks/dependency-name.js';
import { isKotlinLibrary, type Lacking } from '../../checks/lacking.js';
import { exposureNeed } from '../../needs/exposed.js';
import { isNeed, isSlight, type TracedNeed } from '../../needs/need.js';
import type { NeedReason } from '../../needs/reasons.js';
import { DEFAULT_LEVELS } from '../../project/options/levels.js';
import { groupBy, NONE, sorted } from '../../support/collections.js';
import { libraryPackageOf, packageOf, sourceName } from '../../support/names.js';
import type { Exposure } from '../../surface/model/exposure.js';
import { type Phrase, phrase, type Setting } from '../outline.js';
import type { TemplateName } from './catalogue.js';

/** One thing that is wrong, as a reader sees it. A finding may be several cases, and a case several findings. */
export interface Case {
  readonly template: TemplateName;
  readonly finding: Finding;
  /** In a headline. */
  readonly name: Phrase;
  /** In the verdict. */
  readonly shortName: string;
  readonly detail?: string | undefined;
  readonly needs: readonly TracedNeed[];
  /** Whether the dependency that brings this one is reported too. */
  readonly comesWithReported?: boolean;
}

function only(needs: readonly TracedNeed[], ...reasons: NeedReason[]): boolean {
  return needs.every(({ reason }) => reasons.includes(reason));
}

/** Those that fail by default, if there are any. */
export function decisive(needs: readonly TracedNeed[]): readonly TracedNeed[] {
  return needs.every(isSlight) ? needs : needs.filter((need) => !isSlight(need));
}

function ofOneTool({ dependency }: Lacking, { buildTool }: Setting): TemplateName {
  if (dependency.lackedBy === 'Gradle') return buildTool === 'maven' ? 'inProfile' : 'notForGradle';
  return dependency.scope === 'api' && dependencyKey(dependency).endsWith('-jvm') ? 'emptyRoot' : 'notForMaven';
}

function templateOfDependency(found: Lacking, setting: Setting): TemplateName {
  const { usersVersion, lackedBy, scope } = found.dependency;
  const needs = decisive(found.reasons);
  if (usersVersion !== undefined) return 'olderVersion';
  if (lackedBy !== undefined) return ofOneTool(found, setting);
  if (scope === 'api') return 'unpublished';
  if (only(needs, 'stale-metadata')) return 'staleMetadata';
  if (only(needs, 'annotation', 'enum-constant')) return 'annotation';
  if (only(needs, 'inferred-annotation')) return 'typeAnnotation';
  if (needs.every(isSlight)) return 'inherited';
  if (isKotlinLibrary(found.dependency)) return 'kotlinLibrary';
  if (only(needs, 'requires-transitive')) return 'requiredModule';
  if (found.intent === 'optional') return 'optional';
  if (needs.some(({ reason }) => reason === 'signature')) return 'exposed';
  if (needs.some(({ reason }) => reason === 'supertype' || reason === 'supertype-argument')) return 'exposedSupertype';
  return only(needs, 'overload') ? 'overload' : 'loaded';
}

/** A reader knows a multiplatform library by the name under which it is declared, and not by its `-jvm` artifact. */
function caseOfDependency(found: Lacking, setting: Setting): Case {
  const { dependency, reasons: needs } = found;
  const declared = found.entry?.resolved?.declaration?.coordinates;
  const name = dependencyKey({ ...dependency, ...(declared && { coordinates: declared }) });
  const shortName = name.startsWith('project(') ? name : name.replace(/^.*[:/]/, '');
  const detail = dependency.usersVersion ?? dependencyKey(dependency);
  return {
    template: templateOfDependency(found, setting),
    finding: found,
    name: phrase`${name}`,
    shortName,
    detail,
    needs,
  };
}

function templateOfClass(finding: Finding, needs: readonly TracedNeed[], { isRelease }: Setting): TemplateName {
  const relevant = decisive(needs);
  if (only(relevant, 'stale-metadata')) return 'staleMetadata';
  if (only(relevant, 'annotation', 'enum-constant')) return 'missingAnnotation';
  const belongings =
    finding.kind === 'lacking-dependency' ? relevant.map((need) => finding.belongingOf(need.class, need.user)) : [];
  if (belongings.includes('relocated')) return 'incompleteJar';
  if (isRelease && belongings.includes('own')) return 'ownClass';
  return isRelease ? 'notInPom' : 'missing';
}

function commonPackage(names: readonly string[]): string {
  let common = packageOf(names[0] ?? '');
  while (common !== '' && !names.every((name) => name.startsWith(`${common}/`))) common = packageOf(common);
  return common;
}

function caseOfClasses(template: TemplateName, finding: Finding, needs: readonly TracedNeed[]): Case {
  const classes = [...new Set(needs.map((need) => need.class))];
  const shortName = classes.length === 1 ? sourceName(classes[0] ?? '') : `${sourceName(commonPackage(classes))}.*`;
  return { template, finding, name: phrase`${shortName}`, shortName, needs };
}

/** The classes that no dependency has, by library. */
function casesOfClasses(findings: readonly Finding[], setting: Setting): Case[] {
  const all = findings.flatMap((finding) => needsOf(finding).map((need) => ({ finding, need })));
  const templated = [...groupBy(all, ({ need }) => need.class).values()].flatMap((same) => {
    const template = templateOfClass(
      same[0]?.finding as Finding,
      same.map(({ need }) => need),
      setting,
    );
    return same.map((one) => ({ ...one, template }));
  });
  const groups = groupBy(templated, ({ template, need }) => `${template} ${libraryPackageOf(need.class)}`);
  return sorted(groups.keys()).flatMap((key) => {
    const parts = groups.get(key) ?? [];
    return parts[0]
      ? caseOfClasses(
          parts[0].template,
          parts[0].finding,
          parts.map(({ need }) => need),
        )
      : [];
  });
}

/** One finding has all the classes of no dependency. Some of them may be only worth a warning. */
export function byLevelOfClass(findings: readonly Finding[], { levels = DEFAULT_LEVELS }: Setting): Finding[] {
  return findings.flatMap((found) => {
    if (found.kind !== 'lacking-dependency' || found.entry !== undefined || found.level !== 'error') return found;
    const failing = new Set(failingReasons(found, levels).map((need) => need.class));
    return [true, false].flatMap((fails) => narrowed(found, levels, (need) => failing.has(need.class) === fails));
  });
}

function needsOf({ kind, reasons }: Finding): readonly TracedNeed[] {
  if (kind === 'broken-module') return NONE;
  return (reasons as readonly (Exposure | TracedNeed)[]).map((why) => (isNeed(why) ? why : exposureNeed(why)));
}

/** Gradle writes these into a pom as they are. */
const GRADLE_ONLY_VERSION = /[:.]\+$|:latest\.\w+$/;
const UNRESOLVED = {
  unpublished: 'siblingNotPublished',
  'no-version': 'noVersion',
  'invalid-pom': 'invalidPom',
  blocked: 'blockedRepository',
  'not-found': 'notFound',
} as const;
const BROKEN = { name: 'illegalName', requires: 'absentRequires', exports: 'absentExports' } as const;

function templateOfBroken({ fault: { fault, dependency } }: FindingOf<'broken-module'>): TemplateName {
  return fault === 'requires' && dependency === undefined ? 'unknownRequires' : BROKEN[fault];
}

function templateOfUnresolved({ fault: { cause, dependency } }: FindingOf<'unresolved-dependency'>): TemplateName {
  return cause === 'not-found' && GRADLE_ONLY_VERSION.test(dependency) ? 'gradleOnlyVersion' : UNRESOLVED[cause];
}

function isOfClasses(found: Finding): boolean {
  const isWithoutDependency = found.kind === 'lacking-dependency' && found.entry === undefined;
  return isWithoutDependency || found.kind === 'missing-class' || found.kind === 'missing-supertype';
}

function caseOf(finding: Finding, setting: Setting): Case[] {
  const named = (template: TemplateName, shortName: string, detail?: string): Case[] => [
    { template, finding, name: phrase`${shortName}`, shortName, detail, needs: needsOf(finding) },
  ];
  switch (finding.kind) {
    case 'lacking-dependency':
      return [caseOfDependency(finding, setting)];
    case 'unread-module':
      return named(finding.clause === undefined ? 'notTransitiveAndLacking' : 'notTransitive', finding.subject);
    case 'broken-module':
      return named(templateOfBroken(finding), finding.subject);
    case 'unresolved-dependency':
      return named(templateOfUnresolved(finding), finding.subject);
    case 'denied-class':
      return named(
        finding.pattern === undefined ? 'notAllowed' : 'denied',
        sourceName(finding.subject),
        finding.pattern,
      );
    case 'hidden-type':
      return named('hiddenType', sourceName(finding.subject), finding.cause);
    case 'unlisted-module':
      return named('unlisted', finding.module.name, finding.module.glob);
    default:
      return [];
  }
}

/** The findings have one level. `reported` has the coordinates of the dependencies that fail. */
export function casesOf(
  findings: readonly Finding[],
  setting: Setting,
  reported: ReadonlySet<string> = new Set(),
): Case[] {
  const others = findings.filter((found) => !isOfClasses(found));
  const withBringer = (one: Case): Case => {
    const comesWith = one.finding.kind === 'lacking-dependency' ? one.finding.dependency.comesWith : undefined;
    return comesWith !== undefined && reported.has(comesWith) ? { ...one, comesWithReported: true } : one;
  };
  return [
    ...others.flatMap((found) => caseOf(found, setting)).map(withBringer),
    ...casesOfClasses(findings.filter(isOfClasses), setting),
  ];
}
