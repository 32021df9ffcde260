// A report as separate findings, each with a place: what SARIF and GitHub's annotations are made of.
import { writeName } from '../../baseline/names.js';
import type { Level } from '../../checks/finding.js';
import { capitalize, printable } from '../../support/text.js';
import type { SourceLocation } from '../../surface/model/exposure.js';
import {
  type Account,
  cutDetails,
  type Item,
  moreDetails,
  type Phrase,
  pageOf,
  type Report,
  type Rule,
  type Section,
} from '../outline.js';
import { RULES } from './rules.js';
import { accountLines, plainText } from './text-lines.js';

export interface Alert {
  readonly rule: Rule;
  readonly level: Level;
  /** What it is about: a class, or a baseline. */
  readonly subject: string;
  /** Lines of plain text. */
  readonly message: readonly string[];
  readonly location: SourceLocation;
  /** Further members behind it. */
  readonly related: readonly { readonly description: string; readonly source: SourceLocation }[];
}

const MAX_RELATED = 20;

/** A name keeps its spelling at the start of a sentence. */
function opening(words: Phrase): string {
  return words[0] === '' ? plainText(words) : capitalize(plainText(words));
}

function accountMessage(account: Account): string[] {
  const lines = accountLines(account, Number.POSITIVE_INFINITY).filter(Boolean);
  return [`${opening(account.headline)}.`, ...lines.map((line) => line.slice(2)), `More: ${pageOf(account.problem)}`];
}

function itemAlert(item: Item, section: Section, level: Level): Alert {
  const located = item.exposures.flatMap(({ description, source }) =>
    source ? [{ description: printable(description), source }] : [],
  );
  const first = located.find(({ source }) => source.line !== undefined) ?? located[0];
  const { shown, more } = cutDetails(item, section);
  const heading = plainText(section.heading);
  const subject = item.title ? plainText(item.title) : `${writeName(item.name)} ${RULES[item.rule].says}`;
  const statement = `${subject}${item.note ? ` (${plainText(item.note)})` : ''}.`;
  return {
    rule: item.rule,
    level,
    subject: item.name,
    message: item.accounts?.flatMap(accountMessage) ?? [
      section.isAboutItem ? heading : statement,
      ...shown.map(printable),
      ...(more > 0 ? [`... ${plainText(moreDetails(more, item))}`] : []),
      ...(section.rule === 'remark' ? [heading] : []),
      ...(section.advice?.map(plainText) ?? []),
    ],
    location: first?.source ?? { file: section.file, line: item.line },
    related: located.filter((other) => other !== first).slice(0, MAX_RELATED),
  };
}

/** Turns a path from the current folder into one from the root of the repository. */
export type FromRoot = (file: string) => string;

function rooted({ location, related, ...alert }: Alert, fromRoot: FromRoot): Alert {
  const move = (source: SourceLocation): SourceLocation => ({ ...source, file: fromRoot(source.file) });
  return {
    ...alert,
    location: move(location),
    related: related.map(({ description, source }) => ({ description, source: move(source) })),
  };
}

export function alertsOf(
  { sections, closing = [] }: Pick<Report, 'sections' | 'closing'>,
  fromRoot: FromRoot,
): Alert[] {
  const alerts = sections.flatMap((section): Alert[] => {
    const { level, rule, file, items = section.alerts?.() ?? [], heading, advice = [] } = section;
    if (level === undefined) return [];
    if (items.length > 0 || rule === undefined) return items.map((item) => itemAlert(item, section, level));
    return [
      { rule, level, subject: file, message: [heading, ...advice].map(plainText), location: { file }, related: [] },
    ];
  });
  const closed = (alert: Alert): Alert =>
    alert.level === 'error' ? { ...alert, message: [...alert.message, ...closing.map(plainText)] } : alert;
  return alerts.map((alert) => rooted(closed(alert), fromRoot));
}
