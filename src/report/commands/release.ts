import type { Finding } from '../../checks/all.js';
import type { Lacking } from '../../checks/lacking.js';
import type { ExposedDependency, ReleaseResult, Verdict } from '../../operations/release.js';
import { groupBy } from '../../support/collections.js';
import { sourceName, withoutPackage } from '../../support/names.js';
import { count, countIs, sample } from '../../support/text.js';
import { changeCounts, changeItems, EXPOSED, withGoneFolded } from '../change-items.js';
import { LACKING } from '../findings/lacking.js';
import { byPackage } from '../findings/missing.js';
import { dependencyCode } from '../findings/scope-advice.js';
import { findingSections } from '../findings/sections.js';
import { line, unlessFailing } from '../findings/wording.js';
import { type Hints, type Item, type Phrase, phrase, type Section, type Setting } from '../outline.js';

function exposedItem(dependency: ExposedDependency): Item {
  const { declaredAs, comesWith, classes } = dependency;
  const declared = declaredAs === undefined ? [] : [`, with ${declaredAs}`];
  const how: Phrase = comesWith === undefined ? declared : phrase`, through ${comesWith}`;
  const names = sample(classes.map((name) => sourceName(withoutPackage(name))));
  return { ...line(phrase`${dependencyCode(dependency)}${how}: ${names}`), mark: '' };
}

function exposedSection(name: string, { exposed }: ReleaseResult, { file }: Setting): Section {
  const amount = exposed.length === 0 ? 'no dependency' : count(exposed.length, 'dependency', 'dependencies');
  return { heading: phrase`${name} exposes ${[amount]} of its pom.`, file, items: exposed.map(exposedItem) };
}

function sinceSection(since: NonNullable<ReleaseResult['since']>, { hints, file }: Setting): Section {
  const items = changeItems(since, EXPOSED, hints);
  const heading = phrase`Since ${since.name}: ${[changeCounts(since, EXPOSED) || 'the same foreign classes']}.`;
  return { heading, file, items, digest: withGoneFolded(items) };
}

function hasNoDependency(found: Finding): found is Lacking {
  return found.kind === 'lacking-dependency' && found.entry === undefined;
}

/** The classes that no dependency has, by package. */
function unownedSection(found: Lacking, setting: Setting): Section {
  const classes = [...groupBy(found.reasons, (need) => need.class)].map(([subject, reasons]) => ({ subject, reasons }));
  const item = { ...LACKING.item(found, setting), title: ['Classes that no dependency of the pom has'] };
  return {
    heading: [`${countIs(classes.length, 'class')} in no dependency of the pom.${unlessFailing([found])}`],
    level: found.level,
    file: setting.file,
    items: [item],
    digest: byPackage(classes),
    advice: [
      phrase`The library was built with more than its pom names, as with ${'compileOnly'} in Gradle. These consumers have to add that themselves.`,
    ],
  };
}

export function releaseSections(name: string, { findings, result }: Verdict, hints: Hints): Section[] {
  const setting = { hints, file: result.inputs[0] ?? '', buildTool: result.buildTool };
  const open = findings.filter(({ isAccepted }) => !isAccepted);
  const known = findings.length - open.length;
  const apart = known > 0 ? `, apart from ${count(known, 'finding')} that the earlier release had too` : '';
  return [
    exposedSection(name, result, setting),
    ...(result.since ? [sinceSection(result.since, setting)] : []),
    ...findingSections(
      open.filter((found) => !hasNoDependency(found)),
      setting,
    ),
    ...open.filter(hasNoDependency).map((found) => unownedSection(found, setting)),
    { heading: phrase`${name} ${[result.ok ? 'passes' : 'fails', apart]}.`, file: setting.file },
  ];
}
