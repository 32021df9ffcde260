import type { ExposedDependency, ReleaseResult, Verdict } from '../../operations/release.js';
import { sourceName, withoutPackage } from '../../support/names.js';
import { count } from '../../support/text.js';
import { changeCounts, changeItems, EXPOSED, withGoneFolded } from '../change-items.js';
import { type Hints, type Item, listing, type Phrase, phrase, type Section, type Setting } from '../outline.js';
import { declarationName } from '../problems/declarations.js';
import { findingSections, verdictOn } from '../problems/sections.js';

function exposedItem({ coordinates, path, declaredAs, comesWith, classes }: ExposedDependency): Item {
  const declared = declaredAs === undefined ? [] : phrase`, with ${declarationName(declaredAs)}`;
  const how: Phrase = comesWith === undefined ? declared : phrase`, through ${comesWith}`;
  const names = listing(
    classes.map((name) => sourceName(withoutPackage(name))),
    2,
  );
  return {
    mark: '',
    name: '',
    rule: 'remark',
    title: phrase`${coordinates ?? path}${how}: ${names}`,
    details: [],
    exposures: [],
  };
}

/** What a problem has named is not repeated. */
export function exposedSections(
  { result: { exposed, lacking }, hiddenByIgnoring }: Verdict,
  { file }: Setting,
): Section[] {
  const given = exposed.filter(({ path }) => !lacking.some((found) => found.path === path && !found.accepted));
  const ofIgnored = hiddenByIgnoring.map(({ dependency, ignored }) => ({
    heading: phrase`The API also exposes ${dependency}, which is not listed because the package ${ignored} is ignored.`,
    file,
  }));
  if (given.length === 0 && lacking.length + ofIgnored.length > 0) return ofIgnored;
  const amount =
    given.length === 0
      ? 'no dependency'
      : count(
          given.length,
          lacking.length > 0 ? 'other dependency' : 'dependency',
          lacking.length > 0 ? 'other dependencies' : 'dependencies',
        );
  return [{ heading: [`The API exposes ${amount} of its pom.`], file, items: given.map(exposedItem) }, ...ofIgnored];
}

function sinceSection(since: NonNullable<ReleaseResult['since']>, { hints, file }: Setting): Section {
  const items = changeItems(since, EXPOSED, hints);
  const heading = phrase`Since ${since.name}: ${[changeCounts(since, EXPOSED) || 'the same foreign classes']}.`;
  return { heading, file, items, digest: withGoneFolded(items) };
}

export function releaseSetting({ result, levels }: Verdict, hints: Hints): Setting {
  return { hints, file: result.inputs[0] ?? '', buildTool: result.buildTool, isRelease: true, levels };
}

export function releaseSections(name: string, verdict: Verdict, hints: Hints): Section[] {
  const { findings, result } = verdict;
  const setting = releaseSetting(verdict, hints);
  const known = findings.filter(({ isAccepted }) => isAccepted).length;
  const apart = known > 0 ? `, apart from ${count(known, 'finding')} that the earlier release had too` : '';
  const why = verdictOn(findings, setting);
  return [
    { heading: why ? phrase`${name} fails: ${why}` : phrase`${name} passes${[apart]}.`, file: setting.file },
    ...findingSections(findings, setting),
    ...(result.since ? [sinceSection(result.since, setting)] : []),
    ...exposedSections(verdict, setting),
  ];
}
