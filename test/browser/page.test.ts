// The page in Chromium, opened from its file.
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { audit, release } from '../helpers/audit.js';
import { startBrowser } from '../helpers/browser.mjs';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { project } from '../helpers/run.js';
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
  release('plain', [{}, moduleInfo('lib', ['lib'])]),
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
    ['Module', 'Verdict', 'Java', 'Kotlin', 'Module path'],
    ['g:overloaded:1', 'Likely mistake', 'Partly breaks', 'Works', 'Not checked'],
    ['g:broken:1', 'Likely mistake', 'Works', 'Works', 'Unusable'],
    ['g:absent:1', 'Not judged', 'Not checked', 'Not checked', 'Not checked'],
    ['g:extras:1', 'Needs extras', 'Needs extras', 'Needs extras', 'Not checked'],
    ['g:plain:1', 'Fine', 'Works', 'Works', 'Works'],
  ]);
  expect(troubles).toEqual([]);
});

test('the keyboard leads from the grid to a module, to all its declarations, and through their filter', async () => {
  const { page } = await open(audit(MIXED).pageFile);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await page.locator('#module-4[open] > summary:focus').waitFor();
  await press('Tab', 'Tab', 'Enter', 'Tab');
  const lines = page.locator('#module-4 pre.lines').first();
  expect((await lines.innerText()).split('\n')).toHaveLength(30);
  await page.keyboard.type('P7 field');
  expect((await lines.innerText()).match(/C\d+/g).sort()).toEqual(['C27', 'C7']);
  expect(await page.locator('#module-4 output').first().innerText()).toBe('2 of 30');
});

test('the picture has the packages and their dependency, and sums up those for which it has no room', async () => {
  const { page } = await open(audit([MIXED[1]]).pageFile);
  const labels = await page.locator('svg text title').allTextContents();
  expect([labels.length, labels[0], ...labels.slice(-2)]).toEqual([17, 'lib.p0', 'and 5 more', 'g:x']);
  expect(await page.locator('svg .lacking path').count()).toBe(16);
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
  await page.getByLabel('Filter the modules').fill('m9');
  expect(await page.locator('tbody tr:visible').count()).toBe(10);
  expect(await page.locator('#module-1 *').count()).toBeLessThan(200);
  expect(await page.locator('#module-1 .fold summary').first().textContent()).toBe('All 5000 places that need it');
});

test('without its script, the page has everything but the filters', async () => {
  const { page } = await open(audit([MIXED[1]]).pageFile, { javaScriptEnabled: false });
  await page.getByText('All 30 places').click();
  expect([await page.locator('pre.lines:visible').count(), await page.locator('input:visible').count()]).toEqual([
    1, 0,
  ]);
});
