// What to do about a finding. Nothing here may take a class from a consumer, or ship what was meant to be optional.

import { dependencyKey } from '../../checks/dependency-name.js';
import type { Judged } from '../../checks/finding.js';
import { decisive, type TracedNeed } from '../../needs/need.js';
import { toolOf } from '../../operations/overview.js';
import { brokenShading } from '../../problems/broken-shading.js';
import { listing, pasted, phrase } from '../../problems/phrase.js';
import type { Facts } from '../../problems/problem.js';
import { groupBy } from '../../support/collections.js';
import { projectPathOf } from '../../support/names.js';
import type { Account, Fix } from '../account.js';
import type { Setting } from '../outline.js';
import { type Concern, declarationBehind } from './concerns.js';
import { declarationFix, versionFix } from './declarations.js';
import { declaredOf } from './declared.js';
import { clauseFixes } from './edits.js';
import { shortNameOf } from './remarks.js';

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

/** What `accept --only` takes for it. */
function acceptedNameOf({ lead }: Concern): string {
  const name = declarationBehind(lead)?.resolved?.coordinates;
  return name === undefined ? lead.subject : (projectPathOf(name) ?? dependencyKey({ coordinates: name }));
}

/** `command` accepts it. A release has no file for that. */
export function askIfIntended(command: string, { isRelease }: Setting): Fix {
  const question = 'Is this intended? Then document what consumers have to add';
  return { text: isRelease ? [`${question}.`] : phrase`${[question]}, and run: ${pasted(command)}` };
}

/** The fix as the second choice. */
export function otherwise(fix: Fix): Fix {
  const [first, ...rest] = fix.text;
  const start = String(first).replace(/^./, (letter) => letter.toLowerCase());
  return { ...fix, text: [`If every consumer should get it instead, ${start}`, ...rest] };
}

/** Of the build's dependencies. */
function declarationFixes({ lead, below }: Concern, setting: Setting): Fix[] {
  const all = [lead, ...below];
  const changes = all.flatMap(({ wording }) => wording.change ?? []);
  const entry =
    declarationBehind(lead) ?? below.map(declarationBehind).find(Boolean) ?? lead.lacked?.entry ?? lead.entry;
  const change = changes.includes('give') ? 'give' : changes[0];
  if (entry === undefined || change === undefined) return [];
  if (change === 'version') return [versionFix(declaredOf(entry), setting)];
  const brought = all.flatMap(({ lacked }) => (lacked && lacked.entry !== entry && lacked.entry.resolved) || []);
  const raised = brought.flatMap(({ declaration, coordinates }) => (declaration?.isRaised && coordinates) || []);
  const own = declarationFix(change, { ...declaredOf(entry), raised }, setting);
  const platform = entry.resolved?.declaration?.platform;
  if (platform === undefined || change === 'withdraw') return [own];
  // Without the platform, consumers would get the dependency and no version for it.
  const { aliases, ...declared } = platform;
  return [
    own,
    declarationFix('give', { ...declared, direct: true, isPlatform: true, declaration: { aliases } }, setting),
  ];
}

/** Of module-info.java. A module may be required transitively only together with the change that gives it to consumers. */
function clauseFixesOf({ lead, below }: Concern, isGiven: boolean, setting: Setting): Fix[] {
  const clauses = [lead, ...below].flatMap(({ subject, clause, laterClause }) => {
    const line = clause ?? (isGiven ? laterClause : undefined);
    return line === undefined ? [] : [[subject, line] as const];
  });
  return clauseFixes(clauses, setting);
}

/** Whoever audits a release is often its consumer, and cannot wait for the next one. */
function consumerFixes(concern: Concern, { isRelease }: Setting): Fix[] {
  const { lead } = concern;
  const coordinates = lead.remedy ?? declarationBehind(lead)?.resolved?.coordinates ?? lead.lacked?.facts.coordinates;
  if (!isRelease || coordinates === undefined || lead.problem === brokenShading) return [];
  const [group, artifact, version] = coordinates.split(':');
  const lines = [
    ...(toolOf(lead) === 'Maven' ? [] : [`+ implementation("${coordinates}")`]),
    ...(toolOf(lead) === 'Gradle'
      ? []
      : [
          `+ <dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`,
        ]),
  ];
  return [{ text: ['A consumer can add this to its own build today:'], lines }];
}

/** In the order in which a maintainer should weigh them, with the edits if those are all that it takes. */
export function fixesOf(concern: Concern, facts: Facts, setting: Setting): Pick<Account, 'fixes' | 'at' | 'edits'> {
  const { lead, tier } = concern;
  const declarations = declarationFixes(concern, setting);
  const changes = [...declarations, ...clauseFixesOf(concern, tier === 'mistake' && declarations.length > 0, setting)];
  const own = lead.wording.fix ? [{ text: lead.wording.fix(facts) }] : [];
  const renaming = lead.lacked && lead.wording.change ? overloadFix(decisive(lead.needs)) : [];
  const clearing = clearingFixes([lead], setting);
  const at = changes[0]?.at;
  if (lead.excusable?.declared === 'optional' && tier !== 'rest') {
    const ask = askIfIntended(setting.hints.acceptOnly(acceptedNameOf(concern)), setting);
    return {
      fixes: [...clearing, ...renaming, ask, ...own, ...changes.map(otherwise), ...consumerFixes(concern, setting)],
      at,
      edits: [],
    };
  }
  // With a dependency that is declared optional, the maintainer has a choice to make.
  if (tier === 'mistake' && lead.lacked?.intent === 'optional' && own.length > 0)
    return { fixes: [...own, ...changes.map(otherwise), ...consumerFixes(concern, setting)], at, edits: [] };
  const isClear = tier === 'mistake' && lead.lacked?.intent !== 'optional' && changes.every(({ edit }) => edit);
  const edits = isClear ? changes.flatMap(({ edit }) => edit ?? []) : [];
  return { fixes: [...clearing, ...changes, ...renaming, ...own, ...consumerFixes(concern, setting)], at, edits };
}
