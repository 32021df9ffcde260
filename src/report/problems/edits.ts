// Fixes that change a line which has been found in a file.

import { relative } from 'node:path';
import { phrase } from '../../problems/phrase.js';
import { moduleSpot, requiresSpot } from '../../project/scripts/others.js';
import { replacing, type Spot } from '../../project/scripts/spot.js';
import { withSlashes } from '../../support/paths.js';
import type { Fix } from '../account.js';
import type { Setting } from '../outline.js';

/** As in `core/build.gradle:12`, from the folder in which the build is started. */
export function placeText({ file, line }: Pick<Spot, 'file' | 'line'>, { hints }: Setting): string {
  return `${withSlashes(relative(hints.folders?.root ?? '.', file))}:${line}`;
}

export function changeAt(spot: Spot, text: string, setting: Setting): Fix {
  const at = placeText(spot, setting);
  return { text: phrase`Change the declaration at ${at}:`, at, ...replacing(spot, text) };
}

/** Each clause is the line that module-info.java is to have for a module. One that it lacks goes to the top. */
export function clauseFixes(clauses: readonly (readonly [module: string, clause: string])[], setting: Setting): Fix[] {
  const { sourceRoots = [] } = setting;
  const byHand: string[] = [];
  const found = clauses.flatMap(([module, clause]): Fix[] => {
    const written = requiresSpot(module, sourceRoots);
    if (written) return [changeAt(written, clause, setting)];
    const top = moduleSpot(module, sourceRoots);
    if (top === undefined) byHand.push(`+ ${clause}`);
    const added = top && changeAt(top, `${top.after ? '\r' : ''}\n    ${clause}`, setting);
    return added ? [{ ...added, text: phrase`Add this below ${added.at ?? ''}:` }] : [];
  });
  return byHand.length === 0 ? found : [...found, { text: ['In the descriptor of the module, write:'], lines: byHand }];
}
