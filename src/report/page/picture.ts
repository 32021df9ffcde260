// Which own packages expose which dependencies, as two columns with lines between them.

import type { Target } from '../../operations/overview.js';
import { groupBy } from '../../support/collections.js';
import { count } from '../../support/text.js';
import { html, type Markup, preformatted } from './markup.js';

const MAX_ROWS = 16;
const MAX_LABEL = 46;
const ROW = 24;
const WIDTH = 960;
const [LEFT, RIGHT] = [350, 600];

/** One name, or several for which there is no room. */
interface Row<Of> {
  readonly label: string;
  readonly members: readonly Of[];
}

function classesIn(targets: readonly Target[]): number {
  return targets.flatMap(({ packages }) => packages).reduce((sum, [, classes]) => sum + classes, 0);
}

/** Those beyond the `room` share the last row. */
function rowsOf<Of>(all: readonly Of[], room: number, nameOf: (one: Of) => string, rest: string): Row<Of>[] {
  const own = all.length > room ? all.slice(0, room - 1) : all;
  const others = all.slice(own.length);
  const last = others.length > 0 ? [{ label: `and ${others.length} ${rest}`, members: others }] : [];
  return [...own.map((one) => ({ label: nameOf(one), members: [one] })), ...last];
}

/** No row mixes two kinds, and every mistake has its own. */
function targetRows(targets: readonly Target[]): Row<Target>[] {
  const ofKind = (kind: Target['kind']): Target[] => targets.filter((target) => target.kind === kind);
  const nameOf = ({ name }: Target): string => name;
  const [mistakes, lacking, others] = [ofKind('mistake'), ofKind('lacking'), ofKind('other')];
  const room = Math.max(MAX_ROWS - mistakes.length, 4);
  const ofOthers = rowsOf(others, Math.max(room - lacking.length, Math.floor(room / 2)), nameOf, 'more');
  return [
    ...rowsOf(mistakes, mistakes.length, nameOf, ''),
    ...rowsOf(lacking, room - ofOthers.length, nameOf, 'more that consumers do not get'),
    ...ofOthers,
  ];
}

function label(text: string, x: number, y: number, anchor: 'start' | 'end'): Markup {
  const shown = text.length > MAX_LABEL ? `\u2026${text.slice(1 - MAX_LABEL)}` : text;
  return html`<text x="${x}" y="${y + 4}" text-anchor="${anchor}"><title>${text}</title>${shown}</text>`;
}

function line(from: number, to: number, classes: number): Markup {
  const middle = (LEFT + RIGHT) / 2;
  const width = Math.min(6, 1 + Math.log2(classes) / 1.5).toFixed(1);
  return html`<path stroke-width="${width}" d="M${LEFT} ${from}C${middle} ${from} ${middle} ${to} ${RIGHT} ${to}"/>`;
}

/** All that the picture says of a dependency, and its declarations. A phone shows only this. */
function targetMarkup(target: Target): Markup {
  const { name, kind, packages, declarations } = target;
  const amount = `${count(classesIn([target]), 'class')} in ${count(packages.length, 'package')}`;
  const lines = [...packages.map(([own, classes]) => `${own}: ${count(classes, 'class')}`).sort(), ...declarations];
  return html`<details class="part">
    <summary><code>${name}</code>${kind !== 'other' && ', which consumers do not get'}: ${amount}</summary>
    ${preformatted(lines, 'lines')}
  </details>`;
}

export function pictureMarkup(all: readonly Target[]): Markup | undefined {
  if (all.length === 0) return undefined;
  const targets = targetRows(all.toSorted((a, b) => classesIn([b]) - classesIn([a])));
  const ordered = targets.flatMap(({ members }) => members);
  // The packages of the first dependencies come first.
  const names = ordered.flatMap(({ packages }) => packages.toSorted(([, a], [, b]) => b - a).map(([name]) => name));
  const packages = rowsOf([...new Set(names)], MAX_ROWS, (name) => name, 'more');
  const rowOf = new Map(packages.flatMap(({ members }, row) => members.map((name) => [name, row])));
  const height = Math.max(packages.length, targets.length) * ROW;
  const yOf = ({ length }: readonly object[], row: number): number => Math.round((height / length) * (row + 0.5));
  const drawn = targets.map(({ label: text, members }, row) => {
    const byRow = groupBy(
      members.flatMap((target) => target.packages),
      ([name]) => rowOf.get(name) ?? 0,
    );
    const lines = [...byRow].map(([from, same]) =>
      line(
        yOf(packages, from),
        yOf(targets, row),
        same.reduce((sum, [, classes]) => sum + classes, 0),
      ),
    );
    return html`<g class="${members[0]?.kind}">${lines}${label(text, RIGHT + 8, yOf(targets, row), 'start')}</g>`;
  });
  const has = (kind: Target['kind']): boolean => all.some((target) => target.kind === kind);
  return html`<article class="note">
    <h3>Which packages expose which dependencies</h3>
    <figure><svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="The list below, as a picture">
      ${packages.map(({ label: text }, row) => label(text, LEFT - 8, yOf(packages, row), 'end'))}
      ${drawn}
    </svg><figcaption class="meaning">A thicker line stands for more classes.
      ${has('mistake') && ' A line of long dashes leads to a dependency that consumers lack by mistake.'}
      ${has('lacking') && ' A dotted line leads to a dependency that some consumers have to add themselves.'}
    </figcaption></figure>
    ${ordered.map(targetMarkup)}
  </article>`;
}
