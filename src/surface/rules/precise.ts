// The precise rules: which classes does code outside this module meet through its API? See docs/what-is-api.md.

import type { ClassFile } from '../../classfile/model.js';
import { NONE } from '../../support/collections.js';
import type { Api, ClassSet, Contribution } from '../model/api.js';
import { HIDDEN } from '../model/cause.js';
import type { ClassSummary, Header } from '../model/summary.js';
import { type ApiClasses, findApiClasses, publicName } from './api-classes.js';
import { chosenPart, withoutPartial } from './chosen.js';
import { inheritance } from './inheritance.js';
import { ownContribution, type RuleSet } from './rule-set.js';
import { shownSupertypes } from './shown-supertypes.js';
import { leadsToInterest } from './sketches.js';
import { isExtensible } from './subclassing.js';

const LOCAL: Header = { role: 'class', hidden: HIDDEN.local };

function plainHeader(file: ClassFile): Header | undefined {
  if (file.isLocal) return LOCAL;
  const { moduleInfo } = file;
  return moduleInfo && { role: 'module-info', hidden: HIDDEN['no-api'], moduleInfo };
}

/** Without the metadata of its parts, a facade's own methods are all there is to go by. */
function hasLostItsParts(
  { byName }: ClassSet,
  facade: ClassSummary,
  facadesWithParts: ReadonlySet<string | undefined>,
): boolean {
  const parts = facade.parts?.flatMap((part) => byName.get(part) ?? []) ?? [];
  return parts.some((part) => part.role !== 'file') || (parts.length === 0 && !facadesWithParts.has(facade.name));
}

/** The protected members of a closed class are left to `inheritance`, which knows whether an open heir overrides them. */
function showsProtected(classes: ClassSet, { extended }: ApiClasses, summary: ClassSummary): boolean {
  if (summary.subclassing !== 'as-outer') return isExtensible(classes, summary);
  return classes.byName.get(summary.outer ?? '')?.some((outer) => extended.has(outer)) ?? true;
}

function findApi(classes: ClassSet): Api {
  const api = findApiClasses(classes);
  const leads = leadsToInterest(classes, api.hidden);
  const mayMatter = classes.followsHidden ? (): boolean => true : leads;
  const inheritedBy = inheritance(classes, api, mayMatter);
  const facadesWithParts = new Set(classes.summaries.map(({ facade }) => facade));
  const declared: Contribution[] = [];
  for (const summary of classes.summaries) {
    const isPartial = api.partial.has(summary);
    if (api.hidden.has(summary) && !isPartial) continue;
    const byBytecode = summary.role === 'facade' && hasLostItsParts(classes, summary, facadesWithParts);
    const withProtected = showsProtected(classes, api, summary);
    const own = ownContribution(classes, summary, { user: publicName(classes, summary), withProtected, byBytecode });
    const inherited = summary.role === 'class' || byBytecode ? inheritedBy(summary) : NONE;
    for (const contribution of [own, ...inherited]) declared.push(isPartial ? chosenPart(contribution) : contribution);
  }
  return {
    contributions: declared.concat(declared.flatMap(shownSupertypes(classes, api, leads))),
    hiddenClasses: withoutPartial(api.hidden, api.partial),
    partialClasses: api.partial,
    markedClasses: [...api.marked.keys()],
    unexportedPackages: api.unexportedPackages,
    doubtfulPackages: api.doubtfulPackages,
  };
}

export const PRECISE_RULES: RuleSet = { plainHeader, findApi, mergesUsers: true };
