// What is said of one finding beside the sentences of its wording.
import type { Judged } from '../../checks/finding.js';
import { type Lacked, nameOf } from '../../checks/finding.js';
import type { TracedNeed } from '../../needs/need.js';
import { decisive } from '../../needs/need.js';
import { brokenShading } from '../../problems/broken-shading.js';
import { listing, type Phrase, phrase } from '../../problems/phrase.js';
import { groupBy, NONE } from '../../support/collections.js';
import type { Fix, Setting } from '../outline.js';
import { type Declared, declarationFix, originOf, versionFix } from './declarations.js';
import { whoElseBreaks } from './who-breaks.js';

/** As the verdict has it. */
export function shortNameOf(found: Judged): string {
  const name = nameOf(found);
  return found.lacked && !name.startsWith('project(') ? name.replace(/^.*[:/]/, '') : name;
}

function declaredOf({ facts, entry }: Lacked): Declared {
  return { ...facts, declaration: entry.resolved?.declaration };
}

/** Before the wording's own explanation. */
export function causesOf({ problem, causes = NONE, lacked, acceptedBefore }: Judged): Phrase[] {
  const known = [...(acceptedBefore ? [acceptedBefore] : NONE), ...causes];
  if (lacked === undefined || problem === brokenShading) return known;
  const { coordinates = '', lackedBy, usersVersion } = lacked.facts;
  if (lacked.entry.resolved?.isWithheld)
    return [...known, ['It would come with another dependency, but the library excludes it.']];
  if (usersVersion === undefined) return [...known, ...originOf(declaredOf(lacked))];
  const affected = lackedBy ? [[`Only consumers who build with ${lackedBy} are affected.`]] : [];
  return [...known, phrase`The library is compiled against ${coordinates}.`, ...affected];
}

const ONLY_INTERNAL: Phrase = ['Only internal, marked or shaded classes need it, so it is likely no mistake.'];

/** After it. */
export function effectsOf({ excuse, wording, needs }: Judged): Phrase[] {
  if (excuse === 'internal') return [ONLY_INTERNAL];
  return wording.saysWho ? [] : whoElseBreaks(decisive(needs));
}

function overloadFix(needs: readonly TracedNeed[]): Fix[] {
  const overloads = needs.flatMap(({ trace }) => (trace?.call ? [trace] : []));
  const declarations = new Set(overloads.map(({ declaration }) => declaration?.text()));
  // Renaming is worth a word only if it spares all but those who call the overloads themselves.
  if (overloads.length === 0 || !needs.every(({ trace }) => declarations.has(trace?.declaration?.text()))) return [];
  if (overloads.every(({ declaration }) => declaration?.member?.name === '<init>'))
    return [
      {
        text: [
          'To spare the callers of the other constructors, put this one behind a factory method with another name.',
        ],
      },
    ];
  if (overloads.some(({ call }) => call?.isNameFixed))
    return [
      {
        text: [
          'The overload overrides a method or is inherited, so it keeps its name. You can rename the method that consumers call.',
        ],
      },
    ];
  return [{ text: ['To spare the callers of the other methods, give the overload another name.'] }];
}

/** The settings that would take all that needs these dependencies out of the API. */
export function clearingFixes(findings: readonly Judged[], { hints }: Setting): Fix[] {
  return [...groupBy(findings, ({ clearedBy }) => clearedBy?.value).values()].flatMap((same) => {
    if (same[0]?.clearedBy === undefined) return [];
    const { key, value } = same[0].clearedBy;
    const what = key === 'exclude' ? phrase`the package ${value}` : phrase`what is marked ${value}`;
    return {
      text: phrase`Only ${what} needs ${listing(same.map(shortNameOf))}. If that is not API, ${hints.setting(key, [value])}`,
    };
  });
}

export function clauseFixes(findings: readonly Judged[]): Fix[] {
  const lines = findings.flatMap(({ clause }) => (clause ? `+ ${clause}` : []));
  return lines.length === 0 ? [] : [{ text: ['In module-info.java, write:'], lines }];
}

/** `failing` has the coordinates of the dependencies that fail. */
export function declarationFixes(
  { lacked, wording: { change }, needs }: Judged,
  failing: ReadonlySet<string>,
  setting: Setting,
): Fix[] {
  if (lacked === undefined || change === undefined) return [];
  if (change === 'version') return [versionFix(declaredOf(lacked), setting)];
  const { comesWith = '' } = lacked.facts;
  const withBringer = phrase`Give consumers ${comesWith} first, which may bring this dependency along.`;
  const declaration = failing.has(comesWith)
    ? { text: withBringer }
    : declarationFix(change, declaredOf(lacked), setting);
  return [declaration, ...overloadFix(decisive(needs))];
}
