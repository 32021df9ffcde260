import type { ClassFile } from '../../classfile/model.js';
import { NONE } from '../../support/collections.js';
import { type Api, type ClassSet, type Contribution, hasCarrier } from '../model/api.js';
import { type Declaration, mentionedClasses } from '../model/declaration.js';
import type { ClassSummary, Header } from '../model/summary.js';

export type RuleSetName = 'precise' | 'jetbrains';

export interface RuleSet {
  /** The header of a class that is hidden in any language. Its metadata need not be parsed then. */
  plainHeader?(file: ClassFile): Header | undefined;
  /** Decides what needs several classes. */
  findApi(classes: ClassSet): Api;
  /** Whether exposing classes are sorted, and those of a folded nested class go to its outer class. */
  readonly mergesUsages: boolean;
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
  const mentions = (): readonly string[] => {
    const content = classes.contentOf(summary);
    if (byBytecode || hasCarrier(classes, content)) return mentionedClasses(declarations());
    return withProtected ? content.mentions.concat(content.protectedMentions) : content.mentions;
  };
  return { kind: 'own', user, via: NONE, holder: summary.name, mentions, declarations };
}
