// A report as separate findings, each with a place: what SARIF and GitHub's annotations are made of.
import { writeName } from '../../baseline/names.js';
import type { ProblemName } from '../../problems/all.js';
import { type Phrase, plainText } from '../../problems/phrase.js';
import { capitalize, printable } from '../../support/text.js';
import type { SourceLocation } from '../../surface/model/exposure.js';
import type { Account, Level, Place } from '../account.js';
import {
  cutDetails,
  type Item,
  type ListSection,
  moreDetails,
  type ProblemSection,
  type Report,
  type Section,
} from '../outline.js';
import { accountLines } from './text-lines.js';

export interface Alert {
  /** A `note` answers a question, and is no problem. */
  readonly rule: ProblemName | 'note';
  readonly level: Level;
  /** What it is about: a class, a dependency, a module or a file. */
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

function located(places: readonly Place[], otherwise: SourceLocation): Pick<Alert, 'location' | 'related'> {
  const all = places.flatMap(({ text, source }) => (source ? [{ description: plainText(text), source }] : []));
  const first = all.find(({ source }) => source.line !== undefined) ?? all[0];
  return {
    location: first?.source ?? otherwise,
    related: all.filter((other) => other !== first).slice(0, MAX_RELATED),
  };
}

function accountAlert(account: Account, { level: ofSection, file }: ProblemSection): Alert {
  const level = ofSection === 'error' ? account.level : ofSection;
  const lines = accountLines(account, Number.POSITIVE_INFINITY).filter(Boolean);
  const message = [`${opening(account.headline)}.`, ...lines.map((line) => line.slice(2))];
  return { rule: account.problem, level, subject: account.subject, message, ...located(account.allPlaces, { file }) };
}

function itemAlert(item: Item, section: ListSection, level: Level): Alert {
  const { shown, more } = cutDetails(item, section);
  const subject = item.title ? plainText(item.title) : `${writeName(item.name)} ${item.says}`;
  const statement = `${subject}${item.note ? ` (${plainText(item.note)})` : ''}.`;
  return {
    rule: item.problem ?? section.problem ?? 'note',
    level,
    subject: item.name,
    message: [
      section.isAboutItem ? plainText(section.heading) : statement,
      ...shown.map(printable),
      ...(more > 0 ? [`... ${plainText(moreDetails(more, item))}`] : []),
      ...(section.advice?.map(plainText) ?? []),
    ],
    ...located(item.places ?? [], { file: section.file ?? '', line: item.line }),
  };
}

function sectionAlerts(section: Section): Alert[] {
  if (section.kind === 'problem')
    return section.accounts.flatMap((one) => [one, ...one.below]).map((account) => accountAlert(account, section));
  if (section.kind === 'sentence' || section.level === undefined) return [];
  const { level, problem, file = '', items, heading, advice = [] } = section;
  if (items.length > 0) return items.map((item) => itemAlert(item, section, level));
  const message = [heading, ...advice].map(plainText);
  return [{ rule: problem ?? 'note', level, subject: file, message, location: { file }, related: [] }];
}

/** Turns a path from the current folder into one from the root of the repository. */
export type FromRoot = (file: string) => string;

export function alertsOf({ sections, closing = [] }: Report, fromRoot: FromRoot): Alert[] {
  const move = (source: SourceLocation): SourceLocation => ({ ...source, file: fromRoot(source.file) });
  return sections.flatMap(sectionAlerts).map(({ message, location, related, ...alert }) => ({
    ...alert,
    message: alert.level === 'error' ? [...message, ...closing.map(plainText)] : message,
    location: move(location),
    related: related.map(({ description, source }) => ({ description, source: move(source) })),
  }));
}
