// Which own packages expose which dependencies, as two columns with lines between them.
import type { Link } from '../../operations/overview.js';
import { groupBy } from '../../support/collections.js';
import { count } from '../../support/text.js';
import { foldedLines, html, type Markup } from './markup.js';

const MAX_ROWS = 16;
const MAX_LABEL = 46;
const ROW = 24;
const WIDTH = 960;
const [LEFT, RIGHT] = [350, 600];

interface Column {
  readonly labels: readonly string[];
  rowOf(name: string): number;
}

function classesIn(links: readonly Link[]): number {
  return links.reduce((sum, { classCount }) => sum + classCount, 0);
}

function isLacking(links: readonly Link[]): boolean {
  return links.some((link) => link.isLacking);
}

/** What consumers lack comes first, then what has the most classes. Those for which there is no room share the last row. */
function columnOf(links: readonly Link[], nameOf: (link: Link) => string): Column {
  const names = [...groupBy(links, nameOf)]
    .sort(([, a], [, b]) => Number(isLacking(b)) - Number(isLacking(a)) || classesIn(b) - classesIn(a))
    .map(([name]) => name);
  const own = names.length > MAX_ROWS ? names.slice(0, MAX_ROWS - 1) : names;
  const labels = own.length < names.length ? [...own, `and ${names.length - own.length} more`] : own;
  return { labels, rowOf: (name) => (own.includes(name) ? own.indexOf(name) : own.length) };
}

function label(text: string, x: number, y: number, anchor: 'start' | 'end'): Markup {
  const shown = text.length > MAX_LABEL ? `\u2026${text.slice(1 - MAX_LABEL)}` : text;
  return html`<text x="${x}" y="${y + 4}" text-anchor="${anchor}"><title>${text}</title>${shown}</text>`;
}

function line(from: number, to: number, links: readonly Link[]): Markup {
  const middle = (LEFT + RIGHT) / 2;
  const width = Math.min(6, 1 + Math.log2(classesIn(links)) / 1.5).toFixed(1);
  return html`<path stroke-width="${width}" d="M${LEFT} ${from}C${middle} ${from} ${middle} ${to} ${RIGHT} ${to}"/>`;
}

const packageNameOf = ({ ownPackage }: Link): string => ownPackage || '(default package)';

function sentenceOf(link: Link): string {
  const lack = link.isLacking ? ', which consumers do not get' : '';
  return `${packageNameOf(link)} has ${count(link.classCount, 'class')} with ${link.target}${lack}`;
}

export function pictureMarkup(links: readonly Link[]): Markup | undefined {
  if (links.length === 0) return undefined;
  const packages = columnOf(links, packageNameOf);
  const targets = columnOf(links, ({ target }) => target);
  const height = Math.max(packages.labels.length, targets.labels.length) * ROW;
  const yOf = ({ labels }: Column, row: number): number => Math.round((height / labels.length) * (row + 0.5));
  const groups = [...groupBy(links, ({ target }) => targets.rowOf(target))].sort(([a], [b]) => a - b);
  const drawn = groups.map(([row, ofTarget]) => {
    const y = yOf(targets, row);
    const byPackage = [...groupBy(ofTarget, (link) => packages.rowOf(packageNameOf(link)))];
    return html`<g class="${isLacking(ofTarget) ? 'lacking' : 'given'}" tabindex="0">
      ${byPackage.map(([from, same]) => line(yOf(packages, from), y, same))}
      ${label(targets.labels[row] ?? '', RIGHT + 8, y, 'start')}
    </g>`;
  });
  return html`<article class="note">
    <h3>Which packages expose which dependencies</h3>
    <div class="scroll"><svg viewBox="0 0 ${WIDTH} ${height}" role="group" aria-label="Packages and their dependencies">
      ${packages.labels.map((text, row) => label(text, LEFT - 8, yOf(packages, row), 'end'))}
      ${drawn}
    </svg></div>
    <p class="meaning">A thicker line stands for more classes.
      ${isLacking(links) && ' A dashed line leads to a dependency that consumers do not get.'}</p>
    ${foldedLines('The same as a list', links.map(sentenceOf).sort())}
  </article>`;
}
