import type { Inputs } from '../input/inputs.js';
import { isInReleaseFolder } from '../input/layout.js';
import { groupBy, sorted } from '../support/collections.js';
import type { Gap } from '../support/gap.js';
import { sourceName } from '../support/names.js';
import { matcher } from '../support/patterns.js';
import { count, sample } from '../support/text.js';
import type { ClassReader, ReadingOptions } from '../surface/class-reader.js';
import { type Api, type ClassSet, type Contribution, hasDeclarations } from '../surface/model/api.js';
import type { MisplacedMarker } from '../surface/model/cause.js';
import { unknownDefault } from '../surface/model/marker.js';
import type { ClassSummary } from '../surface/model/summary.js';
import type { Locate } from './describer.js';
import { onGetter, placeOfMarker } from './misplaced-markers.js';

export function duplicateWarnings({ byName }: ClassSet, locate: Locate): string[] {
  const places = new Map<string, string[]>();
  for (const [name, copies] of byName) {
    if (copies.length < 2 || name === 'module-info') continue;
    const plain = copies.map(locate).filter(([{ classes }, index]) => !isInReleaseFolder(classes[index]?.name ?? ''));
    if (plain.length > 1)
      places.set(
        name,
        plain.map(([{ label }]) => label),
      );
  }
  if (places.size === 0) return [];
  const where = sample([...new Set([...places.values()].flat())]);
  const verb = places.size === 1 ? 'is' : 'are';
  return [
    `${count(places.size, 'class')} ${verb} defined more than once (in ${where}), and every definition counts: ${sample(sorted(places.keys()))}`,
  ];
}

export function versionWarnings({ containers }: Inputs): string[] {
  return containers
    .filter(({ ignoredVersions }) => ignoredVersions > 0)
    .map(
      ({ label, ignoredVersions }) =>
        `${label}: its manifest lacks "Multi-Release: true", so the JDK passes over ${count(ignoredVersions, 'class file')} under META-INF/versions, and so does this run`,
    );
}

/** The sources of a class that is hidden in any case can say nothing that matters. */
export function metadataGaps({ summaries, byName }: ClassSet, { hiddenClasses }: Api, reader: ClassReader): Gap[] {
  const lost = new Map(reader.lostMetadata);
  for (const { name, lostMetadata } of summaries) if (lostMetadata !== undefined) lost.set(name, lostMetadata);
  const visible = [...lost.keys()].filter((name) => byName.get(name)?.some((copy) => !hiddenClasses.has(copy)));
  return [...groupBy(visible, (name) => lost.get(name) ?? '')].map(([what, names]) => {
    const [, language, later] = /^(\w*)(?: \((.*)\))?/.exec(what) ?? [];
    const cause = later
      ? `is ${later}, which is too new for this release of foreign-check`
      : 'is stripped or unreadable';
    const why = `the ${language} metadata of ${count(names.length, 'class')} ${cause}, so Java's rules apply. Classes may be missing from the list, and what is internal may be on it: ${sample(sorted(names))}`;
    return { kind: 'metadata', name: language, why };
  });
}

function withoutDefaults(marker: string): string {
  return `the marker ${marker} does not count where an element is left at its default, as its class is neither an input nor on the --classpath`;
}

/** A public marker that does not count leaves API unchecked, where a non-public one only leaves more to check. */
export function markerGaps(
  { publicMarkers }: Pick<ReadingOptions, 'publicMarkers'>,
  { metMarkers }: ClassReader,
): Gap[] {
  const unsure = publicMarkers.filter((text) => metMarkers.has(unknownDefault({ text })));
  return unsure.map((name) => ({ kind: 'marker', name, why: withoutDefaults(name) }));
}

export function markerWarnings(
  { markers, metaMarkers, publicMarkers }: Pick<ReadingOptions, 'markers' | 'metaMarkers' | 'publicMarkers'>,
  { metMarkers }: ClassReader,
): string[] {
  const unmet = (given: readonly string[]): string[] => [...new Set(given)].filter((text) => !metMarkers.has(text));
  return [
    ...unmet([...markers, ...publicMarkers]).map(
      (marker) =>
        `the marker ${marker} is on no declaration. Check its full name${marker.includes('(') ? ', its values' : ''}, and its retention: one with SOURCE retention is not kept in class files`,
    ),
    ...unmet(metaMarkers).map(
      (marker) =>
        `the meta-marker ${marker} is on no annotation that is used, among those of the inputs and the classpath`,
    ),
    ...markers.filter((text) => metMarkers.has(unknownDefault({ text }))).map(withoutDefaults),
  ];
}

export function misplacedMarkerWarnings(misplaced: readonly MisplacedMarker[]): string[] {
  return [...groupBy(misplaced, (found) => `${found.marker} lies on the ${placeOfMarker(found)}`)].map(
    ([lying, group]) => {
      const declarations = sample(
        group.map(({ declaration }) => declaration),
        10,
      );
      return `the marker ${lying} of ${declarations}, and hides nothing there. Write ${onGetter(group[0]?.marker ?? '')}`;
    },
  );
}

export function patternWarnings(
  option: 'exclude' | 'include',
  patterns: readonly string[],
  { byName }: ClassSet,
): string[] {
  return patterns
    .filter((pattern) => ![...byName.keys()].some(matcher([pattern])))
    .map((pattern) => `the ${option} pattern ${pattern} matches no own class`);
}

export function doubtWarnings({ doubtfulPackages: packages }: Api): string[] {
  if (packages.length === 0) return [];
  const names = sample(packages.map((name) => sourceName(name) || '(default package)'));
  return [
    `module-info may be that of a bundled library, so ${count(packages.length, 'package')} that it does not export ${packages.length === 1 ? 'counts' : 'count'} as API: ${names}. Settle it with --exclude or --ignore-module-info`,
  ];
}

/** Then no check can fail. That is a gap if the settings have chosen no class, and only a warning if the module itself says so. */
export function emptyApi(
  classes: ClassSet,
  { hiddenClasses, contributions }: Api,
  { markers }: Pick<ReadingOptions, 'markers'>,
): { readonly why: string; readonly isGap: boolean } | undefined {
  const { summaries } = classes;
  const isApi = (summary: ClassSummary): boolean =>
    summary.role !== 'package-info' && !hiddenClasses.has(summary) && hasDeclarations(classes, summary);
  const mentionsAny = ({ mentions, user }: Contribution): boolean =>
    !user.endsWith('package-info') && mentions().length > 0;
  if (summaries.some(isApi) || [...contributions(() => true)].some(mentionsAny)) return undefined;
  const causes = new Set([...hiddenClasses.values()].map(({ kind }) => kind));
  const reasons = [
    (causes.has('marked') || (markers.length > 0 && hiddenClasses.size < summaries.length)) && 'markers',
    causes.has('excluded') && 'exclude patterns',
    causes.has('not-included') && 'what is included',
    causes.has('not-exported') && 'module-info',
  ].filter(Boolean);
  const why = `no API is left, so no check can fail: ${count(summaries.length, 'class')} hidden, by ${reasons.join(' and ')}`;
  return reasons.length === 0 ? undefined : { why, isGap: causes.has('excluded') || causes.has('not-included') };
}
