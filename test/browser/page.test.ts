// The page in Chromium, opened from its file.
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { audit, release } from '../helpers/audit.js';
import { startBrowser } from '../helpers/browser.mjs';
import { API, COMPILE_ONLY, IMPLEMENTATION } from '../helpers/build-info.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { fixture, project } from '../helpers/run.js';
import { wholeBuild } from '../helpers/whole-build.js';
import { jar } from '../helpers/zip-builder.mjs';

const browser = await startBrowser();
afterAll(() => browser.close());

/** `troubles` has each error, and each request for another file. */
async function open(file, options = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const troubles = [];
  const url = pathToFileURL(file).href;
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('request', (request) => request.url() !== url && troubles.push(request.url()));
  onTestFinished(() => page.close());
  await page.goto(url);
  return { page, troubles };
}

const manyLeaks = (length) => Array.from({ length }, (_, index) => exposing(`lib/p${index % 20}/C${index}`, 'x/A'));
const LEAK = [exposing('lib/A', 'x/A')];
const MIXED = [
  release('plain', [{}, moduleInfo('lib', ['lib'])], undefined, {
    consumers: ['Maven', 'Gradle'].map((tool) => ({ tool, classpath: [] })),
  }),
  release('extras', manyLeaks(30), { declaredAs: '<optional>', scope: 'optional' }),
  release('overloaded', [
    {
      methods: [
        { name: 'f', descriptor: '(I)V' },
        { name: 'f', descriptor: '(Lx/A;)V', flags: 2 },
      ],
    },
  ]),
  release('broken', [{}, moduleInfo('lib', ['lib', 'gone'])]),
  { name: 'g:absent:1', fault: 'not-found' },
];

test('the grid says who can use what, and the page loads nothing else', async () => {
  const { page, troubles } = await open(audit(MIXED).pageFile);
  const rows = await page.locator('table tr').allInnerTexts();
  expect(rows.map((row) => row.split('\t').map((cell) => cell.replace(/^\W+/, '').trim()))).toEqual([
    ['Module', 'Verdict', 'With Maven', 'With Gradle', 'Java', 'Kotlin', 'Module path'],
    ['g:overloaded:1', 'Likely mistake', 'Partly breaks', 'Not checked', 'Partly breaks', 'Works', 'Not checked'],
    ['g:broken:1', 'Likely mistake', 'Works', 'Not checked', 'Works', 'Works', 'Unusable'],
    ['g:absent:1', 'Not judged', 'Not checked', 'Not checked', 'Not checked', 'Not checked', 'Not checked'],
    ['g:extras:1', 'Needs extras', 'Needs extras', 'Not checked', 'Needs extras', 'Needs extras', 'Not checked'],
    ['g:plain:1', 'Fine', 'Works', 'Works', 'Works', 'Works', 'Works'],
  ]);
  expect(troubles).toEqual([]);
});

const shownIn = (page, selector) => page.locator(`${selector}:visible`).allInnerTexts();

test('a cell leads to its problem, and Back to that cell', async () => {
  const { page } = await open(audit(MIXED).pageFile);
  const cell = page.locator('tr', { hasText: 'g:extras:1' }).locator('[data-title=Java] a');
  await cell.press('Enter');
  expect(await page.locator('article:focus h3').innerText()).toBe('g:x is optional, but the API needs it');
  await page.goBack();
  await cell.and(page.locator(':focus')).waitFor();
});

test.each(['p7 FIELD', 'lib/p7/C', 'lib.p7.C'])('the one filter finds %s in whatever is folded', async (query) => {
  const { page } = await open(audit(MIXED).pageFile);
  await page.getByRole('searchbox').fill(query);
  expect((await shownIn(page, 'pre.lines')).join().match(/C\d+/g).sort()).toEqual(['C27', 'C7']);
  expect(await shownIn(page, 'tbody th')).toEqual(['g:extras:1']);
  await page.getByRole('searchbox').fill('');
  expect([await shownIn(page, 'pre.lines'), (await shownIn(page, 'tbody th')).length]).toEqual([[], 5]);
});

test('the declarations of a dependency that consumers get are on the page too', async () => {
  const given = { consumers: [{ classpath: [{ path: 'x.jar', coordinates: 'g:x:1' }] }] };
  const { page } = await open(audit([{ ...release('fine', manyLeaks(20)), ...given }]).pageFile);
  await page.getByRole('searchbox').fill('x.A');
  expect((await shownIn(page, 'pre.lines')).join('\n').split('\n')).toHaveLength(20);
});

test('the picture has the packages and their dependency, and sums up those for which it has no room', async () => {
  const { page } = await open(audit([MIXED[1]]).pageFile);
  const labels = await page.locator('svg text title').allTextContents();
  expect([labels.length, labels[0], ...labels.slice(-2)]).toEqual([17, 'lib.p0', 'and 5 more', 'g:x']);
  expect(await page.locator('svg .lacking path').count()).toBe(16);
});

function manyDependencies() {
  const named = (stem, length, facts) => Array.from({ length }, (_, index) => [`${stem}${index}`, facts]);
  const needs = Object.fromEntries([
    ...named('given', 20, API),
    ...named('extra', 20, COMPILE_ONLY),
    ...named('wrong', 18, IMPLEMENTATION),
  ]);
  const classes = Object.keys(needs).map((name) => exposing(`lib/with/a/rather/long/name/${name}/Api`, `${name}/A`));
  const { report, path } = wholeBuild({ core: { classes, needs }, empty: { classes: [{ flags: 0 }] } });
  report();
  return path('build/reports/index.html');
}

test('no row of the picture mixes what consumers get with what they lack, and no mistake is folded', async () => {
  const { page } = await open(manyDependencies());
  const rows = (kind) => page.locator(`svg .${kind} title`).allTextContents();
  expect([(await rows('mistake')).length, await rows('lacking'), await rows('other')]).toEqual([
    18,
    ['g:extra0', 'and 19 more that consumers do not get'],
    ['g:given0', 'and 19 more'],
  ]);
  expect(await page.locator('tr', { hasText: 'empty' }).innerText()).toMatch(/No API.*No API/s);
});

test('each link leads to a place on the page, even one that the filter has hidden', async () => {
  const { page } = await open(manyDependencies());
  const isDead = (links) =>
    links.filter(({ hash }) => document.querySelectorAll(`[id="${hash.slice(1)}"]`).length !== 1);
  expect(await page.locator('a').evaluateAll(isDead)).toEqual([]);
  await page.getByRole('searchbox').fill('wrong17');
  await page.evaluate(() => location.assign('#module-empty'));
  await page.locator('#module-empty > summary:focus').waitFor();
  expect(await page.getByRole('searchbox').inputValue()).toBe('');
});

/** The elements whose content is cut off, or lies beyond the edge. It runs in the browser. */
function cutOff() {
  const isCut = (one) =>
    getComputedStyle(one).overflow !== 'visible' &&
    (one.scrollWidth > one.clientWidth + 1 || (matchMedia('print').matches && one.scrollHeight > one.clientHeight + 1));
  const all = [...document.querySelectorAll('main *:not(svg, svg *)')];
  return all
    .filter((one) => isCut(one) || one.getBoundingClientRect().right > innerWidth)
    .map(({ outerHTML }) => outerHTML);
}

test('on paper every fold is open, and nothing is cut off', async () => {
  const { page } = await open(audit([...MIXED, release('large', manyLeaks(900))]).pageFile, {
    viewport: { width: 718, height: 1000 },
  });
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect([await page.locator('details:not([open])').count(), await page.evaluate(cutOff)]).toEqual([0, []]);
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length).toBeGreaterThan(12);
});

test.each([900, 1220])('all columns of the grid fit into %i pixels', async (width) => {
  const scala = { ...release('scala', []), further: [fixture('scala-3.3.7')] };
  const { page } = await open(audit([...MIXED, scala]).pageFile, { viewport: { width, height: 800 } });
  expect([
    await page.locator('thead th:visible').count(),
    await page.evaluate(() => document.documentElement.scrollWidth),
  ]).toEqual([8, width]);
});

test('a phone shows each verdict whole, and the dependencies as a list', async () => {
  const { page } = await open(manyDependencies(), { viewport: { width: 390, height: 800 } });
  expect([await page.evaluate(cutOff), await page.locator('svg:visible').count()]).toEqual([[], 0]);
  expect(await shownIn(page, 'summary')).toContain('g:given7: 1 class in 1 package');
});

/** The least contrast of any text with its background, as WCAG defines it. It runs in the browser. */
function leastContrast() {
  const channels = (color) => color.match(/[\d.]+/g).map(Number);
  const linear = (value) => (value <= 10 ? value / 3294 : (value / 269 + 0.0521) ** 2.4);
  const luminance = ([red, green, blue]) =>
    0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05;
  const backgroundOf = (element) => {
    const color = channels(getComputedStyle(element).backgroundColor);
    return color[3] === 0 ? backgroundOf(element.parentElement) : color;
  };
  const ratios = [...document.querySelectorAll('main *')].map((element) => {
    const pair = [channels(getComputedStyle(element).color), backgroundOf(element)].map(luminance);
    return Math.max(...pair) / Math.min(...pair);
  });
  return { ratio: Math.min(...ratios), isDark: luminance(backgroundOf(document.body)) < 0.2 };
}

test.each(['light', 'dark'])('it can be read in %s, and on a phone', async (colorScheme) => {
  const { page } = await open(audit(MIXED).pageFile, { colorScheme, viewport: { width: 375, height: 700 } });
  const { ratio, isDark } = await page.evaluate(leastContrast);
  expect([ratio >= 4.5, isDark]).toEqual([true, colorScheme === 'dark']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test('names from a jar stay text', async () => {
  const [own, foreign] = ['lib/"><img src=x onerror=alert(1)>/A', 'x/</pre></svg><script>alert(2)</script>&amp'];
  const { run, write, path } = project({ 'a.jar': jar({ name: own, superclass: foreign }) });
  write('page.html', run('a.jar', '--api-classpath', '', '--diff', '--format', 'html').stdout);
  const { page, troubles } = await open(path('page.html'));
  expect([await page.locator('img').count(), await page.locator('script').count(), troubles]).toEqual([0, 1, []]);
  expect(await page.locator('main').textContent()).toContain('"><img src=x onerror=alert(1)>');
});

test('a BOM of 100 modules has a filter, and thousands of declarations add no elements', async () => {
  const others = Array.from({ length: 99 }, (_, index) => release(`m${index}`, LEAK));
  const { page } = await open(audit([release('large', manyLeaks(5000)), ...others]).pageFile);
  await page.getByRole('searchbox').fill('g:m9');
  expect(await page.locator('tbody tr:visible').count()).toBe(10);
  expect(await page.locator('.module').first().locator('*').count()).toBeLessThan(200);
  expect(await page.locator('.module .fold summary').first().textContent()).toBe('All 5000 declarations that need it');
});

test('without its script, the page has everything but the filter', async () => {
  const { page } = await open(audit([MIXED[1]]).pageFile, { javaScriptEnabled: false });
  await page.getByText('All 30 declarations').click();
  expect([await page.locator('pre.lines:visible').count(), await page.locator('input:visible').count()]).toEqual([
    1, 0,
  ]);
});
