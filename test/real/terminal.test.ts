// Runs the command on a real terminal, which util-linux's `script` provides.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI, ENV, fixture, project } from '../helpers/run.js';

function onTerminal(args, env = {}) {
  // The delay makes any run one that has passed a second.
  const { folder } = project({
    'slow.cjs': 'if (process.env.SLOW) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);',
  });
  const command = `"${process.execPath}" -r ./slow.cjs "${CLI}" ${args}`;
  return spawnSync('script', ['-qec', command, '/dev/null'], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...ENV, TERM: 'xterm', ...env },
  }).stdout;
}

const JAR = `"${fixture('module')}"`;

test('colour is for a terminal only, and honours NO_COLOR', () => {
  expect(onTerminal(JAR)).toContain('\u001b[32m+ ext/InExportedPackage');
  for (const output of [onTerminal(JAR, { NO_COLOR: '1' }), onTerminal(`${JAR} | cat`)])
    expect(output).toContain('\n+ ext/InExportedPackage\r\n');
});

test('a run that passes a second shows its progress on a terminal only, and erases it', () => {
  expect(onTerminal(`list ${JAR}`, { SLOW: '1' })).toBe(
    '\r\u001b[KReading classes: 4 of 4\r\u001b[Kext/InExportedPackage\r\n',
  );
  expect(onTerminal(`list ${JAR} 2>&1 | cat`, { SLOW: '1' })).toBe('ext/InExportedPackage\r\n');
});
