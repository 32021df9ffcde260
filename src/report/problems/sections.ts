// Findings as sections. Each has the problem, the places, the example and the fix, in that order.
import { type Finding, fails, isOfClasses, type Judged, nameOf } from '../../checks/finding.js';
import { decisive } from '../../needs/need.js';
import { byRelevance, rankOf } from '../../needs/relevance.js';
import { optional } from '../../problems/optional.js';
import { joined, listing, type Phrase, phrase } from '../../problems/phrase.js';
import type { Facts } from '../../problems/problem.js';
import { groupBy, NONE } from '../../support/collections.js';
import { sourceName } from '../../support/names.js';
import type { Account, Fix, ProblemSection, Setting } from '../outline.js';
import { sharedFix } from './declarations.js';
import { differing, placeKeyOf, placeOf } from './places.js';
import { causesOf, clauseFixes, clearingFixes, declarationFixes, effectsOf, shortNameOf } from './remarks.js';
import { ownersOf } from './who-breaks.js';

const PLACES_SHOWN = 3;
/** Up to this many findings of one wording are told in full. */
const FEW = 2;
const FEW_MISTAKES = 6;

function factsOf(found: Finding): Facts {
  const needs = decisive(found.needs);
  const classes = listing([...new Set(byRelevance(needs).map((need) => sourceName(need.class)))], 2);
  return { name: phrase`${nameOf(found)}`, detail: phrase`${found.detail ?? ''}`, owners: ownersOf(needs), classes };
}

function isMistake(found: Judged): boolean {
  return found.lacked?.intent === 'mistake' && fails(found);
}

/** The wording's own fix with those of the declaration. What may be intended says so first. */
function inOrder(found: Finding, facts: Facts, ofDeclaration: readonly Fix[]): Fix[] {
  const own = found.wording.fix ? [{ text: found.wording.fix(facts) }] : NONE;
  return found.problem === optional ? [...own, ...ofDeclaration] : [...ofDeclaration, ...own];
}

/** `failing` has the coordinates of the dependencies that fail. */
function accountOf(found: Judged, failing: ReadonlySet<string>, setting: Setting): Account {
  const { headline, explanation, brief } = found.wording;
  const [facts, needs] = [factsOf(found), decisive(found.needs)];
  const example = fails(found) || found.excuse ? found.findExample?.(found.needs) : undefined;
  const shown = differing(needs, fails(found) ? PLACES_SHOWN : 1, example?.need);
  const ofBuild = [...clauseFixes([found]), ...declarationFixes(found, failing, setting)];
  return {
    subject: found.subject,
    headline: headline(facts),
    brief: joined([brief?.(facts) ?? NONE, ...(found.acceptedBefore ? [found.acceptedBefore] : NONE)], ' '),
    explanation: [...causesOf(found), ...(explanation ? [explanation(facts)] : NONE), ...effectsOf(found)],
    places: shown.map(placeOf),
    morePlaces: new Set(needs.map(placeKeyOf)).size - shown.length,
    allPlaces: byRelevance(found.needs).map(placeOf),
    example: example && { language: example.language, snippet: example.snippet },
    fixes: [...inOrder(found, facts, ofBuild), ...clearingFixes([found], setting)],
  };
}

function sectionsOfWording(
  findings: readonly Judged[],
  failing: ReadonlySet<string>,
  setting: Setting,
): ProblemSection[] {
  const first = findings[0] as Judged;
  const { many, explanation, change } = first.wording;
  const level = fails(first) ? 'error' : 'warning';
  const common = { kind: 'problem', problem: first.problem.name, level, file: setting.file } as const;
  const accounts = findings.map((found) => accountOf(found, failing, setting));
  if (many === undefined || findings.length <= (findings.every(isMistake) ? FEW_MISTAKES : FEW))
    return accounts.map((account) => ({ ...common, heading: account.headline, accounts: [account] }));
  const facts = factsOf(first);
  const together = {
    explanation: explanation && first.problem !== optional ? [explanation(facts)] : NONE,
    fixes: [
      ...clauseFixes(findings),
      ...inOrder(first, facts, change && change !== 'version' ? [sharedFix(change, setting)] : NONE),
      ...clearingFixes(findings, setting),
    ],
  };
  return [{ ...common, heading: many(findings.length), accounts, together }];
}

/** What fails comes first. Within a level, what stops every consumer leads, and what may be intended comes last. */
function inOrderOfUrgency(findings: readonly Judged[]): Judged[] {
  const ranked = findings
    .filter(({ level }) => level !== 'accepted')
    .map((found) => ({
      found,
      order: (fails(found) ? 0 : 100) + (isMistake(found) ? 1 : (found.wording.order ?? 2)),
      rank: found.needs.reduce((least, need) => Math.min(least, rankOf(need)), 1000) * 2 + Number(isOfClasses(found)),
    }));
  return ranked.sort((a, b) => a.order - b.order || a.rank - b.rank).map(({ found }) => found);
}

/** A file that is out of date is told with its changes, and not here. */
export function findingSections(findings: readonly Judged[], setting: Setting): ProblemSection[] {
  const failing = new Set(findings.filter(fails).flatMap(({ lacked }) => lacked?.facts.coordinates ?? NONE));
  const byLevel = groupBy(inOrderOfUrgency(findings.filter(({ about }) => about !== 'file')), ({ level }) => level);
  const alike = [...byLevel.values()].flatMap((ofLevel) => [...groupBy(ofLevel, ({ wording }) => wording).values()]);
  return alike.flatMap((same) => sectionsOfWording(same, failing, setting));
}

/** The short names of what these findings are about, the most urgent first. */
export function shortNamesIn(findings: readonly Judged[]): string[] {
  return [...new Set(inOrderOfUrgency(findings).map(shortNameOf))];
}

/** Why a module fails, to follow `NAME fails: `. Undefined if it passes. */
export function verdictOn(findings: readonly Judged[]): Phrase | undefined {
  const failures = inOrderOfUrgency(findings.filter(fails));
  const verdict = failures[0]?.wording.verdict;
  return verdict?.(listing(shortNamesIn(failures.filter(({ wording }) => wording.verdict === verdict)), 2));
}
