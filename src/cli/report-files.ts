// The page and the SARIF file that a build keeps of a report that names a problem.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Phrase, pasted, phrase } from '../problems/phrase.js';
import { countOfWarnings } from '../report/compact.js';
import { accountsIn, labelOf, type Report, type Section } from '../report/outline.js';
import { at, ForeignCheckError } from '../support/errors.js';
import { render } from './output.js';
import { warn } from './terminal.js';

/** Returns the file's URL, which a terminal makes a link. */
export async function writeReport(report: Report, format: 'html' | 'sarif', path: string): Promise<string> {
  const text = await render(report, format);
  at(`cannot write ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  });
  return pathToFileURL(path).href;
}

export function withPage(report: Report, page: string): Report {
  return { ...report, help: { page }, wayToMore: phrase`The whole report, with every declaration: ${pasted(page)}` };
}

function isCut(section: Section): boolean {
  if (section.kind !== 'problem') return false;
  return section.accounts.some(({ morePlaces, places }) => morePlaces + (section.together ? places.length : 0) > 0);
}

/** A report that leaves declarations out says how else to see them. */
export function withWayToMore(report: Report, way: Phrase): Report {
  return report.sections.some(isCut) ? { ...report, wayToMore: way } : report;
}

/** Beside a failure, a terminal needs only the number of the warnings that the page has. */
function withWarningsCounted(report: Report): Report {
  const { sections } = report;
  const warnings = sections.filter((section) => section.kind === 'problem' && section.level === 'warning');
  if (warnings.length === 0 || !sections.some((section) => labelOf(section)?.level === 'error')) return report;
  const counted = countOfWarnings(accountsIn(warnings).length);
  return { ...report, terminal: [...sections.filter((section) => !warnings.includes(section)), counted] };
}

/** Links the report to its page, if it gets one. A file that cannot be written does not hide the result. */
export async function keepReport(report: Report, stem: string | undefined): Promise<Report> {
  if (stem === undefined) return report;
  try {
    if (!report.sections.some(labelOf)) return report;
    await writeReport(report, 'sarif', `${stem}.sarif`);
    return withPage(withWarningsCounted(report), await writeReport(report, 'html', `${stem}.html`));
  } catch (error) {
    if (!(error instanceof ForeignCheckError)) throw error;
    warn(error.message);
    return report;
  }
}
