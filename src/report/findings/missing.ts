import type { FindingOf } from '../../checks/all.js';
import { classWithReasons } from '../../checks/exposed-classes.js';
import { groupBy } from '../../support/collections.js';
import { packageOf, sourceName, withoutPackage } from '../../support/names.js';
import { count, countIs, sample } from '../../support/text.js';
import { classItem, needItem } from '../change-items.js';
import { type Item, phrase } from '../outline.js';
import { breaksNobody, whoBreaks, whoNeeds } from './who-breaks.js';
import { atMost, FEW, line, unlessFailing, type Wording } from './wording.js';

type Missing = Pick<FindingOf<'missing-class' | 'missing-supertype' | 'lacking-dependency'>, 'subject' | 'reasons'>;

const MAX_ANNOTATION_LINES = 5;

/** A line for each package, which takes in those below it. */
export function byPackage(found: readonly Missing[]): readonly Item[] | undefined {
  if (found.length <= FEW) return undefined;
  const packages = [...new Set(found.map(({ subject }) => packageOf(subject)))].sort();
  const topOf = ({ subject }: Missing): string => packages.find((name) => subject.startsWith(`${name}/`)) ?? '';
  const lines = [...groupBy(found, topOf)].map(([name, group]) => {
    const classes =
      group.length > FEW
        ? [count(group.length, 'class')]
        : phrase`${sample(group.map(({ subject }) => withoutPackage(subject)))}`;
    return line(
      phrase`${sourceName(name) || '(default package)'} (${classes}): ${whoNeeds(group.flatMap(({ reasons }) => [...reasons]))}`,
    );
  });
  return atMost(
    lines,
    'package',
    undefined,
    found.every(({ reasons }) => breaksNobody(reasons)) ? MAX_ANNOTATION_LINES : undefined,
  );
}

export const MISSING_CLASS: Wording<FindingOf<'missing-class'>> = {
  part: ({ reasons }) => (breaksNobody(reasons) ? 'annotations' : 'types'),
  heading(found) {
    const what = breaksNobody(found[0]?.reasons ?? [])
      ? ['class in annotations', 'classes in annotations']
      : ['exposed class'];
    return [`${countIs(found.length, what[0] as string, what[1])} missing from the classpath.${unlessFailing(found)}`];
  },
  item: (found, { hints }) => classItem('!', found.kind, classWithReasons(found), hints),
  digest: byPackage,
  advice: ([first]) => [
    breaksNobody(first?.reasons ?? [])
      ? [
          'Users compile without them, but may get warnings. Add the dependency, or take the annotations out of the API.',
        ]
      : ['Users of these declarations cannot compile. Add the dependency, or take them out of the API.'],
  ],
};

export const MISSING_SUPERTYPE: Wording<FindingOf<'missing-supertype'>> = {
  heading: (found) => [
    `${countIs(found.length, 'supertype of exposed classes', 'supertypes of exposed classes')} missing from the classpath.${unlessFailing(found)}`,
  ],
  item: ({ subject, reasons }, { hints }) => ({
    ...needItem('!', 'missing-class', subject, reasons, hints),
    note: whoBreaks(reasons),
  }),
  digest: byPackage,
  advice: () => [
    ['A compiler loads the supertypes of each class that a consumer uses. Add the dependency that has them.'],
  ],
};
