import type { ClassFile } from '../../classfile/model.js';
import { NONE } from '../../support/collections.js';
import { type Api, type ClassSet, type Contribution, hasCarrier } from '../model/api.js';
import { type Declaration, mentionedClasses } from '../model/declaration.js';
import type { ClassSummary, Header } from '../model/summary.js';
import { sketchedMentions } from './sketches.js';

export type RuleSetName = 'precise' | 'jetbrains';

export interface RuleSet {
  /** The header of a class that is hidden in any language. Its metadata need not be parsed then. */
  plainHeader?(file: ClassFile): Header | undefined;
  /** Decides what needs several classes. */
  findApi(classes: ClassSet): Api;
  /** Whether users are sorted, and those of a folded nested class go to its outer class. */
  readonly mergesUsers: boolean;
}

export interface OwnPart {
  readonly user: string;
  readonly withProtected?: boolean;
  readonly byBytecode?: boolean;
}

/** What a class that is API gives by its own declarations. */
export function ownContribution(
  classes: ClassSet,
  summary: ClassSummary,
  { user, withProtected, byBytecode }: OwnPart,
): Contribution {
  const declarations = (): readonly Declaration[] =>
    classes
      .describe(summary, byBytecode ? 'by-bytecode' : 'visible')
      .filter(({ isProtected }) => withProtected || !isProtected);
  const mentionsOf = (whole: ClassSummary): readonly string[] => {
    if (byBytecode || hasCarrier(classes, whole)) return mentionedClasses(declarations());
    return withProtected && whole.protectedMentions.length > 0
      ? whole.mentions.concat(whole.protectedMentions)
      : whole.mentions;
  };
  const sketched = byBytecode ? undefined : sketchedMentions(classes, summary);
  const exactMentions = (): readonly string[] => mentionsOf(classes.decoded(summary));
  return {
    kind: 'own',
    user,
    via: NONE,
    mentions: sketched ?? exactMentions(),
    inAnnotations: sketched && summary.inAnnotations,
    exactMentions: sketched && exactMentions,
    declarations,
  };
}
