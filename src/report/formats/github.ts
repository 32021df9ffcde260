// Workflow commands of GitHub Actions, which become annotations on a pull request.

import { groupBy } from '../../support/collections.js';
import { count, printable } from '../../support/text.js';
import type { Level } from '../account.js';
import type { Report } from '../outline.js';
import { alertsOf, type FromRoot } from './alerts.js';

const COMMANDS: Readonly<Record<Level, string>> = { error: 'error', warning: 'warning', note: 'notice' };
/** Of the annotations of one step. */
const SHOWN_PER_LEVEL = 10;

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return printable(text).replace(/[%:,]/g, encodeURIComponent);
}

/** Says how many there are, where GitHub would drop some without a word. */
function leads(levels: readonly Level[]): string[] {
  return [...groupBy(levels, (level) => level)]
    .filter(([, { length }]) => length > SHOWN_PER_LEVEL)
    .map(
      ([level, { length }]) =>
        `::${COMMANDS[level]} title=foreign-check::${count(length, COMMANDS[level])} in all. GitHub annotates only the first ${SHOWN_PER_LEVEL - 1}; the log of this step has them all.\n`,
    );
}

export function renderGithub(report: Report, fromRoot: FromRoot): string {
  const alerts = alertsOf(report, fromRoot);
  const annotations = alerts.map(({ rule, level, message, location: { file, line } }) => {
    const place = `file=${escapeProperty(file)}${line === undefined ? '' : `,line=${line}`}`;
    const more = report.help === 'command' && rule !== 'note' ? [`More: foreign-check help ${rule}`] : [];
    return `::${COMMANDS[level]} ${place},title=${escapeProperty(`foreign-check: ${rule}`)}::${escapeData([...message, ...more].join('\n'))}\n`;
  });
  const errors = report.errors.map((error) => `::error title=foreign-check::${escapeData(printable(error))}\n`);
  const levels = [...errors.map((): Level => 'error'), ...alerts.map(({ level }) => level)];
  return [...leads(levels), ...errors, ...annotations].join('');
}
