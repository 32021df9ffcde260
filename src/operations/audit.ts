// Grades one release of an audit. It is judged as by the goal `published`, with other levels.

import type { Finding } from '../checks/finding.js';
import { fails } from '../checks/finding.js';
import { plainText } from '../problems/phrase.js';
import { unchecked } from '../problems/unchecked.js';
import type { AuditedRelease } from '../project/builds/info.js';
import { moduleOfRelease } from '../project/builds/release.js';
import { layered, type Placed } from '../project/options/values.js';
import { messageFor } from '../support/errors.js';
import type { Run } from './analysis.js';
import { affectedKinds } from './overview.js';
import { judgeRelease, type Verdict } from './release.js';

const LEVELS: Placed = { levels: { optional: 'warn', 'module-path': 'warn' } };

/** The groups that are known to be published to other repositories than Maven Central. */
const ELSEWHERE =
  /^(?:androidx|android|com\.android|com\.google\.(?:android|ar|firebase|mlkit)|com\.atlassian|io\.confluent|net\.shibboleth|org\.(?:geotools|gradle|jenkins-ci|opensaml))[.:]/;

/** Why a release has no grade. `subject` is the release itself, or one of its dependencies. */
export interface Obstacle {
  readonly cause: 'not-found' | 'unreachable' | 'no-classes' | 'unreadable' | 'unchecked';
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

/** A dependency that consumers may well get, with a repository that the audit does not have or could not reach. */
function isDoubtful({ cause, dependency, unreachable }: Gap): boolean {
  return unreachable === true || (cause === 'not-found' && ELSEWHERE.test(dependency));
}

/** A dependency that some consumers have to add themselves. */
export function isExtra(found: Finding): boolean {
  return found.findExample !== undefined && affectedKinds(found).length > 0;
}

export async function gradeRelease(release: AuditedRelease, folder: string, given: Placed, run: Run): Promise<Grading> {
  const { name, fault, message, consumers, leftOut } = release;
  if (fault) return { grade: 'not-judged', obstacle: { cause: fault, subject: name, message } };
  const unresolved = consumers.flatMap((consumer) => consumer.unresolved);
  const [gap] = [...unresolved, ...leftOut];
  if (gap && unresolved.every(isDoubtful)) return { grade: 'not-judged', obstacle: obstacleOf(gap) };
  try {
    const verdict = await judgeRelease(await moduleOfRelease(release, folder, layered(LEVELS, given)), undefined, run);
    const failures = verdict.findings.filter(fails);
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
