// Which findings `accept --only` means.

import { dependencyKey } from '../../../checks/dependency-name.js';
import { type Finding, nameOf } from '../../../checks/finding.js';
import type { ClasspathEntry } from '../../../input/classpath.js';
import { projectPathOf } from '../../../support/names.js';

/** A dependency goes by `group:artifact` or by its artifact, and a project of the build by its path. */
function namesOf({ resolved, path }: ClasspathEntry): string[] {
  const keys = [resolved?.coordinates ?? path, resolved?.declaration?.coordinates ?? path].map((coordinates) =>
    dependencyKey({ coordinates }),
  );
  return keys.flatMap((key) => [key, projectPathOf(key) ?? key, key.replace(/^.*[:/]|\)$/g, '')]);
}

/** A dependency stands for what comes with it too, and for its module. `all` are the findings that are open. */
export function chosenBy(only: readonly string[] | undefined, all: readonly Finding[]): (found: Finding) => boolean {
  if (only === undefined) return () => true;
  const declared = new Map(all.map(({ lacked }) => [lacked?.entry, lacked?.declared]));
  return (found) => {
    const entry = found.lacked?.entry ?? found.entry;
    const entries = [entry, declared.get(entry)].filter((one) => one !== undefined);
    const own = [found.problem.name, found.subject, nameOf(found), found.subject.replace(/^.*:/, '')];
    return [...own, ...entries.flatMap(namesOf)].some((name) => only.includes(name));
  };
}
