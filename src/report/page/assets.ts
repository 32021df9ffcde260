// The style and the script of a page. Without the script, the page lacks only its filter.

export const STYLE = `
:root { color-scheme: light dark; --text: #1d232b; --soft: #55606e; --page: #f6f7f9; --card: #fff; --line: #d9dee5;
  --code: #eef1f5; --link: #0b57c2; --good: #146c36; --good-back: #e2f5e8; --middling: #7a4f00; --middling-back: #fdf0cf;
  --bad: #b3202a; --bad-back: #fde5e5; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e3e7ec; --soft: #a3adba; --page: #14171c; --card: #1d2128; --line: #363d48; --code: #282e37;
    --link: #86b7ff; --good: #7fd99a; --good-back: #173423; --middling: #f0c566; --middling-back: #3a2f12;
    --bad: #ff9c9c; --bad-back: #451e21; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; padding: 1.5rem 1rem 4rem; max-width: 76rem; background: var(--page); color: var(--text);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 1rem; font-size: 1.5rem; line-height: 1.3; }
h2 { margin: 1.5rem 0 .5rem; font-size: 1.15rem; }
h3 { margin: 0 0 .5rem; font-size: 1.02rem; }
p, ul { margin: .5rem 0; }
ul { padding-left: 1.2rem; }
a { color: var(--link); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
code, pre, svg, .details { font-family: ui-monospace, Menlo, Consolas, monospace; font-size: .88em; }
code { padding: .05em .25em; border-radius: 4px; background: var(--code); }
pre { margin: .4rem 0; padding: .6rem .8rem; border-radius: 6px; background: var(--code); overflow: auto; }
pre.lines { max-height: 26rem; }
ins, del { text-decoration: none; }
ins { color: var(--good); }
del { color: var(--bad); }
.tag a { color: inherit; }
.tag { margin: 0; color: var(--soft); font-size: .85rem; font-weight: 600; }
.meaning, .details, output { color: var(--soft); }
.meaning { font-size: .9rem; }
.lead { margin-top: .9rem; font-weight: 600; }
figure { margin: 0 0 .5rem; }
[id] { scroll-margin-top: 4rem; }
td .badge { display: inline-block; font-size: .8rem; white-space: normal; overflow-wrap: normal; }
td a { text-decoration: none; }
td a:hover .badge { text-decoration: underline; }
table { width: 100%; border-collapse: collapse; border: 1px solid var(--line); background: var(--card); }
th, td { padding: .35rem .4rem; border-top: 1px solid var(--line); text-align: left; }
thead th { color: var(--soft); font-size: .85rem; overflow-wrap: normal; }
tbody th { min-width: 9rem; font-weight: 400; }
.badge { padding: .1rem .5rem; border-radius: 1rem; font-size: .85rem; font-weight: 600; white-space: nowrap; }
.good { color: var(--good); background: var(--good-back); }
.middling { color: var(--middling); background: var(--middling-back); }
.bad { color: var(--bad); background: var(--bad-back); }
.unknown { color: var(--soft); font-weight: 400; }
article { margin: .8rem 0; padding: .9rem 1.1rem; border: 1px solid var(--line); border-left-width: 4px;
  border-radius: 6px; background: var(--card); }
article.error { border-left-color: var(--bad); }
article.error .tag { color: var(--bad); }
article.warning { border-left-color: var(--middling); }
article.warning .tag { color: var(--middling); }
summary { padding: .2rem 0; cursor: pointer; }
summary h2 { display: inline; margin-right: .6rem; }
.module { margin-top: .6rem; }
.fold > summary { color: var(--link); }
.part[open] { margin-bottom: .6rem; padding-left: .8rem; border-left: 2px solid var(--line); }
#filter { display: block; position: sticky; top: 0; z-index: 1; padding: .5rem 0; background: var(--page); }
input { margin: 0 .4rem; padding: .25rem .5rem; width: min(22rem, 60%); border: 1px solid var(--soft); border-radius: 4px;
  background: var(--card); color: inherit; font: inherit; }
svg { display: block; width: 100%; font-size: 12px; fill: var(--text); }
svg path { fill: none; stroke: var(--soft); opacity: .45; }
svg .mistake { fill: var(--bad); }
svg .mistake path { stroke: var(--bad); stroke-dasharray: 12 4; opacity: .8; }
svg .lacking { fill: var(--middling); }
svg .lacking path { stroke: var(--middling); stroke-dasharray: 2 3; }
svg g:hover { font-weight: 700; }
svg g:hover path { stroke: var(--link); opacity: 1; }
@media screen and (min-width: 76rem) { td .badge { white-space: nowrap; } }
@media screen and (max-width: 56rem) {
  thead, figure { display: none; }
  table, tbody, tr, tbody th { display: block; min-width: 0; }
  td { display: flex; justify-content: space-between; padding: .15rem .6rem; border: 0; }
  td::before { content: attr(data-title); color: var(--soft); }
  pre { white-space: pre-wrap; }
  input { display: block; margin: 0; width: 100%; }
}
@media print {
  body { padding: 0; max-width: none; background: none; font-size: 10pt; }
  #filter { display: none; }
  pre, pre.lines { max-height: none; overflow: visible; white-space: pre-wrap; }
  th, td, td .badge { padding: .1rem .2rem; font-size: 8pt; }
  tbody th { min-width: 0; }
  tr, figure { break-inside: avoid; }
}
`;

export const SCRIPT = `
const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));
const input = document.querySelector('#filter input');
const BOXES = '.module, :not(.help) > article, .part, .items > li';
const plain = (text) => text.toLowerCase().replace(/[/$]/g, '.');
const wholeLines = new Map();
let opened = [];
function open(element) {
  for (let fold = element.closest('details'); fold; fold = fold.parentElement.closest('details'))
    if (!fold.open) opened.push(Object.assign(fold, { open: true }));
}
function closeAgain() {
  for (const fold of opened.splice(0)) fold.open = false;
}
function filterLines(block, words) {
  if (!wholeLines.has(block)) wholeLines.set(block, block.textContent.split('\\n'));
  const lines = wholeLines.get(block).filter((line) => words.every((word) => plain(line).includes(word)));
  block.textContent = lines.join('\\n');
  (block.closest('.fold') ?? block).hidden = lines.length === 0;
  if (words.length > 0 && lines.length > 0) open(block);
  return lines.length > 0;
}
// A word that a heading has need not stand below it too.
function filterBox(box, words) {
  const own = (selector) => all(selector, box).filter((one) => one.parentElement.closest(BOXES) === box);
  const heading = plain(box.querySelector(':scope > summary, :scope > h3')?.textContent ?? '');
  const left = words.filter((word) => !heading.includes(word));
  const inside = [...own(BOXES).map((one) => filterBox(one, left)), ...own('pre.lines').map((one) => filterLines(one, left))];
  const texts = box.matches('li') ? [box] : own('p, li, pre.code');
  const isInText = texts.some((one) => left.every((word) => plain(one.textContent).includes(word)));
  box.hidden = left.length > 0 && !isInText && !inside.includes(true);
  if (words.length > 0 && !box.hidden) open(isInText && left.length > 0 ? box : box.parentElement);
  return !box.hidden;
}
function filter() {
  const words = plain(input.value).split(' ').filter(Boolean);
  closeAgain();
  for (const figure of all('figure')) figure.hidden = words.length > 0;
  const shown = all(BOXES).filter((box) => !box.parentElement.closest(BOXES)).filter((box) => filterBox(box, words));
  for (const link of all('tbody th a')) link.closest('tr').hidden = document.getElementById(link.hash.slice(1)).hidden;
  input.nextElementSibling.value = words.length > 0 && shown.length === 0 ? 'Nothing has that.' : '';
}
const leftBy = new Map();
function follow() {
  const linked = document.getElementById(location.hash.slice(1));
  if (linked?.closest('[hidden]')) {
    input.value = '';
    filter();
  }
  if (linked) open(linked);
  opened = opened.filter((fold) => !fold.contains(linked));
  const target = leftBy.get(location.hash) ?? (linked?.matches('details') ? linked.querySelector('summary') : linked);
  leftBy.delete(location.hash);
  linked?.scrollIntoView();
  target?.focus();
}
input.parentElement.hidden = false;
input.addEventListener('input', filter);
addEventListener('click', ({ target }) => {
  const link = target.closest('a');
  if (link && link.hash === location.hash) follow();
  else if (link) leftBy.set(location.hash, link).delete(link.hash);
});
addEventListener('hashchange', follow);
addEventListener('beforeprint', () => all('details').forEach(open));
addEventListener('afterprint', filter);
follow();
`;
