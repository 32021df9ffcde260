// Fixes that change a line which has been found in a file.

import { relative } from 'node:path';
import { phrase } from '../../problems/phrase.js';
import { requiresSpot } from '../../project/scripts/others.js';
import { replacing, type Spot } from '../../project/scripts/spot.js';
import { withSlashes } from '../../support/paths.js';
import type { Fix, Setting } from '../outline.js';

/** As in `core/build.gradle:12`, from the folder in which the build is started. */
export function placeText({ file, line }: Pick<Spot, 'file' | 'line'>, { hints }: Setting): string {
  return `${withSlashes(relative(hints.folders?.root ?? '.', file))}:${line}`;
}

export function changeAt(spot: Spot, text: string, setting: Setting): Fix {
  const at = placeText(spot, setting);
  return { text: phrase`Change the declaration at ${at}:`, at, ...replacing(spot, text) };
}

/** `clause` is the line for module-info.java. */
export function clauseFix(module: string, clause: string, setting: Setting): Fix {
  const spot = requiresSpot(module, setting.sourceRoots ?? []);
  return spot ? changeAt(spot, clause, setting) : { text: ['In module-info.java, write:'], lines: [`+ ${clause}`] };
}
