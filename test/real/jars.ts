import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { debianPackage, filesBelow, kotlinCompiler } from '../../scripts/lib/downloads.mjs';

export const kotlinJar = (version, name) => join(kotlinCompiler(version), 'lib', `${name}.jar`);
export const debianJars = (name) => filesBelow(debianPackage(name), /\.jar$/);
export const debianJar = (name, file) => debianJars(name).find((path) => path.endsWith(`/${file}.jar`));

/** Runs a tool of the JDK, or any other. */
export const tool = (command, ...args) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 30, stdio: 'pipe' });
