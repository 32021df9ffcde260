// plugin-dumps.tsv holds checksums of what the class processor of JetBrains' plugin (JetBrains/kotlin, commit 4704977)
// prints for each jar, with usages, no markers and no ignored packages. For an `exact` dump it is the SHA-256 of the
// text. For a `partial` one, where the plugin throws on some classes, it is the start of that of each listed class.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { lines, project } from '../helpers/run.js';
import { debianJars, kotlinJar } from './jars.js';

const sha256 = (content) => createHash('sha256').update(content).digest('hex');
const rows = lines(readFileSync(new URL('plugin-dumps.tsv', import.meta.url), 'utf8'))
  .slice(1)
  .map((row) => row.split('\t'));

test.for(rows)('%s %s', ([source, jar, jarChecksum, kind, checksums], { skip }) => {
  const [, registry, name, version] = /^(\w+):(.*)@(.*)$/.exec(source);
  const candidates =
    registry === 'npm'
      ? [kotlinJar(version, basename(jar, '.jar'))]
      : debianJars(name).filter((path) => basename(path) === jar);
  const path = candidates.find((candidate) => sha256(readFileSync(candidate)) === jarChecksum);
  // Debian replaces its packages with fixed ones. A version on npm never changes.
  skip(path === undefined && registry === 'deb', 'Debian has another build of this jar now');

  const { status, stdout } = project().run(
    'list',
    path,
    '--rules',
    'jetbrains',
    '--collect-usages',
    '--ignored-packages',
    '',
  );
  expect(status).toBe(0);
  if (kind === 'exact') expect(sha256(stdout)).toBe(checksums);
  else {
    const listed = new Set(stdout.match(/^\S+/gm).map((listedName) => sha256(listedName).slice(0, 8)));
    expect(checksums.split(' ').filter((checksum) => !listed.has(checksum))).toEqual([]);
  }
});
