// A report as one HTML file, which loads nothing else.
import { createHash } from 'node:crypto';
import { type Phrase, plainText } from '../../problems/phrase.js';
import { count } from '../../support/text.js';
import { anchorOf } from '../account.js';
import type { ModulePart, Report, Section } from '../outline.js';
import { SCRIPT, STYLE } from './assets.js';
import { badge, gridMarkup } from './grid.js';
import { foldedLines, html, inline, type Markup } from './markup.js';
import { pictureMarkup } from './picture.js';
import { isOneSentence, problemPagesMarkup, sectionMarkup } from './sections.js';

/** Beyond this many, even a module that fails starts folded. */
const MAX_OPEN_MODULES = 10;

/** The browser runs our own script and style, and nothing else. */
function securityPolicy(): string {
  const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}`;
}

function tallyOf(modules: readonly ModulePart[]): Phrase {
  const failing = modules.filter(({ verdict }) => verdict?.tone === 'bad').length;
  const all = count(modules.length, 'module');
  return [failing === 0 ? all : `${failing} of ${all} ${failing === 1 ? 'fails' : 'fail'}.`];
}

function titleOf({ title, modules = [], sections }: Report): Phrase {
  return title ?? (modules.length > 1 ? tallyOf(modules) : (sections[0]?.heading ?? []));
}

function warningsMarkup(warnings: readonly string[]): Markup | false {
  return warnings.length > 0 && foldedLines(count(warnings.length, 'warning'), warnings);
}

function moduleMarkup(
  { name, sections, overview, warnings }: ModulePart,
  isShown: (section: Section) => boolean,
): Markup {
  const { accepted = [], targets = [] } = overview ?? {};
  return html`
    ${sections.filter(isShown).map((section) => sectionMarkup(section, name))}
    ${accepted.length > 0 && foldedLines(count(accepted.length, 'accepted finding'), accepted)}
    ${pictureMarkup(targets)}
    ${warningsMarkup(warnings)}`;
}

function modulesMarkup(modules: readonly ModulePart[], isShown: (section: Section) => boolean): Markup {
  const [only] = modules;
  if (modules.length === 1 && only)
    return html`<section class="module" id="${anchorOf(only.name)}"><h2>Details</h2>${moduleMarkup(only, isShown)}</section>`;
  const wanted = modules.filter(({ verdict }) => verdict === undefined || verdict.tone === 'bad');
  const open = new Set(wanted.slice(0, MAX_OPEN_MODULES));
  return html`${modules.map(
    (module) => html`<details class="module" id="${anchorOf(module.name)}"${open.has(module) && html` open`}>
      <summary><h2>${module.name}</h2>${module.verdict && badge(module.verdict)}</summary>
      ${moduleMarkup(module, isShown)}
    </details>`,
  )}`;
}

export function renderPage(report: Report, version: string): string {
  const { modules = [], sections, summary = [], warnings = [], closing = [] } = report;
  const others = sections.filter((section) => !section.isOfModule && !summary.includes(section));
  const title = titleOf(report);
  const isShown = (section: Section): boolean => !(isOneSentence(section) && section.heading === title);
  const page = html`<!doctype html><html lang="en"><head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${securityPolicy()}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${plainText(title)}</title>
    <style>${{ html: STYLE }}</style>
    </head><body><main>
      <p class="tag">foreign-check ${version}</p>
      <h1>${inline(title)}</h1>
      <label id="filter" hidden>Find a class, a dependency or a module <input type="search" autocomplete="off"><output></output></label>
      ${summary.filter(isShown).map((section) => sectionMarkup(section, ''))}
      ${gridMarkup(modules)}
      ${modulesMarkup(modules, isShown)}
      ${others.filter(isShown).map((section) => sectionMarkup(section, ''))}
      ${warningsMarkup(warnings)}
      ${closing.map((sentence) => html`<p>${inline(sentence)}</p>`)}
      ${problemPagesMarkup([...sections, ...modules.flatMap((module) => module.sections)])}
    </main><script>${{ html: SCRIPT }}</script></body></html>`;
  return `${page.html}\n`;
}
