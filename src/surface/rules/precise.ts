// The precise rules: which classes does code outside this module meet through its API? See docs/what-is-api.md.

import type { ClassFile } from '../../classfile/model.js';
import { once } from '../../support/collections.js';
import { takesShortcuts } from '../../support/shortcuts.js';
import type { Api, ClassSet, Contribution } from '../model/api.js';
import { HIDDEN } from '../model/cause.js';
import type { ClassSummary, Header } from '../model/summary.js';
import { type ApiClasses, findApiClasses, publicName } from './api-classes.js';
import { chosenPart, withoutPartial } from './chosen.js';
import { inheritance } from './inheritance.js';
import { ownContribution, type RuleSet } from './rule-set.js';
import { shownSupertypes } from './shown-supertypes.js';
import { OPEN_PROSPECTS, prospectsOf } from './sketches.js';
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

/** An API class, and what it gives by its own declarations. */
interface Giver {
  readonly summary: ClassSummary;
  readonly own: Contribution;
  readonly inherits: boolean;
}

function counted({ partial }: ApiClasses, summary: ClassSummary, contribution: Contribution): Contribution {
  return partial.has(summary) ? chosenPart(contribution) : contribution;
}

function findGivers(classes: ClassSet, api: ApiClasses): Giver[] {
  const facadesWithParts = new Set(classes.summaries.map(({ facade }) => facade));
  return classes.summaries
    .filter((summary) => !api.hidden.has(summary) || api.partial.has(summary))
    .map((summary): Giver => {
      const byBytecode = summary.role === 'facade' && hasLostItsParts(classes, summary, facadesWithParts);
      const withProtected = showsProtected(classes, api, summary);
      const own = ownContribution(classes, summary, { user: publicName(classes, summary), withProtected, byBytecode });
      return { summary, own: counted(api, summary, own), inherits: summary.role === 'class' || byBytecode };
    });
}

/** What each class gives, with what comes through hidden classes as far as that is of interest. */
function contributionsOf(
  classes: ClassSet,
  api: ApiClasses,
  givers: readonly Giver[],
  withOwn: boolean,
): Contribution[] {
  const prospects = takesShortcuts() ? prospectsOf(classes, api.hidden) : OPEN_PROSPECTS;
  const inheritedBy = inheritance(classes, api, classes.followsHidden ? OPEN_PROSPECTS : prospects);
  const shownIn = shownSupertypes(classes, api, prospects);
  const declared: Contribution[] = [];
  const shown: Contribution[] = [];
  const add = (contribution: Contribution, isKept: boolean): void => {
    if (isKept) declared.push(contribution);
    for (const found of shownIn(contribution)) shown.push(found);
  };
  for (const { summary, own, inherits } of givers) {
    add(own, withOwn);
    if (inherits) for (const inherited of inheritedBy(summary)) add(counted(api, summary, inherited), true);
  }
  return declared.concat(shown);
}

function findApi(classes: ClassSet): Api {
  const api = findApiClasses(classes);
  const givers = findGivers(classes, api);
  return {
    contributions: once(() => contributionsOf(classes, api, givers, true)),
    // Most foreign classes are in an API class's own declarations. The hidden classes are searched only for the rest.
    *firstContributions(isNew): Generator<Contribution> {
      yield* givers.map(({ own }) => own);
      yield* contributionsOf({ ...classes, isOfInterest: isNew, followsHidden: false }, api, givers, false);
    },
    hiddenClasses: withoutPartial(api.hidden, api.partial),
    partialClasses: api.partial,
    markedClasses: [...api.marked.keys()],
    unexportedPackages: api.unexportedPackages,
    doubtfulPackages: api.doubtfulPackages,
  };
}

export const PRECISE_RULES: RuleSet = { plainHeader, findApi, mergesUsers: true };
