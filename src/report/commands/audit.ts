// An audit: a line for each module, and then the mistakes in full.

import { fails, type Judged } from '../../checks/finding.js';
import { type Grade, type Grading, isExtra, type Obstacle } from '../../operations/audit.js';
import { affectedKinds } from '../../operations/overview.js';
import type { Verdict } from '../../operations/release.js';
import { joined, listing, type Phrase, phrase, quoted } from '../../problems/phrase.js';
import type { Audit, AuditedRelease } from '../../project/builds/info.js';
import { capitalize, count } from '../../support/text.js';
import { type Hints, type Item, labelOf, type ModulePart, type Report, type Section, sentence } from '../outline.js';
import { findingSections, shortNamesIn, verdictOn } from '../problems/sections.js';
import { speaksFor } from './baseline.js';
import { exposedSections, releaseSetting } from './release.js';

/** All that is kept of a module once it is graded. */
export interface Audited extends ModulePart {
  readonly grade: Grade;
  /** What follows its name in its line. */
  readonly note: Phrase;
  readonly data: object;
}

// biome-ignore format: a table
export const GRADES: Readonly<Record<Grade, NonNullable<ModulePart['verdict']> & { readonly one: string; readonly many: string }>> = {
  mistake: { tone: 'bad', label: 'Likely mistake', one: 'has a likely mistake', many: 'have a likely mistake' },
  'not-judged': { tone: 'unknown', label: 'Not judged', one: 'could not be judged', many: 'could not be judged' },
  optional: { tone: 'middling', label: 'Needs extras', one: 'needs extra dependencies for optional parts', many: 'need extra dependencies for optional parts' },
  fine: { tone: 'good', label: 'Fine', one: 'is fine', many: 'are fine' },
};
const ORDER = Object.keys(GRADES) as Grade[];
const LABEL_WIDTH = 16;

const NAME_REPOSITORY = phrase`If it is in another repository, such as Google's, name that with ${'-Drepository=URL'}.`;

// biome-ignore format: a table
const OBSTACLES: Readonly<Record<Obstacle['cause'], { readonly says: string; readonly advice?: Phrase }>> = {
  'not-found': { says: 'is in no known repository', advice: NAME_REPOSITORY },
  unreachable: { says: 'could not be downloaded', advice: phrase`Run the goal again, online and with ${'-U'}. ${NAME_REPOSITORY}` },
  'no-classes': { says: 'has no classes, and names no module of its group that has any' },
  unchecked: { says: 'was not checked in full' },
  unreadable: { says: 'cannot be read' },
};

function origins({ relocatedFrom, multiplatformRoot }: AuditedRelease): Phrase[] {
  return [
    ...(relocatedFrom ? [phrase`relocated from ${relocatedFrom}`] : []),
    ...(multiplatformRoot ? [phrase`JVM artifact of ${multiplatformRoot.split(':')[1] ?? ''}`] : []),
  ];
}

/** What the grade is about, in few words. */
function notesOn(grade: Grade, verdict: Verdict): Phrase[] {
  const namesOf = (matters: (found: Judged) => boolean): Phrase =>
    listing(shortNamesIn(verdict.findings.filter(matters)), 1);
  if (grade === 'mistake') return [namesOf(fails)];
  if (grade === 'optional') return [namesOf(isExtra)];
  if (verdict.result.summary.apiClasses === 0) return [['no class counts as API']];
  const isUnread = verdict.findings.some((found) => affectedKinds(found).includes('module-path'));
  return isUnread ? [['module path: see the page']] : [];
}

function verdictSections(subject: Phrase, grade: Grade, verdict: Verdict, hints: Hints): Section[] {
  const setting = releaseSetting(verdict, hints);
  const why = verdictOn(verdict.findings);
  const heading = phrase`${subject} ${[GRADES[grade].one]}${why ? phrase`: ${why}` : ['.', speaksFor([verdict.result])]}`;
  return [sentence(heading), ...findingSections(verdict.findings, setting), ...exposedSections(verdict)];
}

function obstacleNote({ cause, subject }: Obstacle, name: string): Phrase {
  return phrase`${subject === name ? ['it'] : phrase`its dependency ${subject}`} ${[OBSTACLES[cause].says]}`;
}

function obstacleSection(subject: Phrase, note: Phrase, { cause, message }: Obstacle): Section {
  const { advice } = OBSTACLES[cause];
  return sentence(phrase`${subject} could not be judged: ${note}.`, {
    advice: [...quoted(message), ...(advice ? [advice] : [])],
  });
}

export function auditedOf(release: AuditedRelease, grading: Grading, hints: Hints): Audited {
  const { name, relocatedFrom, multiplatformRoot } = release;
  const { grade } = grading;
  const subject = joined([phrase`${name}`, ...origins(release).map((origin) => phrase`(${origin})`)], ' ');
  const common = { name, grade, verdict: GRADES[grade] };
  const facts = { name, grade, relocatedFrom, multiplatformRoot };
  if (grading.grade === 'not-judged') {
    const { obstacle } = grading;
    const why = obstacleNote(obstacle, name);
    const sections = [obstacleSection(subject, why, obstacle)];
    return { ...common, note: why, sections, warnings: release.warnings, data: { ...facts, obstacle } };
  }
  const { verdict } = grading;
  const warnings = [...release.warnings, ...verdict.result.warnings];
  return {
    ...common,
    note: joined([...notesOn(grade, verdict), ...origins(release)], '; '),
    sections: verdictSections(subject, grade, verdict, hints),
    overview: verdict.overview,
    warnings,
    data: { ...facts, ...verdict.result, warnings },
  };
}

function tallyOf(modules: readonly Audited[]): string {
  const parts = ORDER.flatMap((grade) => {
    const { length } = modules.filter((module) => module.grade === grade);
    return length === 0 ? [] : [`${length} ${GRADES[grade][length === 1 ? 'one' : 'many']}`];
  });
  if (parts.length === 1) return `${parts[0]?.replace(/^\d+/, count(modules.length, 'module'))}.`;
  return `of ${count(modules.length, 'module')}, ${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}.`;
}

function lineOf({ name, grade, note }: Audited): Item {
  const label = GRADES[grade].label.toLowerCase().padEnd(LABEL_WIDTH);
  const title = phrase`${[label]}${name}`;
  return { mark: '', name, title, ...(note.length > 0 && { note }), details: [] };
}

/** The warnings of a module, and what it exposes, are on the page. */
function sectionsInText({ grade, sections }: Audited): readonly Section[] {
  if (grade === 'not-judged') return sections;
  return grade === 'mistake'
    ? sections.filter((section, index) => index === 0 || labelOf(section)?.level === 'error')
    : [];
}

export function auditReport({ asked, withoutClasses, page }: Audit, all: readonly Audited[], ok: boolean): Report {
  const modules = all.toSorted((a, b) => ORDER.indexOf(a.grade) - ORDER.indexOf(b.grade));
  const tally = tallyOf(modules);
  const lines: Section = { kind: 'list', heading: [capitalize(tally)], items: modules.map(lineOf) };
  const ofModules = [lines, ...modules.flatMap(sectionsInText)].map((section) => ({ ...section, isOfModule: true }));
  const passedOver = sentence(phrase`Left out for having no classes: ${listing(withoutClasses, 2)}.`);
  return {
    title: asked.length > 1 ? lines.heading : phrase`${asked[0] ?? ''}: ${[tally]}`,
    modules,
    sections: withoutClasses.length > 0 ? [...ofModules, passedOver] : ofModules,
    errors: [],
    data: { command: 'audit', ok, page, modules: modules.map(({ data }) => data), withoutClasses },
  };
}
