import { writeName } from '../../baseline/names.js';
import type { Dependency, DependencyStatus } from '../../checks/results.js';
import type { Need } from '../../needs/need.js';
import type { Deps } from '../../operations/deps.js';
import { missing as missingProblem } from '../../problems/missing.js';
import { type Phrase, phrase } from '../../problems/phrase.js';
import { groupBy, sorted } from '../../support/collections.js';
import { count, sample } from '../../support/text.js';
import { classItem, needItem, supertypeItem } from '../change-items.js';
import { type Hints, type Item, type Section, sentence } from '../outline.js';
import { scopeChanges } from './scope-changes.js';

/** What each status says, and what it asks of a build that is not known to do so already. */
// biome-ignore format: a table
const VERDICTS: Readonly<Record<DependencyStatus, readonly [fact: string, advice: Phrase]>> = {
  api: ['is exposed', phrase`declare it with ${'api'}`],
  supertypes: ['holds supertypes of exposed classes', phrase`keep it on the compile classpath of consumers (${'api'})`],
  ignored: ['is exposed through classes that are ignored', ['keep it on the compile classpath of consumers']],
  needed: ["is not exposed, but a consumer's compiler loads it", phrase`keep it on their compile classpath (${'api'}), or change what is named here`],
  inherited: ['is needed for members that the API inherits from another dependency', phrase`keep it on the compile classpath of consumers (${'api'})`],
  annotations: ['is exposed only through annotations', phrase`${'compileOnlyApi'} gives them to consumers, but nothing to the run time`],
  unexposed: ['is not exposed', phrase`${'implementation'} is enough`],
};
const ORDER = Object.keys(VERDICTS);

/** If it is known what consumers get, the changes lead the report, and are not repeated. */
function verdictOf({ status, provided }: Dependency): Phrase {
  const [fact, advice] = VERDICTS[status];
  if (provided === undefined) return phrase`${[fact]}: ${advice}`;
  return [`${fact}, and consumers ${provided ? 'get' : 'do not get'} it`];
}

const MEMBERS_SHOWN = 2;

function title({ path, coordinates }: Dependency): Phrase {
  return coordinates === undefined ? phrase`${path}` : phrase`${coordinates} (${path})`;
}

function needItems(mark: Item['mark'], needs: readonly Need[], hints: Hints): Item[] {
  const byClass = groupBy(needs, (need) => need.class);
  return sorted(byClass.keys()).map((name) =>
    needItem(mark, "is loaded by a consumer's compiler", name, byClass.get(name) ?? [], hints),
  );
}

export function depsSections(deps: Deps, hints: Hints): Section[] {
  const { dependencies, missing, missingSupertypes, missingNeeds, inputs } = deps.result;
  const file = inputs[0] ?? '';
  const ordered = dependencies.toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
  const sections = ordered.map((dependency): Section => {
    const { status, classes, supertypes, needs, ignoredClasses } = dependency;
    return {
      kind: 'list',
      heading: phrase`${title(dependency)} ${verdictOf(dependency)}.`,
      level: 'note',
      file,
      items: [
        ...classes.map((found) =>
          classItem(
            '',
            `is exposed by the API, and belongs to ${dependency.coordinates ?? dependency.path}`,
            found,
            hints,
          ),
        ),
        ...(status === 'api' ? [] : supertypes.map((needed) => supertypeItem('', needed))),
        ...needItems('', needs, hints),
      ],
      shown: MEMBERS_SHOWN,
      advice: status === 'ignored' ? [phrase`Ignored: ${sample(ignoredClasses.map(writeName))}`] : [],
    };
  });
  const absent = [
    ...missing.map((found) => classItem('!', 'is exposed by the API but missing from the classpath', found, hints)),
    ...missingSupertypes.map((needed) => supertypeItem('!', needed)),
    ...needItems('!', missingNeeds, hints),
  ];
  if (absent.length > 0) {
    const heading = [`Missing from the classpath: ${count(absent.length, 'class')}.`];
    const items = absent.map((item) => ({ ...item, problem: missingProblem.name }));
    sections.push({ kind: 'list', heading, level: 'warning', file, items, shown: MEMBERS_SHOWN });
  }
  const amount = (...statuses: DependencyStatus[]): number =>
    dependencies.filter(({ status }) => statuses.includes(status)).length;
  const loaded = amount('needed', 'inherited');
  const tally = `${amount('api', 'ignored')} exposed, ${amount('supertypes')} needed for supertypes, ${loaded > 0 ? `${loaded} for members, ` : ''}${amount('annotations')} only in annotations, ${amount('unexposed')} not exposed`;
  return [
    ...scopeChanges(deps, hints),
    ...sections,
    sentence([
      `${count(dependencies.length, 'dependency', 'dependencies')}: ${tally}; ${count(absent.length, 'class')} missing.`,
    ]),
  ];
}
