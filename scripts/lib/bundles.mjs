// The archives that Maven Central takes as an upload: a part of a repository's folders, without its metadata.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { filesBelow } from './downloads.mjs';
import { NODE_VERSION } from './node.mjs';
import { VERSION } from './staging.mjs';

/** Fails before the build if gpg cannot sign with the key. */
export function hasSecretKey(key) {
  try {
    execFileSync('gpg', ['--batch', '--list-secret-keys', '--', key], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

function sign(file, key) {
  execFileSync('gpg', ['--yes', '--armor', '--detach-sign', '--local-user', key, file], { stdio: 'inherit' });
  return `${file}.asc`;
}

/** One has the plugins, and the other has Node, if that was built. Returns their paths. */
export function writeBundles(repository, folder, { group, key }) {
  const artifacts = filesBelow(join(repository, ...group.split('.')), /\.(?:jar|pom)$/);
  mkdirSync(folder, { recursive: true });
  const versions = { 'foreign-check': VERSION, 'foreign-check-node': NODE_VERSION };
  return Object.entries(versions).flatMap(([name, version]) => {
    const files = artifacts
      .filter((file) => basename(dirname(file)) === version)
      .flatMap((file) => [file, `${file}.md5`, `${file}.sha1`, ...(key ? [sign(file, key)] : [])]);
    const bundle = join(folder, `${name}-${version}.zip`);
    rmSync(bundle, { force: true });
    if (files.length === 0) return [];
    execFileSync('jar', ['cM0f', bundle, ...files.map((file) => relative(repository, file))], { cwd: repository });
    return bundle;
  });
}
