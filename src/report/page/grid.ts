// Who can use what: a row a module, and a column for each kind of consumer that was checked.
import type { Outlook } from '../../operations/overview.js';
import { CONSUMER_KINDS, type ConsumerKind } from '../../problems/problem.js';
import type { ModulePart } from '../outline.js';
import { filterBox, html, type Markup } from './markup.js';

type Verdict = NonNullable<ModulePart['verdict']>;

const FILTERED_FROM_ROWS = 12;
const COLUMNS: Readonly<Record<ConsumerKind, string>> = {
  java: 'Java',
  kotlin: 'Kotlin',
  scala: 'Scala',
  'module-path': 'Module path',
};
const OUTLOOKS: Readonly<Record<Outlook, Verdict>> = {
  works: { tone: 'good', label: 'Works' },
  extras: { tone: 'middling', label: 'Needs extras' },
  breaks: { tone: 'bad', label: 'Partly breaks' },
  unusable: { tone: 'bad', label: 'Unusable' },
};
const NOT_CHECKED: Verdict = { tone: 'unknown', label: 'Not checked' };
/** So that nothing is told by its colour alone. */
const SIGNS = { good: '\u2713', middling: '+', bad: '\u2717', unknown: '\u2013' } as const;

export function badge({ tone, label }: Verdict): Markup {
  return html`<span class="badge ${tone}"><span aria-hidden="true">${SIGNS[tone]}</span> ${label}</span>`;
}

export function anchorOf(index: number): string {
  return `module-${index + 1}`;
}

/** A line may break after each colon of coordinates. */
function breakable(name: string): Markup[] {
  return name.split(/(?<=:)/).map((part) => html`${part}<wbr>`);
}

/** Undefined if no module has a verdict or a checked consumer. */
export function gridMarkup(modules: readonly ModulePart[]): Markup | undefined {
  const kinds = CONSUMER_KINDS.filter((kind) => modules.some(({ overview }) => overview?.consumers[kind]));
  const hasVerdicts = modules.some(({ verdict }) => verdict !== undefined);
  if (kinds.length === 0 && !hasVerdicts) return undefined;
  const rows = modules.map(({ name, verdict = NOT_CHECKED, overview }, index) => {
    const outlooks = kinds.map((kind) => overview?.consumers[kind]);
    const cells = [...(hasVerdicts ? [verdict] : []), ...outlooks.map((one) => (one ? OUTLOOKS[one] : NOT_CHECKED))];
    return html`<tr>
      <th scope="row"><a href="#${anchorOf(index)}">${breakable(name)}</a></th>
      ${cells.map((cell) => html`<td>${badge(cell)}</td>`)}
    </tr>`;
  });
  const titles = ['Module', ...(hasVerdicts ? ['Verdict'] : []), ...kinds.map((kind) => COLUMNS[kind])];
  const legend = html`<p class="meaning">
    <b>Needs extras</b>: consumers of some classes have to add a dependency, or a <code>requires</code>, themselves.${' '}
    <b>Partly breaks</b>: some code of such a consumer does not compile, and that is likely not intended.</p>`;
  return html`<section aria-labelledby="grid">
    <h2 id="grid">${kinds.length > 0 ? 'Who can use what' : 'Modules'}</h2>
    ${modules.length >= FILTERED_FROM_ROWS && filterBox('Filter the modules')}
    <div class="scroll"><table>
      <thead><tr>${titles.map((title) => html`<th scope="col">${title}</th>`)}</tr></thead>
      <tbody>${rows}</tbody>
    </table></div>
    ${kinds.length > 0 && legend}
  </section>`;
}
