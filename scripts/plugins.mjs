// Builds the Maven, Gradle and sbt plugins, their launcher and Node, at the package's version. Needs Maven and a JDK.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { hasSecretKey, writeBundles } from './lib/bundles.mjs';
import { DEFAULT_GROUP, isLegalGroup } from './lib/group.mjs';
import { NODE_PACKAGES, THIS_PLATFORM } from './lib/node.mjs';
import { stage } from './lib/staging.mjs';

const PLATFORMS = Object.keys(NODE_PACKAGES);

const command = new Command('npm run plugins --')
  .option('--group <name>', 'the Maven group, such as io.github.NAME', DEFAULT_GROUP)
  .option(
    '--platforms <names>',
    `those to build Node for: none, all, or ${PLATFORMS.join(', ')} (default: this one, or none for a bundle)`,
  )
  .option('--publish <folder>', 'a folder to publish to, in place of the local Maven repository')
  .option('--checks', 'also lint the plugins, and run their unit tests')
  .optionsGroup('To make a bundle for Maven Central:')
  .option('--url <url>', "the project's home page")
  .option('--developer <name>', "who publishes it, as 'NAME' or 'NAME <EMAIL>'")
  .option('--scm <url>', 'its git repository (default: the same as --url)')
  .option('--key <id>', 'the gpg key to sign with')
  .option('--bundles <folder>', 'where the bundles go (default: bundles)')
  .argument('[maven flags...]')
  .allowUnknownOption()
  .parse();
const options = command.opts();
const fromHere = (path) => resolve(process.env.INIT_CWD ?? '.', path);

/** Undefined unless a bundle is asked for. No value that only the owner knows has a default. */
function ownerOf({ group, url, developer, scm = url, key, bundles }) {
  if ([url, developer, scm, key, bundles].every((value) => value === undefined)) return undefined;
  if (!url || !developer) command.error('a bundle needs both --url and --developer');
  if (!group.includes('.'))
    command.error('a bundle needs --group with a namespace that you own, such as io.github.NAME');
  const wrong = [url, scm].find((value) => !/^https?:\/\/\S+$/.test(value));
  if (wrong !== undefined) command.error(`${wrong} is no http or https URL`);
  const [, name, email] = /^\s*([^<>]*[^<>\s])\s*(?:<([^<>\s]+@[^<>\s]+)>\s*)?$/.exec(developer) ?? [];
  if (name === undefined) command.error("--developer takes 'NAME' or 'NAME <EMAIL>'");
  if (key !== undefined && !hasSecretKey(key)) command.error(`gpg is not installed, or has no secret key ${key}`);
  return { url, scm, developer: { name, email } };
}

function platformsOf(wanted) {
  const platforms = { all: PLATFORMS, none: [] }[wanted] ?? wanted.split(',');
  const unknown = platforms.find((platform) => !PLATFORMS.includes(platform));
  if (unknown !== undefined)
    command.error(`there is no Node for ${unknown}; the platforms are ${PLATFORMS.join(', ')}`);
  return platforms;
}

/** Without a `repository`, it installs into the local one. */
function runMaven(folder, repository, isBundle) {
  const target = repository && `-DaltDeploymentRepository=folder::${pathToFileURL(repository)}`;
  const flags = [
    '--batch-mode',
    '--no-transfer-progress',
    options.checks ? '-Pchecks' : '-Dmaven.test.skip',
    ...(isBundle ? ['-Pbundle'] : []),
    ...(target ? ['deploy', '-Dmaven.install.skip', target] : ['install']),
    ...command.args,
  ];
  const { status, error } = spawnSync('mvn', flags, {
    cwd: folder,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  if (error) console.error(`cannot run mvn: ${error.message}`);
  return status ?? 1;
}

const { group, publish, key } = options;
if (!isLegalGroup(group)) command.error(`${group} is no legal group; use letters, digits, - and _, with dots between`);
const owner = ownerOf(options);
// Node for all platforms is more than Central takes of a free account.
const platforms = platformsOf(options.platforms ?? (owner ? 'none' : THIS_PLATFORM));
const work = mkdtempSync(join(tmpdir(), 'foreign-check-plugins-'));
try {
  const sources = join(work, 'sources');
  const repository = publish ? fromHere(publish) : owner && join(work, 'repository');
  stage(sources, { group, platforms, owner });
  process.exitCode = runMaven(sources, repository, owner !== undefined);
  if (owner && process.exitCode === 0) {
    const bundles = writeBundles(repository, fromHere(options.bundles ?? 'bundles'), { group, key });
    console.log(`\nThese bundles have been written:\n${bundles.join('\n')}`);
    if (key === undefined) console.log('They are not signed, and Maven Central will refuse them. Add --key.');
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}
