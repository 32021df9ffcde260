// The rules of JetBrains' Gradle plugin, blind spots included. docs/contributing/api-rules.md has the differences.

import { NONE } from '../../support/collections.js';
import type { Api, ClassSet, Contribution } from '../model/api.js';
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
  const givers = classes.summaries.filter((summary) => !hidden.has(summary));
  return {
    *contributions(wanted): Generator<Contribution> {
      const mayMention = classes.mayMention(wanted);
      for (const summary of givers) {
        if (!mayMention(summary)) continue;
        const own = ownContribution(classes, summary, { user: summary.name });
        yield partialClasses.has(summary) ? chosenPart(own) : own;
      }
    },
    shownClasses: () => new Set(),
    hiddenClasses: hidden,
    markedClasses: NONE,
    partialClasses,
    unexportedPackages: NONE,
    descriptors: { own: NONE, foreign: NONE },
    doubtfulPackages: NONE,
  };
}

export const JETBRAINS_RULES: RuleSet = { findApi, mergesUsages: false };
