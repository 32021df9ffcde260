// The sections of a report, with all that a terminal leaves out folded below them.
import { writeName } from '../../baseline/names.js';
import { PROBLEMS } from '../../problems/all.js';
import { type Phrase, plainText } from '../../problems/phrase.js';
import { count } from '../../support/text.js';
import { type Account, anchorOf, briefOf, type Fix, leadOf, type Place } from '../account.js';
import { EXAMPLE_LEADS, locationText, snippetLines } from '../formats/text-lines.js';
import { cutDetails, type Item, type ListSection, labelOf, type ProblemSection, type Section } from '../outline.js';
import { pageOf } from '../pages.js';
import { foldedLines, html, inline, type Markup, preformatted } from './markup.js';

const ITEMS_SHOWN = 30;
const CODE_WIDTH = 100;

function diffBlock(lines: readonly string[]): Markup {
  const marked = lines.map((line) => {
    if (line.startsWith('+')) return html`<ins>${line}</ins>`;
    return line.startsWith('-') ? html`<del>${line}</del>` : line;
  });
  return preformatted(marked, 'code');
}

function whereOf({ source }: Place): string {
  return source === undefined ? '' : ` (${locationText(source)})`;
}

function fixMarkup({ text, lines }: Fix): Markup {
  return html`<p>${inline(text)}</p>${lines && diffBlock(lines)}`;
}

function placesMarkup({ places, allPlaces }: Account): Markup {
  const all = allPlaces.map((place) => plainText(place.text) + whereOf(place));
  return html`
    ${places.length > 0 && html`<ul>${places.map((place) => html`<li>${inline(place.text)}${whereOf(place)}</li>`)}</ul>`}
    ${all.length > places.length && foldedLines(`All ${count(all.length, 'declaration')} that need it`, all)}`;
}

function framed({ explanation, fixes }: Pick<Account, 'explanation' | 'fixes'>, middle: Markup): Markup {
  return html`
    ${explanation.length > 0 && html`<p>${explanation.map((words) => html`${inline(words)} `)}</p>`}
    ${middle}
    ${fixes.length > 0 && html`<p class="lead">How to fix it</p>${fixes.map(fixMarkup)}`}`;
}

function accountMarkup(account: Account, module: string): Markup {
  const { example, below } = account;
  const code = example && preformatted(snippetLines(example.snippet, CODE_WIDTH), 'code');
  const ofBelow = below.map((other) => partMarkup({ ...other, fixes: [] }, module, other.headline));
  return framed(
    { ...account, explanation: leadOf(account) },
    html`${placesMarkup(account)}${example && html`<p class="lead">${EXAMPLE_LEADS[example.language]}</p>${code}`}${ofBelow}`,
  );
}

function partMarkup(account: Account, module: string, summary: Phrase): Markup {
  return html`<details class="part" id="${anchorOf(module, account)}">
    <summary>${inline(summary)}</summary>${accountMarkup(account, module)}
  </details>`;
}

function problemMarkup({ accounts, together }: ProblemSection, module: string): Markup {
  if (together === undefined) return html`${accounts.map((account) => accountMarkup(account, module))}`;
  return framed(together, html`${accounts.map((account) => partMarkup(account, module, briefOf(account)))}`);
}

function titleOf({ mark, name, title, note, link }: Item): Markup {
  const words = title ? inline(title) : html`<code>${writeName(name)}</code>`;
  const subject = link ? html`<a href="#${link}">${words}</a>` : words;
  return html`${mark && html`<b>${mark}</b> `}${subject}${note && html` (${inline(note)})`}`;
}

function detailsMarkup(item: Item, section: ListSection): Markup {
  const { shown, more } = cutDetails({ ...item, rest: '' }, section);
  return html`
    ${shown.length > 0 && html`<ul class="details">${shown.map((line) => html`<li>${line}</li>`)}</ul>`}
    ${more > 0 && foldedLines(`All ${count(item.details.length, 'declaration')}`, item.details)}`;
}

function itemLines({ mark, name, title, details }: Item): string[] {
  const subject = `${mark} ${title ? plainText(title) : writeName(name)}`.trim();
  return details.length === 0 ? [subject] : details.map((line) => `${subject}: ${line}`);
}

function itemsMarkup(section: ListSection): Markup {
  const { items, digest, isAboutItem } = section;
  if (isAboutItem) return html`${items.map((item) => detailsMarkup(item, section))}`;
  // A folded line could be no link.
  const shown = items.some(({ link }) => link) ? items : (digest ?? items).slice(0, ITEMS_SHOWN);
  const entries = shown.map((item) => html`<li>${titleOf(item)}${detailsMarkup(item, section)}</li>`);
  const isWhole = digest === undefined && shown.length === items.length;
  return html`
    ${shown.length > 0 && html`<ul class="items">${entries}</ul>`}
    ${!isWhole && foldedLines(`All ${count(items.length, 'entry', 'entries')}`, items.flatMap(itemLines))}`;
}

export function isOneSentence(section: Section): boolean {
  if (section.kind === 'problem' || labelOf(section) || section.advice?.length) return false;
  return section.kind === 'sentence' || section.items.length === 0;
}

function bodyMarkup(section: Section, module: string): Markup {
  if (section.kind === 'problem') return problemMarkup(section, module);
  const advice = section.advice?.map((words) => html`<p>${inline(words)}</p>`);
  if (section.kind === 'sentence') return html`${advice}`;
  return html`${itemsMarkup(section)}${section.diff && diffBlock(section.diff.trimEnd().split('\n'))}${advice}`;
}

export function sectionMarkup(section: Section, module: string): Markup {
  if (isOneSentence(section)) return html`<p>${inline(section.heading)}</p>`;
  const label = labelOf(section);
  const account = section.kind === 'problem' && !section.together ? section.accounts[0] : undefined;
  return html`<article class="${label?.level ?? 'note'}"${account && html` id="${anchorOf(module, account)}" tabindex="-1"`}>
    ${label && html`<p class="tag">${label.level}: <a href="#${label.problem}">${label.problem}</a></p>`}
    <h3>${inline(section.heading)}</h3>
    ${bodyMarkup(section, module)}
  </article>`;
}

/** The page of each problem that these sections name. */
export function problemPagesMarkup(sections: readonly Section[]): Markup | undefined {
  const problems = PROBLEMS.filter(({ name }) => sections.some((section) => labelOf(section)?.problem === name));
  const pages = problems.map(
    ({ name, meaning }) => html`<details class="help" id="${name}">
      <summary><code>${name}</code> ${meaning}</summary>
      <article>${{ html: pageOf(name).html }}</article>
    </details>`,
  );
  return pages.length === 0 ? undefined : html`<section><h2>What the problems mean</h2>${pages}</section>`;
}
