// Who can use what: a row a module, and a column for each kind of consumer that was checked.

import type { ConsumerTool } from '../../input/classpath.js';
import type { Outlook } from '../../operations/overview.js';
import { CONSUMER_KINDS, type ConsumerKind } from '../../problems/problem.js';
import { anchorOf } from '../account.js';
import type { ModulePart } from '../outline.js';
import { accountsIn } from '../outline.js';
import { html, type Markup } from './markup.js';

type Verdict = NonNullable<ModulePart['verdict']>;

type Column = ConsumerKind | ConsumerTool;

const COLUMNS: Readonly<Record<Column, string>> = {
  Maven: 'With Maven',
  Gradle: 'With Gradle',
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
  'no-api': { tone: 'unknown', label: 'No API' },
};
const NOT_CHECKED: Verdict = { tone: 'unknown', label: 'Not checked' };
/** So that nothing is told by its colour alone. */
const SIGNS = { good: '\u2713', middling: '+', bad: '\u2717', unknown: '\u2013' } as const;

export function badge({ tone, label }: Verdict): Markup {
  return html`<span class="badge ${tone}"><span aria-hidden="true">${SIGNS[tone]}</span> ${label}</span>`;
}

/** It leads to the first finding behind it, or else to the module. */
function cellMarkup({ name, sections }: ModulePart, title: string, verdict: Verdict, kind?: Column): Markup {
  const account = accountsIn(sections).find(({ affects }) => kind === undefined || affects.includes(kind));
  const isLinked = verdict.tone === 'bad' || verdict.tone === 'middling';
  const content = isLinked ? html`<a href="#${anchorOf(name, account)}">${badge(verdict)}</a>` : badge(verdict);
  return html`<td data-title="${title}">${content}</td>`;
}

/** A line may break after each colon of coordinates. */
function breakable(name: string): Markup[] {
  return name.split(/(?<=:)/).map((part) => html`${part}<wbr>`);
}

/** Undefined if no module has a verdict or a checked consumer. */
export function gridMarkup(modules: readonly ModulePart[]): Markup | undefined {
  const tools = modules.some(({ overview }) => overview?.tools.Maven) ? (['Maven', 'Gradle'] as const) : [];
  const kinds = [
    ...tools,
    ...CONSUMER_KINDS.filter((kind) => modules.some(({ overview }) => overview?.consumers[kind])),
  ];
  const hasVerdicts = modules.some(({ verdict }) => verdict !== undefined);
  if (kinds.length === 0 && !hasVerdicts) return undefined;
  const rows = modules.map((module) => {
    const { name, verdict = NOT_CHECKED, overview } = module;
    const cells = kinds.map((kind) => {
      const outlook = { ...overview?.tools, ...overview?.consumers }[kind];
      return cellMarkup(module, COLUMNS[kind], outlook ? OUTLOOKS[outlook] : NOT_CHECKED, kind);
    });
    return html`<tr>
      <th scope="row"><a href="#${anchorOf(name)}">${breakable(name)}</a></th>
      ${hasVerdicts && cellMarkup(module, 'Verdict', verdict)}${cells}
    </tr>`;
  });
  const titles = ['Module', ...(hasVerdicts ? ['Verdict'] : []), ...kinds.map((kind) => COLUMNS[kind])];
  const legend = html`<p class="meaning">
    <b>Needs extras</b>: consumers of some classes have to add a dependency, or a <code>requires</code>, themselves.${' '}
    <b>Partly breaks</b>: some code of such a consumer does not compile, and that is likely not intended.</p>`;
  return html`<section aria-labelledby="grid">
    <h2 id="grid">${kinds.length > 0 ? 'Who can use what' : 'Modules'}</h2>
    <table>
      <thead><tr>${titles.map((title) => html`<th scope="col">${title}</th>`)}</tr></thead>
      <tbody>${rows}</tbody>
    </table>
    ${kinds.length > 0 && legend}
  </section>`;
}
