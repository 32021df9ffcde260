// Lints, tests and builds the plugins once, for all whole builds.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { download } from '../../scripts/lib/downloads.mjs';
import { mavenClasspath, REPOSITORY } from '../../scripts/lib/maven.mjs';
import { LOCAL, PUBLISHED, THIRD } from './projects.mjs';

export default function setup() {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  mavenClasspath(THIRD);
  if (process.env.KEEP_PLUGINS) return;
  rmSync(PUBLISHED, { recursive: true, force: true });
  rmSync(join(REPOSITORY, '.cache'), { recursive: true, force: true });
  const alsoLocal = '-Dmaven.install.skip=false';
  download(root, process.execPath, 'scripts/plugins.mjs', '--checks', '--publish', PUBLISHED, LOCAL, alsoLocal);
}
