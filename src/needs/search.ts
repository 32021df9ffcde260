import { ACC_ANNOTATION } from '../classfile/model.js';
import type { Surface } from '../scan/surface.js';
import { memoize, NONE } from '../support/collections.js';
import { sourceName } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { reaching } from '../support/reaching.js';
import { locate, positionsIn } from '../surface/exposure-finder.js';
import { isLambdaShape } from '../surface/languages.js';
import type { Declaration } from '../surface/model/declaration.js';
import type { PositionKind } from '../surface/model/exposure.js';
import { describePosition, isInAnnotation, type Position } from '../surface/model/position.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { isExtensible } from '../surface/rules/subclassing.js';
import type { ClassGraph } from './class-graph.js';
import type { Need, NeedReason } from './need.js';
import { usablePart } from './usable.js';

/** A need before it is known which classes it concerns. */
export type Lead = Omit<Need, 'class'>;

/** Lets an asker say, as needs are found, that it has no use for more of a kind. */
export interface Demand {
  wants(name: string, reason: NeedReason, subtype?: string): boolean;
  note(need: Need): void;
}

const COMES_WITH_KOTLIN =
  /^(?:kotlin\/|org\/jetbrains\/annotations\/(?:NotNull|Nullable|Nls|NonNls|PropertyKey)$|org\/intellij\/lang\/annotations\/)/;

/** Whether it is a type annotation on a type that a client can leave to the compiler. */
export function isInferredAt({ kind, isInferred }: Position, { owner, member }: Declaration): boolean {
  return kind === 'type-annotation' && (isInferred === true || isLambdaShape(owner, member));
}

/** One search for needs. It keeps those of the classes that its asker is concerned with, and lets the rules skip the rest. */
export class Search {
  readonly surface: Surface;
  readonly needs: Need[] = [];
  private readonly seen: Set<string> = new Set();

  /** What is no longer wanted stays so. */
  private readonly unwantedValues: (reason: NeedReason) => Set<string> = memoize(() => new Set<string>());

  readonly concerns: NameTest = memoize(
    (name: string): boolean => !this.surface.isOwn(name) && !this.graph.isJdk(name) && this.isAsked(name),
  );

  /** One walk settles this for all of a long chain. */
  private readonly reachesConcern: NameTest = reaching((name: string) =>
    this.concerns(name) ? 'goal' : this.graph.namedInHeaderOf(name),
  );

  /** Those of concern among the class and the ones that are loaded with it. */
  readonly behind: (name: string) => readonly string[] = memoize((name: string) =>
    this.reachesConcern(name)
      ? [name, ...this.graph.loadedWith(name).map((loaded) => loaded.name)].filter(this.concerns)
      : NONE,
  );

  readonly leadsOn: NameTest = (name: string): boolean => this.concerns(name) || this.behind(name).length > 0;

  constructor(
    readonly graph: ClassGraph,
    private readonly isAsked: NameTest,
    private readonly demand?: Demand,
  ) {
    this.surface = graph.usable();
  }

  /** Whether a further need of the class would be kept. */
  wants(name: string, reason: NeedReason, subtype?: string): boolean {
    return this.concerns(name) && (this.demand?.wants(name, reason, subtype) ?? true);
  }

  /** The same for the class or one that is loaded with it. */
  wantsValue(name: string, reason: NeedReason): boolean {
    const unwanted = this.unwantedValues(reason);
    if (unwanted.has(name)) return false;
    const isWanted = this.wants(name, reason) || this.behind(name).some((other) => this.wants(other, reason));
    if (!isWanted) unwanted.add(name);
    return isWanted;
  }

  note(need: Need): void {
    this.demand?.note(need);
  }

  /** The class alone is loaded. */
  addClass(name: string, lead: Lead): void {
    if (!this.wants(name, lead.reason)) return;
    const key = `${name};${lead.description}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const need = { class: name, ...lead };
    this.needs.push(need);
    this.note(need);
  }

  /** A client can hold a value of the class, so its supertypes are loaded too. */
  addValue(name: string, lead: Lead): void {
    this.addClass(name, lead);
    for (const { name: loaded, holder, relation } of this.graph.loadedWith(name)) {
      if (!this.wants(loaded, lead.reason)) continue;
      const through = holder === name ? '' : `, behind ${sourceName(name)}`;
      this.addClass(loaded, {
        ...lead,
        description: `${relation} of ${sourceName(holder)}${through}: ${lead.description}`,
      });
    }
  }

  /** Adds the classes in the types of a declaration. `why` follows the place: `result of lib.A.b(), WHY`. */
  addTypes(
    declaration: Declaration,
    lead: Pick<Lead, 'reason' | 'user'>,
    why: string,
    kinds?: readonly PositionKind[],
  ): void {
    const isWantedAt = (name: string, position: Position): boolean => {
      if (kinds && !kinds.includes(position.kind)) return false;
      if (isInferredAt(position, declaration)) return this.wantsInferred(name);
      return !isInAnnotation(position.kind) && this.wantsValue(name, lead.reason);
    };
    if (!declaration.mentions.some(({ classes, position }) => classes.some((name) => isWantedAt(name, position))))
      return;
    for (const [name, position] of positionsIn(usablePart(declaration), this.leadsOn)) {
      if (!isWantedAt(name, position)) continue;
      const description = `${describePosition(position, declaration.text())}, ${why}`;
      const found = { ...lead, description, ...this.sourceOf(declaration) };
      if (isInferredAt(position, declaration)) this.addInferredAnnotation(name, found);
      else this.addValue(name, found);
    }
  }

  /** A class that is not at hand may be an annotation. */
  wantsInferred(name: string): boolean {
    if (!this.wants(name, 'inferred-annotation') || COMES_WITH_KOTLIN.test(name)) return false;
    return this.graph.headersOf(name).every(({ flags }) => (flags & ACC_ANNOTATION) !== 0);
  }

  addInferredAnnotation(name: string, lead: Omit<Lead, 'reason'>): void {
    const description = `${lead.description}; kotlinc refuses to infer that type without it`;
    if (this.wantsInferred(name)) this.addClass(name, { ...lead, reason: 'inferred-annotation', description });
  }

  sourceOf(declaration: Pick<Declaration, 'owner' | 'member'>): Pick<Lead, 'source'> {
    return this.surface.isOwn(declaration.owner.name) ? locate(declaration, this.surface.findSource) : {};
  }

  /** False if the annotations on the members of a class cannot lead to a need. */
  mayNeedForAnnotations({ hasAnnotatedMembers, memberMentions }: ClassSummary): boolean {
    return hasAnnotatedMembers && memberMentions.some(this.concerns);
  }

  /** Whether the class is API, and outside code can extend it. */
  isOpen(summary: ClassSummary): boolean {
    return summary.role === 'class' && !this.surface.hiddenClasses.has(summary) && isExtensible(this.surface, summary);
  }
}
