// Grades one release of an audit. It is judged as by the goal `published`, with other levels.

import type { Finding } from '../checks/finding.js';
import { fails } from '../checks/finding.js';
import { missing } from '../problems/missing.js';
import { plainText } from '../problems/phrase.js';
import { unchecked } from '../problems/unchecked.js';
import type { AuditedRelease } from '../project/builds/info.js';
import { isDoubtful, moduleOfRelease } from '../project/builds/release.js';
import { layered, type Placed } from '../project/options/values.js';
import { messageFor } from '../support/errors.js';
import type { Run } from './analysis.js';
import { affectedKinds } from './overview.js';
import { judgeRelease, type Verdict } from './release.js';

const LEVELS: Placed = { levels: { optional: 'warn', 'module-path': 'warn' } };

/** Why a release has no grade. `subject` is the release itself, or one of its dependencies. */
export interface Obstacle {
  readonly cause: 'not-found' | 'unreachable' | 'no-classes' | 'unreadable' | 'unchecked' | 'android';
  readonly subject: string;
  readonly message?: string | undefined;
}

export type Grading =
  | { readonly grade: 'mistake' | 'optional' | 'fine'; readonly verdict: Verdict }
  | { readonly grade: 'not-judged'; readonly obstacle: Obstacle };
export type Grade = Grading['grade'];

type Gap = AuditedRelease['leftOut'][number];

function obstacleOf({ dependency: subject, cause, unreachable, message }: Gap): Obstacle {
  if (unreachable) return { cause: 'unreachable', subject, message };
  return { cause: cause === 'invalid-pom' ? 'unreadable' : 'not-found', subject, message };
}

/** A dependency that some consumers have to add themselves. */
export function isExtra(found: Finding): boolean {
  return found.findExample !== undefined && affectedKinds(found).length > 0;
}

export async function gradeRelease(release: AuditedRelease, folder: string, given: Placed, run: Run): Promise<Grading> {
  const { name, fault, message, consumers, leftOut, optionalLeftOut } = release;
  if (fault) return { grade: 'not-judged', obstacle: { cause: fault, subject: name, message } };
  const unresolved = consumers.flatMap(({ tool, unresolved: all }) =>
    all.filter((one) => tool !== 'Gradle' || !isDoubtful(one)),
  );
  const [gap] = [...unresolved, ...leftOut];
  // Only Gradle builds for Android, and it settles conflicts between versions that Maven cannot.
  const isForAndroid = release.classes.some((path) => path.endsWith('.aar'));
  if (gap && isForAndroid)
    return { grade: 'not-judged', obstacle: { cause: 'android', subject: name, message: gap.message } };
  if (gap && unresolved.every(isDoubtful)) return { grade: 'not-judged', obstacle: obstacleOf(gap) };
  try {
    const verdict = await judgeRelease(await moduleOfRelease(release, folder, layered(LEVELS, given)), undefined, run);
    const failures = verdict.findings.filter(fails);
    // The classes may be those of an optional dependency that shares a package with the library.
    const [absent] =
      failures.length > 0 && failures.every(({ wording }) => wording === missing.wording.ownClass)
        ? optionalLeftOut
        : [];
    if (absent) return { grade: 'not-judged', obstacle: obstacleOf(absent) };
    if (failures.some(({ problem }) => problem !== unchecked)) return { grade: 'mistake', verdict };
    const causes = failures.flatMap((found) => found.causes?.map(plainText) ?? []);
    if (causes.length > 0)
      return { grade: 'not-judged', obstacle: { cause: 'unchecked', subject: name, message: causes.join('\n') } };
    // A lowered level lets this pass, although what consumers get has not been checked.
    if (gap) return { grade: 'not-judged', obstacle: obstacleOf(gap) };
    return { grade: verdict.findings.some(isExtra) ? 'optional' : 'fine', verdict };
  } catch (error) {
    return { grade: 'not-judged', obstacle: { cause: 'unreadable', subject: name, message: messageFor(error) } };
  }
}
