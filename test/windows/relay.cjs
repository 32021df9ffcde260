// Runs inside Wine, and starts the command there: Node for Windows cannot write to descriptors that Linux has opened.
const { spawnSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');

const file = process.argv[2];
const { cwd, cli, args, line } = JSON.parse(readFileSync(file, 'utf8'));
const options = { cwd, encoding: 'utf8' };
const { status, stdout, stderr } = line
  ? spawnSync(line.replace(/^foreign-check/, `"${process.execPath}" "${cli}"`), { ...options, shell: true })
  : spawnSync(process.execPath, [cli, ...args], options);
writeFileSync(file, JSON.stringify({ status, stdout, stderr }));
