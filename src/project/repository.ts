import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { statOf, withSlashes } from '../support/paths.js';

function isOutside(path: string): boolean {
  return path === '..' || path.startsWith('../') || isAbsolute(path);
}

export function gitRootAbove(folder: string): string | undefined {
  if (statOf(join(folder, '.git')) !== undefined) return folder;
  return dirname(folder) === folder ? undefined : gitRootAbove(dirname(folder));
}

/** GitHub's workspace is the root, unless the repository was checked out into a folder of it. */
function repositoryRoot(workspace: string | undefined): string | undefined {
  const git = gitRootAbove(resolve('.'));
  if (!workspace) return git;
  const isNested = git !== undefined && !isOutside(withSlashes(relative(workspace, git)));
  return isNested && statOf(join(workspace, '.git')) === undefined ? git : workspace;
}

/** Turns paths into those from the root of the repository, by which alone GitHub finds a file. */
export function repositoryPaths(workspace: string | undefined): (file: string) => string {
  const root = repositoryRoot(workspace);
  return (file: string): string => {
    const path = root === undefined ? file : withSlashes(relative(root, file));
    return isOutside(path) ? file : path || '.';
  };
}
