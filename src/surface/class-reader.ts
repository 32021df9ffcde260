import type { ClassFile } from '../classfile/model.js';
import { NameTable } from '../classfile/name-table.js';
import { Sieve } from '../classfile/sieve.js';
import type { Batch } from '../input/batch.js';
import { NONE, once } from '../support/collections.js';
import { FormatError, MetadataError } from '../support/errors.js';
import { LANGUAGES, memberMentions } from './languages.js';
import { type Declaration, Declarations, mentionedClasses } from './model/declaration.js';
import type { DeclareContext, Languages, SourceClass } from './model/language.js';
import { Markers } from './model/marker.js';
import type { ClassSummary, ConsumerNeed, Content, Header, Sketch } from './model/summary.js';
import { neighboursIn, type Places } from './neighbours.js';
import { JETBRAINS_RULES } from './rules/jetbrains.js';
import { PRECISE_RULES } from './rules/precise.js';
import type { RuleSet, RuleSetName } from './rules/rule-set.js';

export const RULE_SETS: Readonly<Record<RuleSetName, RuleSet>> = { precise: PRECISE_RULES, jetbrains: JETBRAINS_RULES };

/** Plain data, so that a thread can be given it. */
export interface ReadingOptions {
  readonly rules: RuleSetName;
  readonly markers: readonly string[];
  readonly metaMarkers: readonly string[];
  readonly publicMarkers: readonly string[];
  /** The inputs, in which a class's signature may be. */
  readonly inputs: Places;
  /** Where the classes of annotations are looked up. */
  readonly places: Places;
  /** Whether to put off decoding a class for which the sieve has a sketch. */
  readonly sifts: boolean;
  /** Whether to read what compilers load for a class while it is at hand. That takes less time than to read it again. */
  readonly readsAhead: boolean;
}

export interface Description {
  readonly declarations: readonly Declaration[];
  readonly carrier: string | undefined;
}

export interface DescribeOptions extends Omit<DeclareContext, 'markers' | 'publicMarkers'> {
  /** Whether to pass over the class's metadata. */
  readonly byBytecode?: boolean;
}

function describeSource(source: SourceClass, file: ClassFile, context: DeclareContext): Description {
  const list = new Declarations(file, context);
  const carrier = source.declare(list, context);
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
  private readonly sieve: () => Sieve = once(() => new Sieve(this.names));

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
      classNamed: () => undefined,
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

  private decode(source: SourceClass, file: ClassFile): Content {
    const { declarations, carrier } = describeSource(source, file, this.forSummaries);
    const visible = declarations.filter(({ hidden }) => hidden === undefined);
    return {
      mentions: mentionedClasses(visible.filter(({ isProtected }) => !isProtected)),
      protectedMentions: mentionedClasses(visible.filter(({ isProtected }) => isProtected)),
      hasMarkedPublic: visible.some(({ isMarkedPublic }) => isMarkedPublic),
      hasMisplacedMarker: visible.some(({ misplacedMarker }) => misplacedMarker !== undefined),
      carrier,
    };
  }

  /** To decode a hidden Scala class while its unit is at hand costs far less than to read that again. */
  private contentNow(
    source: SourceClass,
    file: ClassFile,
    { hidden, marker, showsMembers }: Header,
  ): Content | undefined {
    if (hidden === undefined && marker === undefined) return this.decode(source, file);
    try {
      return showsMembers ? this.decode(source, file) : undefined;
    } catch (error) {
      // It comes up again if the class matters.
      if (error instanceof FormatError || error instanceof MetadataError) return undefined;
      throw error;
    }
  }

  private consumerNeedsNow(source: SourceClass): readonly ConsumerNeed[] | undefined {
    if (source.consumerNeeds === undefined) return NONE;
    return this.options.readsAhead && !source.hasInlineCode?.() ? source.consumerNeeds() : undefined;
  }

  private sketch(file: ClassFile, source: SourceClass): Sketch | undefined {
    const sources = this.options.sifts ? source.nameSources?.() : undefined;
    const sifted = sources && this.sieve().sift(file, sources.texts);
    if (sources === undefined || sifted === undefined) return undefined;
    const { markers, publicMarkers } = this;
    const { carrier, synonyms } = sources;
    // A marker has to be noted where it is met.
    const isMarker = (name: string): boolean => markers.mayBe(name) || publicMarkers.mayBe(name);
    const hasMarkers = !(markers.isEmpty && publicMarkers.isEmpty);
    if (hasMarkers && (carrier !== undefined || sifted.names.some(isMarker))) return undefined;
    const further = synonyms?.(sifted.names) ?? NONE;
    const names = further.length === 0 ? sifted.names : further.concat(sifted.names);
    return { names, visible: sifted.visible + further.length, carrier, hasBuiltIns: synonyms !== undefined };
  }

  /** Says which class files are at hand, for those that need a neighbour. */
  startBatch(batch: Batch, contents: readonly Buffer[]): void {
    this.neighbours.offer(batch, contents);
  }

  summarize(file: ClassFile, ordinal: number): ClassSummary {
    // Hidden declarations are looked at until each marker has been met, so that no warning says it was not.
    if (this.markers.mayBeNewIn(file))
      this.inLanguage(file, (source) => describeSource(source, file, { ...this.forSummaries, withHidden: true }));
    const { name, supertypes } = file;
    const plain = this.rules.plainHeader?.(file);
    const isMarkedPublic = this.publicMarkers.on(file) !== undefined;
    // No consumer meets a local class, or a module's descriptor.
    if (plain)
      return { ordinal, name, supertypes, memberMentions: NONE, consumerNeeds: NONE, isMarkedPublic, ...plain };
    return this.inLanguage(file, (source): ClassSummary => {
      const header = source.header(this.markers, this.publicMarkers);
      const sketch = this.sketch(file, source);
      return {
        ordinal,
        name,
        supertypes,
        sketch,
        content: sketch ? undefined : this.contentNow(source, file, header),
        memberMentions: this.options.readsAhead && !sketch ? memberMentions(file) : undefined,
        consumerNeeds: this.consumerNeedsNow(source),
        ...header,
        isMarkedPublic: isMarkedPublic || header.isMarkedPublic,
      };
    });
  }

  /** The same for a class that is read again. Its summary cannot tell of metadata that gives way only now. */
  private again<T>(file: ClassFile, use: (source: SourceClass) => T): T {
    return this.inLanguage(file, (source, lostMetadata) => {
      if (lostMetadata !== undefined) this.lostMetadata.set(file.name, lostMetadata);
      return use(source);
    });
  }

  contentOf(file: ClassFile): Content {
    return this.again(file, (source) => this.decode(source, file));
  }

  consumerNeedsOf(file: ClassFile): readonly ConsumerNeed[] {
    return this.again(file, (source) => source.consumerNeeds?.() ?? NONE);
  }

  describe(file: ClassFile, { byBytecode, ...given }: DescribeOptions): Description {
    const context = { markers: this.markers, publicMarkers: this.publicMarkers, ...given };
    const use = (source: SourceClass): Description => describeSource(source, file, context);
    return byBytecode ? use(this.languages.byBytecode(file)) : this.again(file, use);
  }
}
