import { parseClassFile } from '../classfile/class-file.js';
import type { ClassFile } from '../classfile/model.js';
import { metadataAnnotation, readMetadata } from '../kotlin/metadata.js';
import type { KotlinMetadata } from '../kotlin/model.js';
import { MetadataError } from '../kotlin/wire.js';
import { NONE } from '../support/collections.js';
import { DeclarationList, DeclarationSummary, mentionedClasses } from './declarations.js';
import { JETBRAINS_RULES } from './jetbrains.js';
import { Markers } from './markers.js';
import type { ClassSummary, Declaration, DescribeContext, RuleSet, RuleSetName, Subject } from './model.js';
import { PRECISE_RULES } from './precise/rules.js';

export const RULE_SETS: Readonly<Record<RuleSetName, RuleSet>> = { precise: PRECISE_RULES, jetbrains: JETBRAINS_RULES };

/** Plain data, so that a thread can be given it. */
export interface ReadingOptions {
  readonly rules: RuleSetName;
  readonly markers: readonly string[];
  /** Whether summaries get `allMentions`. */
  readonly withHidden: boolean;
}

const UNREADABLE: KotlinMetadata = { kind: 'unreadable' };

function withMetadata(file: ClassFile): Subject {
  let metadata: KotlinMetadata | undefined;
  return {
    file,
    metadata(): KotlinMetadata | undefined {
      if (metadata !== undefined) return metadata;
      const annotation = metadataAnnotation(file);
      metadata = annotation && readMetadata(file, annotation);
      return metadata;
    },
  };
}

function withoutMetadata(file: ClassFile): Subject {
  return { file, metadata: (): KotlinMetadata => UNREADABLE };
}

/** Applies a rule set to one class at a time. */
export class ClassReader {
  readonly markers: Markers;
  /** The classes whose metadata proved unreadable only when their members were described. */
  readonly lostMetadata: Set<string> = new Set();
  private readonly rules: RuleSet;

  constructor(private readonly options: ReadingOptions) {
    this.rules = RULE_SETS[options.rules];
    this.markers = new Markers(options.markers);
  }

  private declarations(subject: Subject, context: DescribeContext): readonly Declaration[] {
    const list = new DeclarationList(subject.file, context.withHidden);
    this.rules.declare(list, subject, context);
    return list.all;
  }

  private summarizeSubject(subject: Subject, ordinal: number): ClassSummary {
    const { rules, markers, options } = this;
    const { file } = subject;
    const { role, hidden, marker, outer, isFinal, rare } = rules.header(subject, markers);
    let host: string | undefined;
    const noteHost = (name: string): undefined => {
      host = name;
    };
    const visible = new DeclarationSummary();
    if (hidden === undefined && marker === undefined)
      rules.declare(visible, subject, { markers, withHidden: false, host: noteHost });
    // Hidden declarations are also looked at until each marker has been met, so that no warning says it was not.
    const looksAtAll = options.withHidden || markers.mayBeNewIn(file);
    const all = looksAtAll ? this.declarations(subject, { markers, withHidden: true, host: noteHost }) : NONE;
    return {
      role,
      hidden,
      marker,
      outer,
      isFinal,
      rare,
      ordinal,
      name: file.name,
      supertypes: file.supertypes,
      mentions: visible.classes.all,
      allMentions: options.withHidden ? mentionedClasses(all) : NONE,
      hasVisibleDeclarations: visible.hasVisible,
      host,
    };
  }

  summarize(bytes: Buffer, ordinal: number): ClassSummary {
    const file = parseClassFile(bytes);
    try {
      return this.summarizeSubject(withMetadata(file), ordinal);
    } catch (error) {
      if (!(error instanceof MetadataError)) throw error;
      return this.summarizeSubject(withoutMetadata(file), ordinal);
    }
  }

  describe(
    file: ClassFile,
    host: DescribeContext['host'],
    withHidden: boolean,
    asJava: boolean,
  ): readonly Declaration[] {
    const context = { markers: this.markers, withHidden, host };
    try {
      return this.declarations(asJava ? withoutMetadata(file) : withMetadata(file), context);
    } catch (error) {
      if (!(error instanceof MetadataError)) throw error;
      this.lostMetadata.add(file.name);
      return this.declarations(withoutMetadata(file), context);
    }
  }
}
