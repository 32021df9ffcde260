import type { ClassFile } from '../classfile/model.js';
import { NameTable } from '../classfile/name-table.js';
import type { Batch } from '../input/batch.js';
import { NONE, once } from '../support/collections.js';
import { MetadataError } from '../support/errors.js';
import { isScala, LANGUAGES, memberMentions } from './languages.js';
import type { Declaration } from './model/declaration.js';
import { DeclarationList, DeclarationSummary, mentionedClasses } from './model/declaration.js';
import type { DeclareContext, Languages, SourceClass } from './model/language.js';
import { Markers } from './model/marker.js';
import type { ClassSummary, Header } from './model/summary.js';
import { neighboursIn, type Places } from './neighbours.js';
import { JETBRAINS_RULES } from './rules/jetbrains.js';
import { PRECISE_RULES } from './rules/precise.js';
import type { RuleSet, RuleSetName } from './rules/rule-set.js';
import { Sketcher } from './sketcher.js';
import { type Content, shared, summaryOf } from './summaries.js';

export const RULE_SETS: Readonly<Record<RuleSetName, RuleSet>> = { precise: PRECISE_RULES, jetbrains: JETBRAINS_RULES };

/** Plain data, so that a thread can be given it. */
export interface ReadingOptions {
  readonly rules: RuleSetName;
  readonly markers: readonly string[];
  readonly metaMarkers: readonly string[];
  readonly publicMarkers: readonly string[];
  /** The inputs, in which a class's signature may be. A thread that lacks them leaves such a class to the main one. */
  readonly inputs: Places | undefined;
  /** Where the classes of annotations are looked up. */
  readonly places: Places;
  /** Whether summaries get `allMentions`. */
  readonly withHidden: boolean;
  /** If given, only the classes that may have this text in them get those. */
  readonly hiddenWith?: string | undefined;
  /** Whether summaries get `memberMentions`. */
  readonly withMembers: boolean;
  /** Whether a summary may be a sketch. */
  readonly sifts: boolean;
}

type Thoroughness = Pick<ReadingOptions, 'sifts' | 'withMembers'>;

export interface Description {
  readonly declarations: readonly Declaration[];
  readonly carrier: string | undefined;
}

export interface DescribeOptions extends Omit<DeclareContext, 'markers' | 'publicMarkers'> {
  /** Whether to pass over the class's metadata. */
  readonly byBytecode?: boolean;
  /** Whether no fault can turn up in its mentions, so that they can be left until they are asked for. */
  readonly isSound?: boolean;
}

const noClass = (): undefined => undefined;

function describeSource(source: SourceClass, file: ClassFile, context: DeclareContext, isSound?: boolean): Description {
  const list = new DeclarationList(file, context);
  const carrier = source.declare(list, context);
  // A fault has to turn up now, while its file is known and the bytecode can stand in for metadata.
  if (!isSound) for (const declaration of list.all) void declaration.mentions;
  return { declarations: list.all, carrier };
}

/** Reads one class at a time, in its language. */
export class ClassReader {
  /** What `MarkerOptions.met` takes. */
  readonly metMarkers: Set<string> = new Set();
  private readonly markers: Markers;
  private readonly publicMarkers: Markers;
  /** The classes whose metadata proved unreadable only when their members were described, with its language. */
  readonly lostMetadata: Map<string, string> = new Map();
  private readonly neighbours: ReturnType<typeof neighboursIn>;
  private readonly rules: RuleSet;
  private readonly languages: Languages;
  /** What the names of the classes are to be parsed with. */
  readonly names: NameTable = new NameTable();
  private readonly forSummaries: DeclareContext;
  private readonly sketcher: () => Sketcher = once(
    () => new Sketcher(this.names, this.forSummaries, this.options.withMembers),
  );

  constructor(private readonly options: ReadingOptions) {
    this.rules = RULE_SETS[options.rules];
    this.languages = LANGUAGES[options.rules];
    this.neighbours = neighboursIn(options.inputs);
    const common = { classNamed: neighboursIn(options.places).classNamed, met: this.metMarkers };
    this.markers = new Markers({ ...common, markers: options.markers, metaMarkers: options.metaMarkers });
    this.publicMarkers = new Markers({ ...common, markers: options.publicMarkers });
    this.forSummaries = {
      markers: this.markers,
      publicMarkers: this.publicMarkers,
      withHidden: false,
      classNamed: noClass,
    };
  }

  /** Hands the class to `use` in its language. If its metadata gives way, that starts again from the bytecode. */
  private inLanguage<T>(file: ClassFile, use: (source: SourceClass, lostMetadata?: string) => T): T {
    for (const language of this.languages.withMetadata) {
      try {
        const source = language.read(file, this.neighbours);
        if (source !== undefined) return use(source);
      } catch (error) {
        if (!(error instanceof MetadataError)) throw error;
        const later = language.laterFormat?.(file, this.neighbours);
        const lost = later === undefined ? language.name : `${language.name} (${later})`;
        return use(this.languages.byBytecode(file, lost), lost);
      }
    }
    return use(this.languages.byBytecode(file));
  }

  private decoded(file: ClassFile, header: Header, source: SourceClass, withMembers: boolean): Content {
    const { forSummaries, options } = this;
    const visible = new DeclarationSummary(this.publicMarkers);
    const mayBeApi = header.hidden === undefined && header.marker === undefined;
    const carrier = mayBeApi ? source.declare(visible, forSummaries) : undefined;
    const all = this.looksAtHidden(file)
      ? describeSource(source, file, { ...forSummaries, withHidden: true })
      : undefined;
    return {
      mentions: shared(visible.classes.all),
      protectedMentions: shared(visible.protectedClasses?.all ?? NONE),
      allMentions: all && options.withHidden ? mentionedClasses(all.declarations) : NONE,
      memberMentions: withMembers && header.hidden?.kind !== 'local' ? memberMentions(file) : NONE,
      hasAnnotatedMembers: true,
      clientNeeds: (withMembers && source.clientNeeds?.()) || NONE,
      hasVisibleDeclarations: visible.hasVisible,
      hasMarkedPublic: visible.hasMarkedPublic,
      hasMisplacedMarker: visible.hasMisplacedMarker,
      carrier: carrier ?? all?.carrier,
    };
  }

  /** Hidden declarations are also looked at until each marker has been met, so that no warning says it was not. */
  private looksAtHidden(file: ClassFile): boolean {
    const { withHidden, hiddenWith } = this.options;
    return (
      (withHidden && (hiddenWith === undefined || file.pool.hasText(hiddenWith) || isScala(file))) ||
      this.markers.mayBeNewIn(file)
    );
  }

  /** Says which class files are at hand, for those that need a neighbour. */
  startBatch(batch: Batch, contents: readonly Buffer[]): void {
    this.neighbours.offer(batch, contents);
  }

  summarize(file: ClassFile, ordinal: number, { sifts, withMembers }: Thoroughness = this.options): ClassSummary {
    const isMarkedPublic = (): boolean => this.publicMarkers.on(file) !== undefined;
    const plain = this.rules.plainHeader?.(file);
    if (plain !== undefined && !this.looksAtHidden(file)) return summaryOf(file, ordinal, plain, {}, isMarkedPublic());
    return this.inLanguage(file, (source) => {
      const header = plain ?? source.header(this.markers, this.publicMarkers);
      const sketch = sifts && !this.looksAtHidden(file) ? this.sketcher().sketch(file, header, source) : undefined;
      return summaryOf(
        file,
        ordinal,
        header,
        sketch ?? this.decoded(file, header, source, withMembers),
        isMarkedPublic(),
      );
    });
  }

  /** All that the visible declarations of a class outside the inputs could mention, if the sieve can tell. */
  sketchForeign(file: ClassFile): readonly string[] | undefined {
    if (!this.options.sifts || isScala(file)) return undefined;
    return this.inLanguage(file, (source) => this.sketcher().sifted(file, source)?.mentions);
  }

  describe(
    file: ClassFile,
    { byBytecode, isSound, withHidden, isHeaderEnough, classNamed }: DescribeOptions,
  ): Description {
    const context = {
      markers: this.markers,
      publicMarkers: this.publicMarkers,
      withHidden,
      isHeaderEnough,
      classNamed,
    };
    if (byBytecode) return describeSource(this.languages.byBytecode(file), file, context, isSound);
    return this.inLanguage(file, (source, lostMetadata) => {
      if (lostMetadata !== undefined) this.lostMetadata.set(file.name, lostMetadata);
      return describeSource(source, file, context, isSound);
    });
  }
}
