import type { Given } from '../project/options/types.js';
import { repositoryPaths } from '../project/repository.js';
import type { FromRoot } from '../report/formats/alerts.js';
import { renderText } from '../report/formats/text.js';
import type { Report } from '../report/outline.js';
import { VERSION } from '../support/version.js';
import { print, stdoutColors } from './terminal.js';

export const EXIT = { ok: 0, changed: 1, error: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

type Format = NonNullable<Given['format']>;

const fromRoot = (): FromRoot => repositoryPaths(process.env.GITHUB_WORKSPACE);

function forReaders(report: Report): Report {
  return {
    ...report,
    closing: [...(report.wayToMore ? [report.wayToMore] : []), ...(report.closing ?? []), ...(report.verdict ?? [])],
  };
}

const RENDERERS: Readonly<Record<Format, (report: Report) => Promise<string>>> = {
  text: async (report) =>
    renderText(forReaders({ ...report, sections: report.terminal ?? report.sections }), await stdoutColors()),
  json: async (report) => (await import('../report/formats/json.js')).renderJson(report),
  sarif: async (report) => (await import('../report/formats/sarif.js')).renderSarif(report, VERSION, fromRoot()),
  github: async (report) => (await import('../report/formats/github.js')).renderGithub(report, fromRoot()),
  markdown: async (report) => (await import('../report/formats/markdown.js')).renderMarkdown(forReaders(report)),
  html: async (report) => (await import('../report/page/page.js')).renderPage(report, VERSION),
};

export function render(report: Report, format: Format): Promise<string> {
  return RENDERERS[format](report);
}

export async function printReport(report: Report, format: Format = 'text'): Promise<void> {
  print(await render(report, format));
}
