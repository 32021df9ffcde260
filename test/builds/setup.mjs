// Lints and builds the plugins once, for all whole builds.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { download } from '../../scripts/lib/downloads.mjs';
import { mavenClasspath, REPOSITORY } from '../../scripts/lib/maven.mjs';
import { installGradle } from './gradle-8/install.mjs';
import { LOCAL, PUBLISHED, THIRD } from './projects.mjs';

export default function setup() {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  mavenClasspath(THIRD);
  installGradle();
  rmSync(PUBLISHED, { recursive: true, force: true });
  rmSync(join(REPOSITORY, '.cache'), { recursive: true, force: true });
  download(root, process.execPath, 'scripts/plugins.mjs', '--checks', LOCAL);
  download(root, process.execPath, 'scripts/plugins.mjs', '--publish', PUBLISHED, LOCAL);
}
