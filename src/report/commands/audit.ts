// What an audit says of one module.

import { fails, type Judged } from '../../checks/finding.js';
import { type Grade, type Grading, isExtra, type Obstacle } from '../../operations/audit.js';
import { affectedKinds } from '../../operations/overview.js';
import type { Verdict } from '../../operations/release.js';
import { joined, listing, type Phrase, phrase, plainText, prose, quoted } from '../../problems/phrase.js';
import type { AuditedRelease } from '../../project/builds/info.js';
import { type Hints, type ModulePart, type Section, sentence } from '../outline.js';
import { findingSections, shortNamesIn, verdictOn } from '../problems/sections.js';
import { speaksFor } from './baseline.js';
import { exposedSections, releaseSetting, toolsText } from './release.js';

/** All that is kept of a module once it is graded. */
export interface Audited extends ModulePart {
  readonly grade: Grade;
  /** What follows its name in its line. */
  readonly note: Phrase;
  /** What it shares with the other modules that are not judged for the same cause. */
  readonly obstacle?: Obstacle & { readonly isOwn: boolean };
  /** True if it could not be had. */
  readonly isAbsent: boolean;
  readonly withoutGradle?: string | undefined;
  /** Present if Maven's consumers cannot name the root of this multiplatform library. */
  readonly emptyRoot?: string | undefined;
  readonly data: object;
}

// biome-ignore format: a table
export const GRADES: Readonly<Record<Grade, NonNullable<ModulePart['verdict']> & { readonly one: string; readonly many: string }>> = {
  mistake: { tone: 'bad', label: 'Likely mistake', one: 'has a likely mistake', many: 'have a likely mistake' },
  'not-judged': { tone: 'unknown', label: 'Not judged', one: 'could not be judged', many: 'could not be judged' },
  optional: { tone: 'middling', label: 'Needs extras', one: 'needs extra dependencies for optional parts', many: 'need extra dependencies for optional parts' },
  fine: { tone: 'good', label: 'Fine', one: 'is fine', many: 'are fine' },
};

const NAME_REPOSITORY = phrase`If it is in another repository, such as Google's, name that with ${'-Drepository=URL'}.`;

// biome-ignore format: a table
export const OBSTACLES: Readonly<Record<Obstacle['cause'], { readonly says: string; readonly advice?: Phrase }>> = {
  'not-found': { says: 'is in no known repository', advice: NAME_REPOSITORY },
  unreachable: { says: 'could not be downloaded', advice: phrase`Run the goal again, online and with ${'-U'}. ${NAME_REPOSITORY}` },
  'no-classes': { says: 'has no classes, and names no module of its group that has any' },
  android: { says: 'is for Android, and Maven cannot resolve it' },
  unchecked: { says: 'was not checked in full' },
  unreadable: { says: 'cannot be read' },
};

function origins({ relocatedFrom, multiplatformRoot, isRootEmpty }: AuditedRelease): Phrase[] {
  const root = multiplatformRoot?.split(':')[1];
  const ofRoot =
    root &&
    (isRootEmpty ? phrase`Maven's consumers have to name this, and not ${root}` : phrase`JVM artifact of ${root}`);
  return [...(relocatedFrom ? [phrase`relocated from ${relocatedFrom}`] : []), ...(ofRoot ? [ofRoot] : [])];
}

/** What the grade is about, in few words. */
function notesOn(name: string, grade: Grade, verdict: Verdict): Phrase[] {
  const namesOf = (matters: (found: Judged) => boolean): Phrase =>
    listing(shortNamesIn(verdict.findings.filter(matters)), 1);
  const isOfItself = ({ needs, subject }: Judged): boolean => needs.length === 0 && [name, 'classes'].includes(subject);
  const ofItself = verdictOn(verdict.findings.filter(isOfItself));
  if (grade === 'mistake')
    return [ofItself ? prose(plainText(ofItself).replace(name, 'it').replace(/\.$/, '')) : namesOf(fails)];
  if (grade === 'optional') return [namesOf(isExtra)];
  if (verdict.result.summary.apiClasses === 0)
    return [[verdict.exportsNothing ? 'its module exports nothing' : 'no class counts as API']];
  const isUnread = verdict.findings.some((found) => affectedKinds(found).includes('module-path'));
  return isUnread ? [['module path: see the page']] : [];
}

function verdictSections(subject: Phrase, grade: Grade, verdict: Verdict, hints: Hints): Section[] {
  const setting = releaseSetting(verdict, hints);
  const why = verdictOn(verdict.findings);
  const heading = phrase`${subject} ${[GRADES[grade].one]}${why ? phrase`: ${why}` : ['.', speaksFor([verdict.result]), toolsText(verdict.result)]}`;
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
  const { name, relocatedFrom, multiplatformRoot, isRootEmpty } = release;
  const { grade } = grading;
  const subject = joined([phrase`${name}`, ...origins(release).map((origin) => phrase`(${origin})`)], ' ');
  const common = {
    name,
    grade,
    verdict: GRADES[grade],
    isAbsent: release.classes.length === 0,
    emptyRoot: isRootEmpty ? multiplatformRoot : undefined,
  };
  const facts = { name, grade, relocatedFrom, multiplatformRoot, isRootEmpty };
  if (grading.grade === 'not-judged') {
    const { obstacle } = grading;
    const why = obstacleNote(obstacle, name);
    const sections = [obstacleSection(subject, why, obstacle)];
    return {
      ...common,
      note: why,
      obstacle: { ...obstacle, isOwn: obstacle.subject === name },
      sections,
      warnings: release.warnings,
      data: { ...facts, obstacle },
    };
  }
  const { verdict } = grading;
  const warnings = [...release.warnings, ...verdict.result.warnings];
  return {
    ...common,
    note: joined([...notesOn(name, grade, verdict), ...origins({ ...release, multiplatformRoot: undefined })], '; '),
    sections: verdictSections(subject, grade, verdict, hints),
    overview: verdict.overview,
    withoutGradle: release.classes.length > 0 ? verdict.result.withoutGradle : undefined,
    warnings,
    data: { ...facts, ...verdict.result, warnings },
  };
}
