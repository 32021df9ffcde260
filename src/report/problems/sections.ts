// Findings as sections. Each has the problem, the places, the example and the fix, in that order.

import { type Finding, fails, type Judged, nameOf } from '../../checks/finding.js';
import { spilling } from '../../checks/lacking-problem.js';
import { decisive, type TracedNeed } from '../../needs/need.js';
import { byRelevance } from '../../needs/relevance.js';
import { affectedKinds, toolOf } from '../../operations/overview.js';
import { optional } from '../../problems/optional.js';
import { listing, type Phrase, phrase } from '../../problems/phrase.js';
import type { Facts } from '../../problems/problem.js';
import { groupBy, NONE } from '../../support/collections.js';
import { sourceName } from '../../support/names.js';
import type { Account } from '../account.js';
import type { ProblemSection, Setting } from '../outline.js';
import { type Concern, concernsOf } from './concerns.js';
import { sharedFix } from './declarations.js';
import { askIfIntended, clearingFixes, fixesOf, otherwise } from './fixes.js';
import { differing, oneForEachPlace, placeOf } from './places.js';
import { causesOf, effectsOf, shortNameOf } from './remarks.js';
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

function affectedBy(found: Finding): Account['affects'] {
  const [kinds, tool] = [affectedKinds(found), toolOf(found)];
  const tools = tool ? [tool] : (['Maven', 'Gradle'] as const);
  return [...kinds, ...(kinds.some((kind) => kind !== 'module-path') ? tools : NONE)];
}

function accountOf(concern: Concern, setting: Setting): Account {
  const { lead: found, below, tier, users } = concern;
  const { headline, explanation, brief } = found.wording;
  const [facts, needs] = [factsOf(found), decisive(found.needs)];
  const telling: readonly TracedNeed[] = tier === 'spills' ? spilling(needs) : NONE;
  const find = fails(found) || found.excuse ? found.findExample : undefined;
  const ofTelling = find?.(telling);
  const example = ofTelling ?? find?.(found.needs);
  const shown = differing(needs, fails(found) ? PLACES_SHOWN : 1, ofTelling?.need ?? telling[0] ?? example?.need);
  const all = oneForEachPlace(found.needs);
  const of = Math.max(setting.apiClasses ?? 0, users.size);
  const ofFixes = fixesOf(concern, facts, setting);
  const ownAccount = (lead: Judged): Account => ({
    ...accountOf({ lead, below: [], tier, users: new Set() }, setting),
    fixes: ofFixes.fixes,
    edits: [],
  });
  return {
    subject: found.subject,
    problem: found.problem.name,
    level: fails(found) ? 'error' : 'warning',
    tier,
    affects: [found, ...below].flatMap(affectedBy),
    name: shortNameOf(found),
    reach: users.size === 0 ? undefined : { classes: users.size, of },
    owner: ownersOf(byRelevance(telling.length > 0 ? telling : needs).slice(0, 1)),
    headline: headline(facts),
    brief: brief?.(facts) ?? headline(facts),
    acceptedBefore: found.acceptedBefore,
    explanation: [...causesOf(found), ...(explanation ? [explanation(facts)] : NONE), ...effectsOf(found)],
    places: shown.map(placeOf),
    morePlaces: all.length - shown.length,
    allPlaces: all.map(placeOf),
    example: example && { language: example.language, snippet: example.snippet },
    ...ofFixes,
    below: below.map(ownAccount),
  };
}

/** What many findings of one wording share. */
function togetherOf(concerns: readonly Concern[], setting: Setting): Pick<Account, 'explanation' | 'fixes'> {
  const { lead, tier } = concerns[0] as Concern;
  const { explanation, change, fix } = lead.wording;
  const [facts, findings] = [factsOf(lead), concerns.map((concern) => concern.lead)];
  const isOptional = lead.excusable?.declared === 'optional' && tier !== 'rest';
  const changes = change === undefined || change === 'version' ? NONE : [sharedFix(change, setting)];
  const own = fix ? [{ text: fix(facts) }] : NONE;
  const ask = askIfIntended(setting.hints.acceptOnly('NAME'), setting);
  const fixes = isOptional ? [ask, ...own, ...changes.map(otherwise)] : [...changes, ...own];
  return {
    explanation: explanation && lead.problem !== optional ? [explanation(facts)] : NONE,
    fixes: [...fixes, ...clearingFixes(findings, setting)],
  };
}

function sectionsOfWording(concerns: readonly Concern[], setting: Setting): ProblemSection[] {
  const { many } = (concerns[0] as Concern).lead.wording;
  const accounts = concerns.map((concern) => accountOf(concern, setting));
  const { problem, level } = accounts[0] as Account;
  const common = { kind: 'problem', problem, level, file: setting.file } as const;
  const areMistakes = concerns.every(({ lead, tier }) => tier === 'mistake' && lead.lacked?.intent === 'mistake');
  if (many === undefined || concerns.length <= (areMistakes ? FEW_MISTAKES : FEW))
    return accounts.map((account) => ({ ...common, heading: account.headline, accounts: [account] }));
  return [{ ...common, heading: many(concerns.length), accounts, together: togetherOf(concerns, setting) }];
}

/** A file that is out of date is told with its changes, and not here. */
export function findingSections(findings: readonly Judged[], setting: Setting): ProblemSection[] {
  const concerns = concernsOf(findings.filter(({ about }) => about !== 'file'));
  const groups = [...groupBy(concerns, ({ lead, tier }) => lead.level + tier).values()];
  const alike = groups.flatMap((group) => [...groupBy(group, ({ lead }) => lead.wording).values()]);
  return alike.flatMap((same) => sectionsOfWording(same, setting));
}

/** The short names of what these findings are about, the most urgent first. */
export function shortNamesIn(findings: readonly Judged[]): string[] {
  return [...new Set(concernsOf(findings).map(({ lead }) => shortNameOf(lead)))];
}

/** Why a module fails, to follow `NAME fails: `. Undefined if it passes. */
export function verdictOn(findings: readonly Judged[]): Phrase | undefined {
  const failures = concernsOf(findings.filter(fails)).map(({ lead }) => lead);
  const verdict = failures[0]?.wording.verdict;
  const names = failures.filter(({ wording }) => wording.verdict === verdict).map(shortNameOf);
  return verdict?.(listing([...new Set(names)], 2));
}
