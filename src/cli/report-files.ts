// The page and the SARIF file that a build keeps of a check that fails.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Phrase, phrase, type Report } from '../report/outline.js';
import { at, ForeignCheckError } from '../support/errors.js';
import { render } from './output.js';
import { warn } from './terminal.js';

const FORMATS = ['html', 'sarif'] as const;

/** Returns the file's URL, which a terminal makes a link. */
export async function writeReport(report: Report, format: (typeof FORMATS)[number], path: string): Promise<string> {
  const text = await render(report, format);
  at(`cannot write ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  });
  return pathToFileURL(path).href;
}

export function pageLink(url: string): Phrase {
  return phrase`The whole report, with every declaration: ${url}`;
}

/** Returns the sentence that links to the page, if there is one. A file that cannot be written does not hide the result. */
export async function keepReport(report: Report, ok: boolean, stem: string | undefined): Promise<Phrase | undefined> {
  if (stem === undefined) return undefined;
  try {
    for (const format of FORMATS)
      at(`cannot delete ${stem}.${format}`, () => rmSync(`${stem}.${format}`, { force: true }));
    if (ok) return undefined;
    await writeReport(report, 'sarif', `${stem}.sarif`);
    return pageLink(await writeReport(report, 'html', `${stem}.html`));
  } catch (error) {
    if (!(error instanceof ForeignCheckError)) throw error;
    warn(error.message);
    return undefined;
  }
}

/** Adds the link to the page. Without one, a report that leaves declarations out says how else to see them. */
export function withWayToMore(report: Report, link: Phrase | undefined, otherwise: Phrase): Report {
  const way = link ?? (report.sections.some(({ isCut }) => isCut) ? otherwise : undefined);
  return { ...report, wayToMore: way };
}
