// Findings as sections. Each has the problem, the places, the example and the fix, in that order.
import { type Finding, ofKind } from '../../checks/all.js';
import type { Level } from '../../checks/finding.js';
import type { Example } from '../../examples/find.js';
import { byRelevance, rankOf } from '../../needs/relevance.js';
import { groupBy, NONE } from '../../support/collections.js';
import { sourceName } from '../../support/names.js';
import {
  type Account,
  type Fix,
  type Item,
  listing,
  type Phrase,
  phrase,
  type Section,
  type Setting,
} from '../outline.js';
import { byLevelOfClass, type Case, casesOf, decisive } from './cases.js';
import { CATALOGUE, type Facts, type Template, type TemplateName } from './catalogue.js';
import { sharedFix } from './declarations.js';
import { declarationOf, differing, placeOf } from './places.js';
import { acceptedBefore, CHANGES, causesOf, clearingFix, effectsOf, fixesOf } from './remarks.js';
import { ownersOf } from './who-breaks.js';

const PLACES_SHOWN = 3;
/** Up to this many cases of one template are told in full. */
const FEW = 2;
const FEW_MISTAKES = 6;

const templateOf = ({ template }: Case): Template => CATALOGUE[template];

function factsOf({ name, needs, detail = '' }: Case): Facts {
  const relevant = decisive(needs);
  const classes = listing([...new Set(byRelevance(relevant).map((need) => sourceName(need.class)))], 2);
  return { name, owners: ownersOf(relevant), classes, detail: phrase`${detail}` };
}

function exampleOf({ finding, needs }: Case): Example | undefined {
  const breaksSomeone = finding.level === 'error' || finding.excuse !== undefined;
  return finding.kind === 'lacking-dependency' && breaksSomeone ? finding.findExample(needs) : undefined;
}

function isMistake({ finding }: Case): boolean {
  return finding.kind === 'lacking-dependency' && finding.intent === 'mistake' && finding.level === 'error';
}

function clearingFixes(cases: readonly Case[], setting: Setting): Fix[] {
  const cleared = cases.flatMap(({ finding, shortName }) =>
    finding.kind === 'lacking-dependency' && finding.clearedBy ? [{ shortName, clearing: finding.clearedBy }] : [],
  );
  return [...groupBy(cleared, ({ clearing }) => clearing.value).values()].flatMap(([first, ...others]) =>
    first ? clearingFix(first.clearing, listing([first, ...others].map(({ shortName }) => shortName)), setting) : [],
  );
}

/** The template's own fix with those of the declaration. What may be intended says so first. */
function inOrder(one: Case, ofDeclaration: readonly Fix[]): Fix[] {
  const text = templateOf(one).fix?.(factsOf(one));
  const own = text ? [{ text }] : NONE;
  return one.template === 'optional' ? [...own, ...ofDeclaration] : [...ofDeclaration, ...own];
}

function fullAccount(one: Case, setting: Setting): Account {
  const { problem, headline, explanation } = templateOf(one);
  const [facts, example, needs] = [factsOf(one), exampleOf(one), decisive(one.needs)];
  const shown = differing(needs, one.finding.level === 'error' ? PLACES_SHOWN : 1, example?.need);
  return {
    problem,
    headline: headline(facts),
    explanation: [...causesOf(one), ...(explanation ? [explanation(facts)] : NONE), ...effectsOf(one)],
    places: shown.map(placeOf),
    morePlaces: new Set(needs.map(declarationOf)).size - shown.length,
    allPlaces: () => byRelevance(one.needs).map(placeOf),
    example,
    fixes: [...inOrder(one, fixesOf(one, setting)), ...clearingFixes([one], setting)],
  };
}

function briefAccount(one: Case, setting: Setting): Account {
  const sentence = templateOf(one).brief?.(factsOf(one)) ?? [];
  const headline = [sentence, ...acceptedBefore(one)].flatMap((words, index) => (index > 0 ? [' ', ...words] : words));
  const full = fullAccount(one, setting);
  return {
    ...full,
    headline,
    explanation: [],
    places: [],
    morePlaces: full.morePlaces + full.places.length,
    fixes: [],
    inFull: full,
  };
}

function sharedFixes(cases: readonly Case[], setting: Setting): Fix[] {
  const first = cases[0] as Case;
  const change = CHANGES[first.template];
  const clauses = cases.flatMap(({ finding }) =>
    finding.kind === 'unread-module' && finding.clause ? `+ ${finding.clause}` : [],
  );
  return [
    ...(clauses.length > 0 ? [{ text: ['In module-info.java, write:'], lines: clauses }] : NONE),
    ...inOrder(first, change ? [sharedFix(change, setting)] : NONE),
    ...clearingFixes(cases, setting),
  ];
}

/** For the formats that point at sources, which have an alert for each finding. */
function itemOf(found: Finding, setting: Setting): Item {
  const accounts = casesOf([found], setting).map((one) => fullAccount(one, setting));
  const rule = found.kind === 'missing-supertype' ? 'missing-class' : found.kind;
  const exposures = casesOf([found], setting).flatMap(({ needs }) => byRelevance(needs));
  const name = found.kind === 'unlisted-module' ? found.module.name : found.subject;
  return { mark: '!', name, rule, details: [], exposures, accounts };
}

function sectionsOfTemplate(cases: readonly Case[], setting: Setting): Section[] {
  const first = cases[0] as Case;
  const { problem, many, explanation } = templateOf(first);
  const common = { problem, level: first.finding.level, file: setting.file };
  if (many === undefined || cases.length <= (cases.every(isMistake) ? FEW_MISTAKES : FEW)) {
    return cases.map((one) => {
      const account = fullAccount(one, setting);
      return { ...common, heading: account.headline, account, isCut: account.morePlaces > 0 };
    });
  }
  const shared = explanation && first.template !== 'optional' ? [explanation(factsOf(first))] : [];
  const account = {
    problem,
    headline: many(cases.length),
    explanation: shared,
    places: [],
    morePlaces: 0,
    fixes: sharedFixes(cases, setting),
  };
  const parts = cases.map((one) => briefAccount(one, setting));
  return [
    {
      ...common,
      heading: account.headline,
      account: { ...account, parts },
      isCut: parts.some(({ morePlaces }) => morePlaces > 0),
    },
  ];
}

/** What stops every consumer comes first, then the likely mistakes, and what may be intended last. */
function urgencyOf(one: Case): number {
  const late: Partial<Record<TemplateName, number>> = {
    optional: 3,
    notInPom: 4,
    notTransitive: 5,
    notTransitiveAndLacking: 6,
  };
  if (one.finding.kind === 'unresolved-dependency') return 0;
  return isMistake(one) ? 1 : (late[one.template] ?? 2);
}

function orderedCases(all: readonly Finding[], level: Level, setting: Setting): Case[] {
  const failing = ofKind(all, 'lacking-dependency').filter((found) => found.level === 'error');
  const reported = new Set(failing.flatMap(({ dependency }) => dependency.coordinates ?? NONE));
  const findings = byLevelOfClass(all, setting).filter((found) => found.level === level);
  const ranked = casesOf(findings, setting, reported).map((one) => ({
    one,
    rank: one.needs.reduce((least, need) => Math.min(least, rankOf(need)), 1000),
  }));
  return ranked.sort((a, b) => urgencyOf(a.one) - urgencyOf(b.one) || a.rank - b.rank).map(({ one }) => one);
}

export function findingSections(findings: readonly Finding[], setting: Setting): Section[] {
  return (['error', 'warning'] as const).flatMap((level) => {
    const ofLevel = findings.filter((found) => found.level === level && found.kind !== 'stale-baseline');
    const byTemplate = groupBy(orderedCases(findings, level, setting), ({ template }) => template);
    const [first, ...others] = [...byTemplate.values()].flatMap((cases) => sectionsOfTemplate(cases, setting));
    return first ? [{ ...first, alerts: () => ofLevel.map((found) => itemOf(found, setting)) }, ...others] : [];
  });
}

/** The short names of what these findings are about, the most urgent first. */
export function namesIn(findings: readonly Finding[], setting: Setting): string[] {
  const cases = (['error', 'warning'] as const).flatMap((level) => orderedCases(findings, level, setting));
  return [...new Set(cases.map(({ shortName }) => shortName))];
}

/** Why a module fails, to follow `NAME fails: `. Undefined if only a baseline is out of date. */
export function verdictOn(findings: readonly Finding[], setting: Setting): Phrase | undefined {
  const cases = orderedCases(findings, 'error', setting);
  const [first] = cases;
  if (first === undefined) return undefined;
  const { verdict } = templateOf(first);
  const names = cases.filter((one) => templateOf(one).verdict === verdict).map(({ shortName }) => shortName);
  return verdict(listing([...new Set(names)], 2));
}
