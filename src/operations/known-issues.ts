import { checkApiClasspath, issuesOf, withoutKnown } from '../checks/api-classpath.js';
import { missingClasses, missingSupertypes, neededSupertype } from '../checks/classpath-check.js';
import { exposedClasses, folded } from '../checks/exposed-classes.js';
import { ClassGraph } from '../needs/class-graph.js';
import { withoutSubtype } from '../needs/find-needs.js';
import type { Need } from '../needs/need.js';
import type { Settings } from '../project/settings.js';
import { NONE, sorted } from '../support/collections.js';
import { outermostListed } from '../support/names.js';
import type { Usages } from '../surface/listing.js';
import type { Analysis } from './analysis.js';
import type { BaselineCheck, Mode } from './baseline-check.js';
import { checkBaseline } from './baseline-check.js';
import { builtWith, graphForNeeds, openClasspaths } from './dependency-analysis.js';
import type { CheckResult } from './results.js';

export type ClasspathFindings = Pick<
  CheckResult,
  'missing' | 'missingSupertypes' | 'lacking' | 'unreadModules' | 'buildTool'
>;

export interface ClasspathChecks {
  readonly findings: ClasspathFindings;
  readonly issues: BaselineCheck | undefined;
  readonly warnings: readonly string[];
}

const NOTHING: ClasspathFindings = { missing: NONE, missingSupertypes: NONE, lacking: NONE, unreadModules: NONE };

export function failsOn({ missing, missingSupertypes, lacking, unreadModules }: ClasspathFindings): boolean {
  return (
    missing.length + missingSupertypes.length > 0 ||
    [...lacking, ...unreadModules].some(({ level }) => level === 'error')
  );
}

function withNeeds(absent: Usages, needs: readonly Need[]): Usages {
  const usages = new Map([...absent].map(([name, users]) => [name, new Set(users)]));
  for (const need of needs) usages.set(need.class, (usages.get(need.class) ?? new Set<string>()).add(need.user));
  return usages;
}

/** A class that the API does not show has no exposures to say why it is there. */
function withReasons(check: BaselineCheck, needs: readonly Need[]): BaselineCheck {
  const added = check.result.added.map((found) => {
    const own = needs.filter((need) => need.class === found.name || need.class.startsWith(`${found.name}$`));
    return own.length === 0 ? found : { ...found, users: sorted(new Set(own.map(({ user }) => user))), needs: own };
  });
  return { ...check, result: { ...check.result, added } };
}

/** Runs the checks against both classpaths. With a baseline of known issues, only what is new there is a finding. */
export async function checkClasspaths(settings: Settings, analysis: Analysis, mode: Mode): Promise<ClasspathChecks> {
  const { surface } = analysis;
  const file = settings.missingClasspathEntriesOutputFile;
  const { whole, api } = (await openClasspaths(settings, analysis)) ?? {};
  if (whole === undefined || (mode === 'update' && file === undefined))
    return { findings: NOTHING, issues: undefined, warnings: whole?.warnings ?? NONE };

  const isWholeGiven = settings.classpath !== undefined;
  const absent: Usages = isWholeGiven ? missingClasses(surface, whole) : new Map();
  const graph = api ? await graphForNeeds(settings, analysis, whole) : new ClassGraph(surface, whole);
  const supertypes = isWholeGiven && settings.rules !== 'jetbrains' ? missingSupertypes(graph, absent) : NONE;
  const reported = withNeeds(absent, supertypes);
  const forUsers = api ? checkApiClasspath(graph, api, (name) => reported.has(name)) : NOTHING;
  const tool = api && builtWith(settings, analysis);
  const { warnings } = whole;
  if (file === undefined) {
    const missing = exposedClasses(surface, folded(new Set(absent.keys())), (name) => absent.has(name));
    const { lacking, unreadModules } = forUsers;
    return {
      findings: { missing, missingSupertypes: supertypes.map(neededSupertype), lacking, unreadModules, ...tool },
      issues: undefined,
      warnings,
    };
  }

  const needs = [...supertypes.map(withoutSubtype), ...issuesOf(forUsers)];
  const issues = withReasons(await checkBaseline(file, withNeeds(absent, needs), surface, settings, mode), needs);
  const isListed = (name: string): boolean => issues.previous?.entries.has(name) ?? false;
  const left = mode === 'check' && withoutKnown(forUsers, (name) => isListed(outermostListed(name, isListed)));
  return { findings: { ...NOTHING, ...left, ...tool }, issues, warnings };
}
