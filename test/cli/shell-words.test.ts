import { expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { ON_WINDOWS, runWithFault } from '../helpers/faults.js';
import { project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const NESTED = jar(exposing('lib/A', ...Array(6).fill('x/Outer$Inner')));
const FLAGS = [
  '--no-write',
  '--ignored-packages',
  '',
  '--classpath',
  '@list',
  '--ignore',
  'java,y',
  '--exclude',
  "lib.B$It's",
];
const FILES = { 'my a.jar': NESTED, list: 'x.jar', 'x.jar': jar({ name: 'x/Outer$Inner' }) };
const commandsIn = ({ stdout }) => stdout.match(/foreign-check (?!help).*/g);

test('a printed command survives a POSIX shell', () => {
  const { run, paste } = project(FILES);
  const [explain, update] = commandsIn(run('my a.jar', ...FLAGS));
  expect(paste(explain).stdout).toContain('x/Outer$Inner is listed');
  expect([paste(update).status, run('my a.jar', ...FLAGS).status]).toEqual([0, 0]);
});

// PowerShell expands `$` in double quotes, splats `@name`, makes an array at a comma, and may drop an empty argument.
test('on Windows, a printed command has nothing that PowerShell would expand', () => {
  const repository = project(FILES);
  const flags = `"my a.jar" --ignored-packages= --ignore "java,y" --exclude 'lib.B$It''s' --classpath "@list"`;
  expect(commandsIn(runWithFault(repository, ON_WINDOWS, 'my a.jar', ...FLAGS))).toEqual([
    `foreign-check explain x.Outer.Inner ${flags}`,
    `foreign-check update ${flags}`,
  ]);
  expect(repository.run('explain', 'x.Outer.Inner', 'my a.jar').stdout).toContain('x/Outer$Inner is listed');
});
