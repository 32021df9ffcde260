// What is said of one finding beside the sentences of its wording.
import type { Judged } from '../../checks/finding.js';
import { nameOf } from '../../checks/finding.js';
import { decisive } from '../../needs/need.js';
import { brokenShading } from '../../problems/broken-shading.js';
import { type Phrase, phrase } from '../../problems/phrase.js';
import { NONE } from '../../support/collections.js';
import { declaredOf, originOf } from './declared.js';
import { whoElseBreaks } from './who-breaks.js';

/** As the verdict has it. */
export function shortNameOf(found: Judged): string {
  const name = nameOf(found);
  return found.about === 'dependency' && !name.startsWith('project(') ? name.replace(/^.*[:/]/, '') : name;
}

/** Before the wording's own explanation. */
export function causesOf({ problem, causes = NONE, lacked, acceptedBefore }: Judged): Phrase[] {
  const known = [...(acceptedBefore ? [acceptedBefore] : NONE), ...causes];
  if (lacked === undefined || problem === brokenShading) return known;
  const { coordinates = '', lackedBy, usersVersion } = lacked.facts;
  if (lacked.entry.resolved?.isWithheld)
    return [...known, ['It would come with another dependency, but the library excludes it.']];
  if (usersVersion === undefined) return [...known, ...originOf(declaredOf(lacked.entry))];
  const affected = lackedBy ? [[`Only consumers who build with ${lackedBy} are affected.`]] : [];
  return [...known, phrase`The library is compiled against ${coordinates}.`, ...affected];
}

const ONLY_INTERNAL: Phrase = [
  'Only classes that are internal, marked, shaded or loaded as services need it, so it is likely no mistake.',
];

/** After the wording's own explanation. */
export function effectsOf({ excuse, wording, needs }: Judged): Phrase[] {
  if (excuse === 'internal') return [ONLY_INTERNAL];
  return wording.saysWho ? [] : whoElseBreaks(decisive(needs));
}
