// The precise rules: which classes does code outside this module meet through its API? See docs/contributing/api-rules.md.

import type { ClassFile } from '../../classfile/model.js';
import { once } from '../../support/collections.js';
import type { Api, ClassSet, Contribution, Wanted } from '../model/api.js';
import { HIDDEN } from '../model/cause.js';
import type { ClassSummary, Header } from '../model/summary.js';
import { type ApiClasses, findApiClasses, publicName } from './api-classes.js';
import { chosenPart, withoutPartial } from './chosen.js';
import { inheritance } from './inheritance.js';
import { ownContribution, type RuleSet } from './rule-set.js';
import { shownSupertypes } from './shown-supertypes.js';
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

/** The protected members of a closed class are left to `inheritance`, which knows whether an open subclass overrides them. */
function showsProtected(classes: ClassSet, { extended }: ApiClasses, summary: ClassSummary): boolean {
  if (summary.subclassing !== 'as-outer') return isExtensible(classes, summary);
  return classes.byName.get(summary.outer ?? '')?.some((outer) => extended.has(outer)) ?? true;
}

/** What the API classes declare and inherit. */
function declaredBy(classes: ClassSet, api: ApiClasses): Api['contributions'] {
  const facadesWithParts = new Set(classes.summaries.map(({ facade }) => facade));
  const givers = classes.summaries.filter((summary) => !api.hidden.has(summary) || api.partial.has(summary));
  const inheritanceOf = inheritance(classes, api);
  const counted = (summary: ClassSummary, contribution: Contribution): Contribution =>
    api.partial.has(summary) ? chosenPart(contribution) : contribution;
  return function* (wanted: Wanted): Generator<Contribution> {
    const mayMention = classes.mayMention(wanted);
    const inheritedBy = inheritanceOf(wanted);
    for (const summary of givers) {
      const byBytecode = summary.role === 'facade' && hasLostItsParts(classes, summary, facadesWithParts);
      if (byBytecode || mayMention(summary)) {
        const user = publicName(classes, summary);
        const withProtected = showsProtected(classes, api, summary);
        yield counted(summary, ownContribution(classes, summary, { user, withProtected, byBytecode }));
      }
      if (summary.role === 'class' || byBytecode)
        for (const inherited of inheritedBy(summary)) yield counted(summary, inherited);
    }
  };
}

function findApi(classes: ClassSet): Api {
  const api = findApiClasses(classes);
  const declared = declaredBy(classes, api);
  const shown = shownSupertypes(classes, api, declared);
  return {
    *contributions(wanted): Generator<Contribution> {
      yield* declared(wanted);
      yield* shown.contributions(wanted);
    },
    shownClasses: once(shown.classes),
    hiddenClasses: withoutPartial(api.hidden, api.partial),
    partialClasses: api.partial,
    markedClasses: [...api.marked.keys()],
    unexportedPackages: api.unexportedPackages,
    doubtfulPackages: api.doubtfulPackages,
    descriptors: api.descriptors,
  };
}

export const PRECISE_RULES: RuleSet = { plainHeader, findApi, mergesUsages: true };
