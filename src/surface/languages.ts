// The one table of languages. Each has a folder here, and one beside `surface/` if it has metadata to decode.
import { readJavaAsJetBrains } from './java/jetbrains.js';
import { readJava } from './java/language.js';
import { KOTLIN_AS_JETBRAINS } from './kotlin/jetbrains.js';
import { KOTLIN } from './kotlin/language.js';
import type { Languages } from './model/language.js';
import type { ClassSummary } from './model/summary.js';
import type { RuleSetName } from './rules/rule-set.js';
import { SCALA } from './scala/language.js';

export const LANGUAGES: Readonly<Record<RuleSetName, Languages>> = {
  precise: { withMetadata: [KOTLIN, SCALA], byBytecode: readJava },
  jetbrains: { withMetadata: [KOTLIN_AS_JETBRAINS], byBytecode: readJavaAsJetBrains },
};

export function languageOf({ hasOwnNames, showsMembers }: ClassSummary): 'java' | 'kotlin' | 'scala' {
  if (showsMembers) return 'scala';
  return hasOwnNames ? 'kotlin' : 'java';
}

export { isLambdaShape } from './java/inferred-types.js';
export { enumsInAnnotations, memberMentions } from './java/member-mentions.js';
export { memberText, PRIMITIVES } from './java/text.js';
export { isJvmStatic } from './kotlin/visibility.js';
export { isScala } from './scala/language.js';
