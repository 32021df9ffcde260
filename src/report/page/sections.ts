// The sections of a report, with all that a terminal leaves out folded below them.
import { writeName } from '../../baseline/names.js';
import { count } from '../../support/text.js';
import { EXAMPLE_LEADS, locationText, plainText, snippetLines } from '../formats/text-lines.js';
import { type Account, cutDetails, type Fix, type Item, type Place, type Section } from '../outline.js';
import { MEANINGS } from '../problems/meanings.js';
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
  const all = [...new Set(allPlaces?.().map((place) => plainText(place.text) + whereOf(place)))];
  return html`
    ${places.length > 0 && html`<ul>${places.map((place) => html`<li>${inline(place.text)}${whereOf(place)}</li>`)}</ul>`}
    ${all.length > places.length && foldedLines(`All ${count(all.length, 'place')} that need it`, all)}`;
}

function partMarkup({ headline, inFull }: Account): Markup {
  return html`<details class="part"><summary>${inline(headline)}</summary>${inFull && accountMarkup(inFull)}</details>`;
}

function accountMarkup(account: Account): Markup {
  const { explanation, example, parts = [], fixes } = account;
  const code = example && preformatted(snippetLines(example.snippet, CODE_WIDTH), 'code');
  return html`
    ${explanation.length > 0 && html`<p>${explanation.map((sentence) => html`${inline(sentence)} `)}</p>`}
    ${placesMarkup(account)}
    ${parts.map(partMarkup)}
    ${example && html`<p class="lead">${EXAMPLE_LEADS[example.language]}</p>${code}`}
    ${fixes.length > 0 && html`<p class="lead">How to fix it</p>${fixes.map(fixMarkup)}`}`;
}

function titleOf({ mark, name, title, note }: Item): Markup {
  const subject = title ? inline(title) : html`<code>${writeName(name)}</code>`;
  return html`${mark && html`<b>${mark}</b> `}${subject}${note && html` (${inline(note)})`}`;
}

function detailsMarkup(item: Item, section: Section): Markup {
  const { shown, more } = cutDetails({ ...item, rest: '' }, section);
  return html`
    ${shown.length > 0 && html`<ul class="details">${shown.map((line) => html`<li>${line}</li>`)}</ul>`}
    ${more > 0 && foldedLines(`All ${count(item.details.length, 'declaration')}`, item.details)}`;
}

function itemLines({ mark, name, title, details }: Item): string[] {
  const subject = `${mark} ${title ? plainText(title) : writeName(name)}`.trim();
  return details.length === 0 ? [subject] : details.map((line) => `${subject}: ${line}`);
}

function itemsMarkup(section: Section): Markup {
  const { items = [], digest, isAboutItem } = section;
  if (isAboutItem) return html`${items.map((item) => detailsMarkup(item, section))}`;
  const shown = (digest ?? items).slice(0, ITEMS_SHOWN);
  const entries = shown.map((item) => html`<li>${titleOf(item)}${detailsMarkup(item, section)}</li>`);
  const isWhole = digest === undefined && shown.length === items.length;
  return html`
    ${shown.length > 0 && html`<ul>${entries}</ul>`}
    ${!isWhole && foldedLines(`All ${count(items.length, 'entry', 'entries')}`, items.flatMap(itemLines))}`;
}

export function isOneSentence({ account, items = [], block, advice = [], problem }: Section): boolean {
  return [account, block, problem].every((part) => part === undefined) && items.length + advice.length === 0;
}

export function sectionMarkup(section: Section): Markup {
  const { heading, level = 'note', problem, account, block, advice = [] } = section;
  if (isOneSentence(section)) return html`<p>${inline(heading)}</p>`;
  const named = level === 'note' ? undefined : problem;
  return html`<article class="${level}">
    ${named && html`<p class="tag">${level}: ${named}</p>`}
    <h3>${inline(heading)}</h3>
    ${account && accountMarkup(account)}
    ${itemsMarkup(section)}
    ${block && diffBlock(block.text.trimEnd().split('\n'))}
    ${advice.map((sentence) => html`<p>${inline(sentence)}</p>`)}
    ${named && html`<p class="meaning">${MEANINGS[named]}</p>`}
  </article>`;
}
