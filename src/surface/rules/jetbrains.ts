// The rules of JetBrains' Gradle plugin, blind spots included. docs/from-jetbrains.md sets them beside the precise ones.

import { NONE } from '../../support/collections.js';
import type { Api, ClassSet } from '../model/api.js';
import { type Cause, HIDDEN, markedBy } from '../model/cause.js';
import type { ClassSummary } from '../model/summary.js';
import { choiceOf, chosenPart, hideUnchosen, withoutPartial } from './chosen.js';
import { ownContribution, type RuleSet } from './rule-set.js';

/** Each class is judged alone. */
function findApi(classes: ClassSet): Api {
  const hiddenClasses = new Map<ClassSummary, Cause>();
  for (const summary of classes.summaries) {
    const cause = summary.hidden ?? markedBy(summary.marker) ?? (classes.isExcluded(summary.name) && HIDDEN.excluded);
    if (cause) hiddenClasses.set(summary, cause);
  }
  const partialClasses = hideUnchosen(classes, choiceOf(classes), hiddenClasses);
  const hidden = withoutPartial(hiddenClasses, partialClasses);
  const contributions = classes.summaries
    .filter((summary) => !hidden.has(summary))
    .map((summary) => {
      const own = ownContribution(classes, summary, { user: summary.name });
      return partialClasses.has(summary) ? chosenPart(own) : own;
    });
  return {
    contributions: () => contributions,
    firstContributions: () => contributions,
    hiddenClasses: hidden,
    markedClasses: NONE,
    partialClasses,
    unexportedPackages: NONE,
    doubtfulPackages: NONE,
  };
}

export const JETBRAINS_RULES: RuleSet = { findApi, mergesUsers: false };
