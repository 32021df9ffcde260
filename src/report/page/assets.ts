// The style and the script of a page. Without the script, the page lacks only its filters.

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
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; border: 1px solid var(--line); background: var(--card); }
th, td { padding: .35rem .6rem; border-top: 1px solid var(--line); text-align: left; }
thead th { color: var(--soft); font-size: .85rem; white-space: nowrap; }
tbody th { min-width: 14rem; font-weight: 400; }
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
.filter { display: block; margin: .4rem 0; }
input { margin: 0 .4rem; padding: .25rem .5rem; width: min(22rem, 60%); border: 1px solid var(--soft); border-radius: 4px;
  background: var(--card); color: inherit; font: inherit; }
svg { display: block; width: 100%; min-width: 44rem; font-size: 12px; fill: var(--text); }
svg path { fill: none; stroke: var(--soft); opacity: .45; }
svg .lacking { fill: var(--bad); }
svg .lacking path { stroke: var(--bad); stroke-dasharray: 8 3; }
svg g:is(:hover, :focus) { font-weight: 700; outline: none; }
svg g:is(:hover, :focus) path { stroke: var(--link); opacity: 1; }
`;

export const SCRIPT = `
const textOfRow = (row) => Array.from(row.cells, (cell) => cell.textContent).join(' ');
for (const box of document.querySelectorAll('.filter')) {
  const target = box.nextElementSibling;
  let allLines;
  box.hidden = false;
  box.addEventListener('input', (event) => {
    const words = event.target.value.toLowerCase().split(' ');
    const matches = (text) => words.every((word) => text.toLowerCase().includes(word));
    const say = (shown, all) => { box.querySelector('output').value = shown.length + ' of ' + all.length; };
    if (target.matches('pre')) {
      allLines ??= target.textContent.split('\\n');
      const shown = allLines.filter(matches);
      target.textContent = shown.join('\\n');
      say(shown, allLines);
    } else {
      const rows = Array.from(target.querySelectorAll('tbody tr'));
      for (const row of rows) row.hidden = !matches(textOfRow(row));
      say(rows.filter((row) => !row.hidden), rows);
    }
  });
}
function openLinked() {
  const linked = document.getElementById(location.hash.slice(1));
  if (!linked?.matches('details')) return;
  linked.open = true;
  linked.querySelector('summary').focus();
}
addEventListener('hashchange', openLinked);
openLinked();
`;
