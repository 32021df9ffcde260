import type { ClassStatus, ExplainResult, Explanation } from '../../operations/results.js';
import { type Phrase, phrase } from '../../problems/phrase.js';
import { onGetter, placeOfMarker } from '../../scan/misplaced-markers.js';
import { count, sample } from '../../support/text.js';
import { placesOf } from '../change-items.js';
import { classCode, exposureLines, type Item, type Section } from '../outline.js';

function mentioned({ exposures }: Explanation): string {
  return exposures.length === 0 ? '' : `. The API mentions it in ${count(exposures.length, 'place')}`;
}

const VERDICTS: Readonly<Record<ClassStatus, (explanation: Explanation) => Phrase>> = {
  listed: ({ exposures, listedAs }) =>
    phrase`is listed${listedAs ? phrase` as ${classCode(listedAs)}` : []}: it is exposed in ${[count(exposures.length, 'place')]}`,
  folded: (found) =>
    phrase`is not listed: it is folded into its enclosing class ${classCode(found.listedAs ?? '')}${[mentioned(found)]}`,
  own: (found) =>
    phrase`is not listed: it is an own class, defined by the inputs${found.reason ? phrase` (not API: ${found.reason})` : []}${[mentioned(found)]}`,
  ignored: (found) => [`is not listed: it is ignored, by --ignored-packages or --ignore${mentioned(found)}`],
  omitted: (found) => [
    `is not listed: it is left out of the baseline by --omit, and checked all the same${mentioned(found)}`,
  ],
  hidden: () => ['is not listed: it is mentioned only by declarations that are hidden'],
  unmentioned: () => ['is not listed: it is never mentioned in a signature (method bodies do not count)'],
};

function didYouMean(names: readonly string[]): Phrase[] {
  return names.length === 0
    ? []
    : [['Did you mean ', ...names.flatMap((name, index) => [index > 0 ? ', ' : '', ...classCode(name)]), '?']];
}

export function explainSections({ query, classes, nearest, inputs }: ExplainResult): Section[] {
  const file = inputs[0] ?? '';
  const advice = didYouMean(nearest);
  if (classes.length === 0)
    return [
      {
        kind: 'list',
        items: [],
        heading: phrase`No class that the inputs define or mention in a signature matches ${query}.`,
        level: 'note',
        isRoutine: true,
        file,
        advice,
      },
    ];
  return classes.map((found): Section => {
    const { name, status, exposures, hiddenMentions, needs } = found;
    const details = [
      ...exposureLines(name, exposures),
      ...new Set(needs.map(({ description }) => `needed: ${description}`)),
      ...hiddenMentions.map(({ description, reason }) => `${description}: ${reason}`),
    ];
    const item: Item = { mark: '', name, details, places: placesOf(exposures) };
    return {
      kind: 'list',
      heading: phrase`${classCode(name)} ${VERDICTS[status](found)}.${[needs.length > 0 ? " A consumer's compiler needs it all the same." : '']}`,
      level: 'note',
      file,
      items: [item],
      isAboutItem: true,
      isRoutine: details.length === 0 && (status === 'unmentioned' || status === 'ignored'),
      advice: [
        ...found.misplacedMarkers.map(
          (misplaced) =>
            phrase`The marker of ${misplaced.declaration} lies on its ${[placeOfMarker(misplaced)]}, and hides nothing there. Write ${onGetter(misplaced.marker)}.`,
        ),
        ...advice,
      ],
    };
  });
}

/** For the modules whose signatures have nothing to do with the class. */
export function unaffectedSection(names: readonly string[], results: readonly ExplainResult[]): Section {
  const nearest = results.flatMap((result) => result.nearest);
  return {
    kind: 'sentence',
    heading: phrase`${results[0]?.query ?? ''} is in no signature of ${[count(names.length, 'module')]}: ${sample(names)}.`,
    advice: didYouMean([...new Set(nearest)].slice(0, 5)),
  };
}
