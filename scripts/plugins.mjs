// Builds the Maven, Gradle and sbt plugins, their launcher and Node, at the package's version. Needs Maven and a JDK.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { filesBelow } from './lib/downloads.mjs';
import { NODE_PACKAGES, NODE_VERSION, nodeArchive, THIS_PLATFORM } from './lib/node.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

const command = new Command('npm run plugins --')
  .option(
    '--platforms <names>',
    `those to build Node for, or all: ${Object.keys(NODE_PACKAGES).join(', ')}`,
    THIS_PLATFORM,
  )
  .option('--publish <folder>', 'a folder to publish to, in place of the local Maven repository')
  .option('--checks', 'also lint the plugins, and run their unit tests')
  .argument('[maven flags...]')
  .allowUnknownOption()
  .parse();
const { platforms: wanted, publish, checks } = command.opts();
const platforms = wanted === 'all' ? Object.keys(NODE_PACKAGES) : wanted.split(',');
const unknown = platforms.find((platform) => !Object.hasOwn(NODE_PACKAGES, platform));
if (unknown !== undefined)
  command.error(`there is no Node for ${unknown}; the platforms are ${Object.keys(NODE_PACKAGES).join(', ')}`);

function stage(work) {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const artifacts = platforms.map(
    (platform) => `<artifact><file>${platform}.jar</file><classifier>${platform}</classifier></artifact>`,
  );
  cpSync(join(ROOT, 'integrations/plugins'), work, { recursive: true });
  for (const platform of platforms) cpSync(nodeArchive(platform), join(work, `node/${platform}.jar`));
  for (const pom of filesBelow(work, /^pom\.xml$/)) {
    writeFileSync(
      pom,
      readFileSync(pom, 'utf8')
        .replaceAll('0-SNAPSHOT', version)
        .replace('<!-- one for each platform -->', artifacts.join('')),
    );
  }
  const resources = join(work, 'launcher/src/main/resources/foreigncheck/launcher');
  const script = readFileSync(join(ROOT, 'dist/cli.cjs'));
  const digest = createHash('sha256').update(script).digest('hex').slice(0, 32);
  mkdirSync(resources, { recursive: true });
  writeFileSync(join(resources, 'cli.cjs'), script);
  writeFileSync(join(resources, 'tool.properties'), `version=${version}\ndigest=${digest}\nnode=${NODE_VERSION}\n`);
}

const work = mkdtempSync(join(tmpdir(), 'foreign-check-plugins-'));
try {
  stage(work);
  const target = publish && pathToFileURL(resolve(process.env.INIT_CWD ?? '.', publish));
  const goal = target ? ['deploy', '-Dmaven.install.skip', `-DaltDeploymentRepository=folder::${target}`] : ['install'];
  const flags = [
    '--batch-mode',
    '--no-transfer-progress',
    checks ? '-Pchecks' : '-Dmaven.test.skip',
    ...goal,
    ...command.args,
  ];
  const { status, error } = spawnSync('mvn', flags, {
    cwd: work,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  if (error) console.error(`cannot run mvn: ${error.message}`);
  process.exitCode = status ?? 1;
} finally {
  rmSync(work, { recursive: true, force: true });
}
