// Audits the releases in audited.tsv, and counts how many of the red ones are labelled as mistakes. Needs a JDK and Maven.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CURRENT_GRADLE, gradleCommand } from '../scripts/lib/gradle.mjs';
import { MAVEN_FLAGS } from '../scripts/lib/maven.mjs';
import { LOCAL, VERSION } from '../test/builds/projects.mjs';
import { row, SCRATCH, table } from './measure.mjs';

const lines = readFileSync(new URL('audited.tsv', import.meta.url), 'utf8').match(/^[^#\n].*/gm);
const labels = new Map(lines.map((line) => line.split('\t', 2)));

if (!process.env.KEEP_PLUGINS) execFileSync(process.execPath, ['scripts/plugins.mjs', LOCAL]);
const output = join(SCRATCH, 'audit.json');
const goal = `foreign-check:foreign-check-maven-plugin:${VERSION}:audit`;
const flags = [
  `-Dartifact=${[...labels.keys()]}`,
  `-Dgradle=${gradleCommand(CURRENT_GRADLE)}`,
  '-Dformat=json',
  `-Doutput=${output}`,
];
spawnSync('mvn', [...MAVEN_FLAGS, goal, ...flags], { cwd: SCRATCH, stdio: 'inherit' });

const kindOf = ({ name, multiplatformRoot = name, grade }) =>
  grade === 'mistake' ? `mistake, labelled as ${labels.get(multiplatformRoot) ?? 'nothing yet'}` : grade;
const kinds = JSON.parse(readFileSync(output, 'utf8')).modules.map(kindOf);
table('Grade', 'Releases');
for (const kind of new Set(kinds)) row(kind, kinds.filter((other) => other === kind).length);
