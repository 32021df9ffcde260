// Finds all that the declarations of a class could mention, in less time than it takes to decode them.
import type { ClassFile } from '../classfile/model.js';
import type { NameTable } from '../classfile/name-table.js';
import { Sieve } from '../classfile/sieve.js';
import { NONE } from '../support/collections.js';
import { FormatError, MetadataError } from '../support/errors.js';
import { DeclarationSummary } from './model/declaration.js';
import type { DeclareContext, SourceClass } from './model/language.js';
import type { Header } from './model/summary.js';
import { type Content, shared } from './summaries.js';

export class Sketcher {
  private readonly sieve: Sieve;
  /** A marker has to be noted where it is met, so a class that may have one is decoded. */
  private readonly hasMarkers: boolean;

  constructor(
    names: NameTable,
    private readonly context: DeclareContext,
    private readonly withMembers: boolean,
  ) {
    this.sieve = new Sieve(names);
    this.hasMarkers = !(context.markers.isEmpty && context.publicMarkers.isEmpty);
  }

  sifted(file: ClassFile, source: SourceClass): Content | undefined {
    const sources = source.nameSources?.();
    if (sources === undefined) return undefined;
    const { texts, carrier, aliases, complete } = sources;
    const { markers, publicMarkers } = this.context;
    if (this.hasMarkers && carrier !== undefined) return undefined;
    const sifted = this.sieve.sift(file, texts, this.withMembers);
    if (sifted === undefined) return undefined;
    const { mentioned, inAnnotations, inBytecode, inMembers, hasAnnotatedMembers } = sifted;
    const mentions = complete?.(mentioned) ?? mentioned;
    if (this.hasMarkers && mentions.some((name) => markers.mayBe(name) || publicMarkers.mayBe(name))) return undefined;
    // A copy has no spare capacity.
    const memberMentions = inMembers.length === 0 ? NONE : inMembers.slice();
    return {
      isSketch: true,
      inAnnotations,
      inBytecode,
      unlistedAliases: aliases,
      mentions,
      memberMentions,
      hasAnnotatedMembers,
      carrier,
    };
  }

  /** For a hidden Scala class. To declare it while its unit is at hand costs far less than to read that again. */
  private declared(source: SourceClass): Content | undefined {
    const visible = new DeclarationSummary(this.context.publicMarkers);
    try {
      source.declare(visible, this.context);
    } catch (error) {
      // It comes up again if the class matters.
      if (error instanceof FormatError || error instanceof MetadataError) return undefined;
      throw error;
    }
    const mentions = shared(visible.classes.all.concat(visible.protectedClasses?.all ?? NONE));
    return { isSketch: true, mentions, inBytecode: mentions.length };
  }

  /** Undefined if the class has to be decoded. */
  sketch(file: ClassFile, { hidden, showsMembers }: Header, source: SourceClass): Content | undefined {
    const isDeclared = hidden !== undefined && showsMembers && !this.hasMarkers && !this.withMembers;
    return isDeclared ? this.declared(source) : this.sifted(file, source);
  }
}
