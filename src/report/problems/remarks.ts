// What is said of one case beside the sentences of its template.
import type { Lacking } from '../../checks/lacking.js';
import type { TracedNeed } from '../../needs/need.js';
import { NONE } from '../../support/collections.js';
import { count } from '../../support/text.js';
import { type Fix, type Phrase, phrase, type Setting } from '../outline.js';
import { type Case, decisive } from './cases.js';
import type { TemplateName } from './catalogue.js';
import { type Change, type Declared, declarationFix, originOf, versionFix } from './declarations.js';
import { whoElseBreaks } from './who-breaks.js';

/** The templates whose problem another declaration mends. */
export const CHANGES: Readonly<Partial<Record<TemplateName, Change>>> = {
  exposed: 'give',
  exposedSupertype: 'give',
  kotlinLibrary: 'give',
  optional: 'give',
  overload: 'give',
  loaded: 'give',
  inherited: 'give',
  requiredModule: 'give',
  notForGradle: 'give',
  typeAnnotation: 'annotations',
  annotation: 'annotations',
};

/** Their templates say who is affected. */
const WITHOUT_WHO: readonly TemplateName[] = [
  'annotation',
  'missingAnnotation',
  'denied',
  'notAllowed',
  'hiddenType',
  'notTransitive',
  'notTransitiveAndLacking',
];

function declaredOf({ dependency, entry }: Lacking): Declared {
  return { ...dependency, declaration: entry?.resolved?.declaration };
}

export function acceptedBefore({ finding }: Case): Phrase[] {
  if (finding.kind !== 'lacking-dependency' || finding.before === undefined) return [];
  const { asOptional, classCount } = finding.before;
  if (asOptional) return [['It was accepted while it was optional, and it is no longer optional.']];
  const extent = classCount === 0 ? 'single members' : count(classCount, 'class');
  return [[`It was accepted for ${extent}. Only the places that are new are shown.`]];
}

function ofUnresolved({ finding }: Case): Phrase[] {
  if (finding.kind !== 'unresolved-dependency') return [];
  const { onlyFor, message } = finding.fault;
  const who = onlyFor ? `Consumers who build with ${onlyFor}` : 'Consumers';
  const quoted = message?.split('\n').map((line): Phrase => [{ code: line, isProse: true }]);
  return [...(quoted ?? NONE), [`${who} fail before they compile, so what they get has not been checked.`]];
}

/** Before the template's own explanation. */
export function causesOf(one: Case): Phrase[] {
  const { finding, template } = one;
  if (finding.kind !== 'lacking-dependency' || template === 'staleMetadata') return ofUnresolved(one);
  const { coordinates, lackedBy } = finding.dependency;
  if (template !== 'olderVersion') return [...acceptedBefore(one), ...originOf(finding.dependency)];
  const affected = lackedBy ? [[`Only consumers who build with ${lackedBy} are affected.`]] : [];
  return [phrase`The library is compiled against ${coordinates ?? ''}.`, ...affected];
}

const ONLY_INTERNAL: Phrase = ['Only internal, marked or shaded classes need it, so it is likely no mistake.'];

/** After it. */
export function effectsOf({ finding, template, needs }: Case): Phrase[] {
  if (finding.excuse === 'internal') return [ONLY_INTERNAL];
  return WITHOUT_WHO.includes(template) ? [] : whoElseBreaks(decisive(needs));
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

/** `subject` is what the setting would clear. */
export function clearingFix(
  { key, value }: NonNullable<Lacking['clearedBy']>,
  subject: Phrase,
  { hints }: Setting,
): Fix {
  const what = key === 'exclude' ? phrase`the package ${value}` : phrase`what is marked ${value}`;
  return { text: phrase`Only ${what} needs ${subject}. If that is not API, ${hints.setting(key, [value])}` };
}

/** Before the template's own fix. */
export function fixesOf({ finding, template, needs, comesWithReported }: Case, setting: Setting): Fix[] {
  if (finding.kind === 'unread-module' && finding.clause)
    return [{ text: ['In module-info.java, write:'], lines: [`+ ${finding.clause}`] }];
  if (finding.kind !== 'lacking-dependency' || finding.entry === undefined) return [];
  if (template === 'olderVersion') return [versionFix(declaredOf(finding), setting)];
  const change = CHANGES[template];
  if (change === undefined) return [];
  const withBringer = phrase`Give consumers ${finding.dependency.comesWith ?? ''} first, which may bring this dependency along.`;
  const declaration = comesWithReported ? { text: withBringer } : declarationFix(change, declaredOf(finding), setting);
  return [declaration, ...overloadFix(decisive(needs))];
}
