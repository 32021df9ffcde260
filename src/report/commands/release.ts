import type { ExposedDependency, ReleaseResult, Verdict } from '../../operations/release.js';
import { listing, type Phrase, phrase } from '../../problems/phrase.js';
import { sourceName, withoutPackage } from '../../support/names.js';
import { count, printable } from '../../support/text.js';
import { changeCounts, changeItems, EXPOSED, withGoneFolded } from '../change-items.js';
import { type Hints, type Item, type Section, type Setting, sentence } from '../outline.js';
import { declarationName } from '../problems/declared.js';
import { findingSections, verdictOn } from '../problems/sections.js';
import { speaksFor } from './baseline.js';

function exposedItem({ coordinates, path, declaredAs, mavenScope, comesWith, classes }: ExposedDependency): Item {
  const declared = declaredAs === undefined ? [] : phrase`, with ${declarationName(declaredAs, mavenScope)}`;
  const how: Phrase = comesWith === undefined ? declared : phrase`, through ${comesWith}`;
  const names = listing(
    classes.map((name) => sourceName(withoutPackage(name))),
    2,
  );
  return {
    mark: '',
    name: '',
    title: phrase`${coordinates ?? path}${how}: ${names}`,
    details: [],
  };
}

/** What a problem has named is not repeated. */
export function exposedSections({ result: { exposed, lacking }, hiddenByIgnoring }: Verdict): Section[] {
  const given = exposed.filter(({ path }) => !lacking.some((found) => found.path === path && !found.accepted));
  const ofIgnored = hiddenByIgnoring.map(({ dependency, ignored }) =>
    sentence(
      phrase`The API also exposes ${dependency}, which is not listed because the package ${ignored} is ignored.`,
    ),
  );
  if (given.length === 0 && lacking.length + ofIgnored.length > 0) return ofIgnored;
  const amount =
    given.length === 0
      ? 'no dependency'
      : count(
          given.length,
          lacking.length > 0 ? 'other dependency' : 'dependency',
          lacking.length > 0 ? 'other dependencies' : 'dependencies',
        );
  return [
    { kind: 'list', heading: [`The API exposes ${amount} of its pom.`], items: given.map(exposedItem) },
    ...ofIgnored,
  ];
}

function sinceSection(since: NonNullable<ReleaseResult['since']>, { hints }: Setting): Section {
  const items = changeItems(since, EXPOSED, hints);
  const heading = phrase`Since ${since.name}: ${[changeCounts(since, EXPOSED) || 'the same foreign classes']}.`;
  return { kind: 'list', heading, items, digest: withGoneFolded(items) };
}

/** The sentence that says whose build tools were asked, with the space before it. */
export function toolsText({ withoutGradle }: Pick<ReleaseResult, 'withoutGradle'>): string {
  if (withoutGradle === undefined) return ' This speaks for consumers who build with Maven or Gradle.';
  return ` This speaks only for consumers who build with Maven, because ${printable(withoutGradle)}.`;
}

export function releaseSetting({ result }: Verdict, hints: Hints): Setting {
  return {
    hints,
    file: result.inputs[0] ?? '',
    buildTool: result.buildTool,
    isRelease: true,
    apiClasses: result.summary.apiClasses,
  };
}

export function releaseSections(name: string, verdict: Verdict, hints: Hints): Section[] {
  const { findings, result } = verdict;
  const setting = releaseSetting(verdict, hints);
  const known = findings.filter(({ level }) => level === 'accepted').length;
  const apart = known > 0 ? `, apart from ${count(known, 'finding')} that the earlier release had too` : '';
  const why = verdictOn(findings);
  return [
    sentence(
      why
        ? phrase`${name} fails: ${why}`
        : phrase`${name} passes${[apart]}.${[speaksFor([result]), toolsText(result)]}`,
    ),
    ...findingSections(findings, setting),
    ...(result.since ? [sinceSection(result.since, setting)] : []),
    ...exposedSections(verdict),
  ];
}
