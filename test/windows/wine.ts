import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, windowsNode } from '../../scripts/lib/downloads.mjs';
import { CLI, ENV, project, ROOT } from '../helpers/run.js';

const PREFIX = join(CACHE, 'wine');
const NODE = windowsNode('20.20.2');
const env = { ...ENV, WINEPREFIX: PREFIX, WINEDEBUG: '-all', XDG_CACHE_HOME: undefined };
const wine = (...args) => execFileSync('wine', args, { env, stdio: 'ignore' });
const onDriveZ = (path) => `Z:${path.replaceAll('/', '\\')}`;

// Node refuses the version of Windows that Wine claims by default.
if (!existsSync(PREFIX)) wine('winecfg', '-v', 'win10');

/** Makes a temporary folder with these files the drive `letter`. Commands run in its folder `work`. */
export function drive(letter, files) {
  const repository = project({ 'work/.keep': '', ...files });
  const link = join(PREFIX, 'dosdevices', `${letter.toLowerCase()}:`);
  rmSync(link, { force: true });
  symlinkSync(repository.folder, link);
  const relay = (request) => {
    const file = repository.path('relay.json');
    writeFileSync(file, JSON.stringify({ cwd: `${letter}:\\work`, cli: onDriveZ(CLI), ...request }));
    wine(NODE, onDriveZ(join(ROOT, 'test/windows/relay.cjs')), onDriveZ(file));
    return JSON.parse(readFileSync(file, 'utf8'));
  };
  const run = (...args) => relay({ args });
  return {
    read: repository.read,
    write: repository.write,
    run,
    json: (...args) => JSON.parse(run(...args, '--format', 'json').stdout),
    /** Runs a command that a report printed, through cmd. */
    paste: (line) => relay({ line }),
  };
}
