// Answers questions about the members of classes. A class is decoded when a question first matters to it, and this is
// the only file that looks at a sketch.
import type { ClassFile } from '../classfile/model.js';
import { memoize, NONE, once } from '../support/collections.js';
import type { NameTest } from '../support/patterns.js';
import type { ClassReader } from '../surface/class-reader.js';
import { LANGUAGES, memberMentions } from '../surface/languages.js';
import { type ClassSet, hasCarrier, type Wanted } from '../surface/model/api.js';
import type { ClassSummary, ConsumerNeed, Sketch } from '../surface/model/summary.js';
import type { RuleSetName } from '../surface/rules/rule-set.js';
import type { Reread } from './describer.js';

/** What can be asked of all own classes, hidden ones too. */
export interface MemberQuestions {
  /** Each class of which a declaration of any visibility mentions a wanted class, among others. */
  readonly classesMentioning: (wanted: NameTest) => Iterable<ClassSummary>;
  /** Whether javac may load a wanted class for a member of any visibility. */
  readonly membersMention: (summary: ClassSummary, wanted: NameTest) => boolean;
  readonly consumerNeedsOf: (summary: ClassSummary) => readonly ConsumerNeed[];
}

export function lateReading(
  classes: Pick<ClassSet, 'summaries' | 'byName'>,
  reread: Reread,
  reader: ClassReader,
  rules: RuleSetName,
): MemberQuestions & Pick<ClassSet, 'contentOf' | 'mayMention'> {
  const builtIns = once(() => LANGUAGES[rules].withMetadata.flatMap((language) => language.builtIns?.() ?? NONE));
  const late = <T>(read: (file: ClassFile) => T): ((summary: ClassSummary) => T) =>
    memoize((summary: ClassSummary) => reread(summary, read));
  const lateContent = late((file) => reader.contentOf(file));
  const lateNeeds = late((file) => reader.consumerNeedsOf(file));
  const lateMembers = late(memberMentions);

  /** False only if the sketches of a class and of its carrier rule it out. */
  const sieveFor = (wanted: Wanted, withHidden: boolean): ((summary: ClassSummary) => boolean) => {
    const wantsBuiltIn = builtIns().some((name) => wanted(name));
    const passes = (sketch: Sketch | undefined, holder: string): boolean => {
      if (sketch === undefined || (sketch.hasBuiltIns && wantsBuiltIn)) return true;
      const length = withHidden ? sketch.names.length : sketch.visible;
      for (let index = 0; index < length; index++) if (wanted(sketch.names[index] as string, holder)) return true;
      return false;
    };
    return ({ sketch, name }): boolean => {
      if (passes(sketch, name)) return true;
      const carriers = sketch?.carrier === undefined ? undefined : classes.byName.get(sketch.carrier);
      return carriers?.some((carrier) => passes(carrier.sketch, name)) ?? false;
    };
  };

  return {
    contentOf: (summary) => summary.content ?? lateContent(summary),
    mayMention(wanted) {
      const passesSieve = sieveFor(wanted, false);
      return (summary): boolean => {
        const { content, name: holder } = summary;
        if (content === undefined || hasCarrier(classes, content)) return passesSieve(summary);
        const isWanted = (name: string): boolean => wanted(name, holder);
        return content.mentions.some(isWanted) || content.protectedMentions.some(isWanted);
      };
    },
    *classesMentioning(wanted): Generator<ClassSummary> {
      const passesSieve = sieveFor(wanted, true);
      for (const summary of classes.summaries) if (passesSieve(summary)) yield summary;
    },
    membersMention: (summary, wanted) =>
      (summary.sketch?.names.some(wanted) ?? true) && (summary.memberMentions ?? lateMembers(summary)).some(wanted),
    consumerNeedsOf: (summary) => summary.consumerNeeds ?? lateNeeds(summary),
  };
}
