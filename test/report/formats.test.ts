import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { fixture, lines, project, ROOT, runIn } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

// The OASIS schema, as this package ships it.
const schema = JSON.parse(
  readFileSync(join(ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'), 'utf8'),
);
const isSarif = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

function sarifResults({ stdout }) {
  const log = JSON.parse(stdout);
  expect(isSarif(log), JSON.stringify(isSarif.errors)).toBe(true);
  return log.runs[0].results;
}

const JAR = fixture('java');
const COMMANDS = [
  ['check', JAR, '--classpath', '', '--deny', 'ext.Outer', '--diff'],
  ['update', JAR],
  ['list', JAR],
  ['explain', 'ext.Outer', JAR],
  ['diff', fixture('module'), JAR],
  ['deps', JAR, '--classpath', fixture('ext')],
];

test.each(COMMANDS)('%s reports in every format, with one exit code', (...args) => {
  const results = Object.fromEntries(
    ['text', 'json', 'sarif', 'github', 'markdown'].map((format) => [
      format,
      project({ 'api/java.foreign': '' }).run(...args, '--format', format),
    ]),
  );
  for (const { status, stdout, stderr } of Object.values(results)) {
    expect([status, stdout, stderr]).toEqual([results.text.status, expect.stringContaining('ext/Outer'), '']);
  }
  expect(JSON.parse(results.json.stdout)).toMatchObject({
    version: 1,
    command: args[0],
    ok: results.text.status === 0,
  });
  expect(lines(results.github.stdout).filter((line) => /^::(?:error|warning|notice) file=/.test(line))).toHaveLength(
    sarifResults(results.sarif).length,
  );
});

test('the JSON of a check has its documented shape', () => {
  const { json } = project({
    'core.jar': jar({ methods: [{ name: 'm', descriptor: '(ILx/A;)V' }] }),
    'api/core.foreign': '\nx/Old',
  });
  const exposure = {
    class: 'x/A',
    user: 'lib/A',
    declaration: 'lib.A.m(int, A)',
    position: 'parameter',
    parameter: 2,
    via: [],
    description: 'parameter 2 of lib.A.m(int, A)',
  };
  const baseline = {
    file: 'api/core.foreign',
    status: 'changed',
    written: true,
    added: [{ name: 'x/A', users: ['lib/A'], exposures: [exposure] }],
    removed: [{ name: 'x/Old', users: [], exposures: [], line: 2 }],
    changedUsers: [],
  };
  const summary = { classes: 1, apiClasses: 1, foreignClasses: 1, unexportedPackages: 0 };
  const module = {
    ok: false,
    inputs: ['core.jar'],
    summary,
    warnings: [],
    baseline,
    missing: [],
    denied: [],
    hiddenTypes: [],
  };
  expect(json('core.jar')).toMatchObject({ version: 1, command: 'check', ok: false, modules: [module] });
});

describe('findings point', () => {
  const lineOf = (file, text) =>
    readFileSync(join(ROOT, 'fixtures-jars/src', file), 'utf8')
      .split('\n')
      .findIndex((line) => line.includes(text)) + 1;
  const places = (result) =>
    Object.fromEntries(
      sarifResults(result).map(({ message, locations: [{ physicalLocation }] }) => [
        message.text.split(' ')[0],
        [physicalLocation.artifactLocation.uri, physicalLocation.region?.startLine],
      ]),
    );

  test('at the source file and line, in the project that built the jar', () => {
    const { run, path } = project();
    cpSync(join(ROOT, 'fixtures-jars/src/java'), path('my core/src/main/java'), { recursive: true });
    cpSync(JAR, path('my core/build/libs/core.jar'));
    expect(places(run('my core/build/libs/core.jar', '--format', 'sarif'))).toMatchObject({
      'ext/ConstructorParameter': [
        'my%20core/src/main/java/lib/Signatures.java',
        lineOf('java/lib/Signatures.java', 'public Signatures('),
      ],
      'ext/InheritedStaticMethod': [
        'my%20core/src/main/java/lib/Inheriting.java',
        lineOf('java/lib/Inheriting.java', 'factory()'),
      ],
      'ext/PublicField': ['my%20core/src/main/java/lib/Signatures.java', 1],
    });
  });

  test("at a Kotlin file outside its package's folder, from the root of the checkout", () => {
    const { path } = project();
    cpSync(join(ROOT, 'fixtures-jars/src/kotlin'), path('sub/code'), { recursive: true });
    const { stdout } = runIn(path('sub'), [fixture('kotlin'), '--source-root', 'code', '--format', 'github'], {
      GITHUB_WORKSPACE: path('.'),
    });
    expect(stdout).toContain(
      `::error file=sub/code/Visibility.kt,line=${lineOf('kotlin/Visibility.kt', 'fun open()')},title=foreign-check%3A changed-baseline::ext/PublicFunction `,
    );
  });

  test('at the baseline, when the source is unknown or would lie outside the roots', () => {
    const files = {
      'core.jar': jar({ ...exposing('A', 'x/A'), sourceFile: '../secret' }),
      'src/secret': '',
      'src/root/.keep': '',
      'api/core.foreign': '# why\nx/Old',
    };
    expect(places(project(files).run('core.jar', '--source-root', 'src/root', '--format', 'sarif'))).toEqual({
      'x/A': ['api/core.foreign', 1],
      'x/Old': ['api/core.foreign', 2],
    });
  });
});

describe('a name from a jar stays text', () => {
  const NAME = 'a``b|<img src=x>%0A::error::"q"{0}[t](1)\n::warning::x\r\u001b[31m\u009b\u202e';
  const SHOWN = 'a``b|<img src=x>%0A::error::"q"{0}[t](1)\\u000a::warning::x\\u000d\\u001b[31m\\u009b\\u202e';
  const files = {
    'core.jar': jar({ name: 'p"`#]/A', fields: [{ name: NAME, descriptor: 'Lx/A;' }] }),
    'x.jar': jar({ name: 'x/A' }),
  };
  const report = (format, ...args) => {
    const result = project(files).run(...args, 'core.jar', '--format', format);
    expect(result.stdout).toMatch(/^[\n -~]+$/);
    return result;
  };

  test('in text', () => expect(report('text').stdout).toContain(SHOWN));

  test('in JSON', () => {
    expect(JSON.parse(report('json').stdout).modules[0].baseline.added[0].exposures[0].declaration).toContain(NAME);
  });

  test('in a workflow command', () => {
    const [command, ...others] = lines(report('github', '-o', 'a,b:c.foreign').stdout);
    const [, file, message] = /^::error file=([^,:]*),title=[^,:]*::(.*)$/.exec(command);
    expect([others, decodeURIComponent(file), decodeURIComponent(message)]).toEqual([
      [],
      'a,b:c.foreign',
      expect.stringContaining(SHOWN),
    ]);
  });

  test('in SARIF', () => expect(sarifResults(report('sarif'))[0].message.text).toContain('"q"{{0}}\\[t\\](1)'));

  test('in Markdown', () => {
    const markdown = new MarkdownIt({ html: true, linkify: true });
    const html = markdown.render(report('markdown').stdout);
    expect(html).toContain(`${markdown.utils.escapeHtml(SHOWN)}</code>`);
    expect(new Set(html.match(/(?<=<)\w+/g))).toEqual(new Set(['h3', 'code', 'ul', 'li', 'p']));
  });

  test('in a Mermaid label', () =>
    expect(report('markdown', 'deps', '--classpath', 'x.jar').stdout).toContain('n0["p#34;#96;#35;#93;"]'));
});
