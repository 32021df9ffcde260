import { ACC_ANNOTATION, ACC_INTERFACE } from '../classfile/model.js';
import type { Surface } from '../scan/surface.js';
import { memoize, NONE, once } from '../support/collections.js';
import { sourceName } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { reaching, skipping } from '../support/reaching.js';
import { findSites, locate, positionsIn, type Site } from '../surface/exposure-finder.js';
import { isLambdaShape } from '../surface/languages.js';
import { type Declaration, mentionsAny } from '../surface/model/declaration.js';
import type { PositionKind } from '../surface/model/exposure.js';
import { describePosition, isInAnnotation, type Position } from '../surface/model/position.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { isExtensible } from '../surface/rules/subclassing.js';
import type { ClassGraph, Loaded } from './class-graph.js';
import { Fitting } from './fitting.js';
import { holderOf, impactOf, type TracedNeed } from './need.js';
import { usablePart } from './usable.js';

/** A need before it is known which classes it concerns. */
export type Lead = Omit<TracedNeed, 'class'>;

const COMES_WITH_KOTLIN =
  /^(?:kotlin\/|org\/jetbrains\/annotations\/(?:NotNull|Nullable|Nls|NonNls|PropertyKey)$|org\/intellij\/lang\/annotations\/)/;

/** One search for needs. It keeps those of the classes that its asker is concerned with, and lets the rules skip the rest. */
export class Search {
  readonly surface: Surface;
  readonly fitting: Fitting;
  readonly needs: TracedNeed[] = [];
  /** What the needs so far have said. */
  private readonly said: Set<string> = new Set();
  private isRepeating: boolean = false;

  readonly concerns: NameTest = memoize(
    (name: string): boolean => !this.surface.isOwn(name) && !this.graph.isJdk(name) && this.isAsked(name),
  );

  /** Whether the class is of concern, or one that is loaded with it. One walk settles this for all of a long chain. */
  readonly leadsOn: NameTest = reaching((name: string) =>
    this.concerns(name) ? 'goal' : this.graph.namedInHeaderOf(name),
  );

  /** Up a chain without a fork, all classes have the same behind them. */
  private readonly topOfChain: (name: string) => string = skipping((name: string) => {
    const [next, ...others] = new Set(this.graph.namedInHeaderOf(name).filter(this.leadsOn));
    const isLink = next !== undefined && others.length === 0 && !this.concerns(next);
    return isLink && this.graph.supertypesOf(name).includes(next) ? next : undefined;
  });

  constructor(
    readonly graph: ClassGraph,
    private readonly isAsked: NameTest,
  ) {
    this.surface = graph.usable();
    this.fitting = new Fitting(graph.whole);
  }

  /** Those of concern among the classes that are loaded with this one. */
  readonly behind: (name: string) => readonly Loaded[] = memoize((name: string) =>
    this.leadsOn(name)
      ? this.graph.loadedWith(this.topOfChain(name)).filter((loaded) => this.concerns(loaded.name))
      : NONE,
  );

  /** Where the API shows a class of concern. */
  readonly sites: () => readonly Site[] = once(() =>
    findSites(this.surface.contributions(this.concerns), this.concerns, this.surface.findSource),
  );

  private readonly inSignatures: () => ReadonlySet<string> = once(() => {
    const values = this.sites().filter(({ exposure }) => !isInAnnotation(exposure.position));
    return new Set(values.map(({ exposure }) => exposure.class));
  });

  /** Whether consumers hear of the class anyway, for a signature. A class of concern may be one that the baseline ignores. */
  isShown(name: string): boolean {
    return this.concerns(name) ? this.inSignatures().has(name) : this.surface.foreign.has(name);
  }

  /** Whether the interface is API, or one below it is. No lambda stands for a class, whatever that implements. */
  private readonly isApiInterface: NameTest = memoize((name: string): boolean => {
    const { graph } = this;
    const isInterface = (subclass: string): boolean =>
      graph.filesOf(subclass).some(({ flags }) => flags & ACC_INTERFACE);
    return graph.isApi(name) || graph.apiClassesBelow(name).some(isInterface);
  });

  private isNews(statement: string): boolean {
    return !this.said.has(statement) && Boolean(this.said.add(statement));
  }

  private breaksKey(name: string, lead: Pick<Lead, 'reason' | 'user' | 'trace'>): string {
    return `${this.graph.dependencyOf(name)};${lead.user};${lead.reason};${impactOf(lead)};${holderOf(lead)}`;
  }

  /** The class alone is loaded. */
  addClass(name: string, lead: Lead): void {
    if (!this.concerns(name)) return;
    const news = [
      !this.isRepeating && this.isNews(`${name};${lead.description}`),
      this.isNews(`${name};${lead.reason}`) && this.isRepeating,
      this.isNews(this.breaksKey(name, lead)),
    ];
    if (news.includes(true)) this.needs.push({ class: name, ...lead });
  }

  /** False if no need of these classes would be kept, so that a rule need not look for any. */
  hasNews(names: readonly string[], lead: Pick<Lead, 'reason' | 'user' | 'trace'>): boolean {
    const isNew = (name: string): boolean =>
      !this.said.has(`${name};${lead.reason}`) || !this.said.has(this.breaksKey(name, lead));
    return !this.isRepeating || names.some((name) => this.concerns(name) && isNew(name));
  }

  /** For one cause that several classes share. After the first, each gets one need of a dependency and a declaring class, to say that it breaks too. */
  forEachExposingClass<User>(users: Iterable<User>, add: (user: User) => void): void {
    const before = this.needs.length;
    for (const user of users) {
      add(user);
      this.isRepeating = this.needs.length > before;
    }
    this.isRepeating = false;
  }

  /** A consumer can hold a value of the class, so its supertypes are loaded too. */
  addValue(name: string, lead: Lead): void {
    this.addClass(name, lead);
    for (const { name: loaded, holder, relation } of this.behind(name)) {
      const through = holder === name ? '' : `, behind ${sourceName(name)}`;
      this.addClass(loaded, {
        ...lead,
        trace: { ...lead.trace, through: name },
        description: `${relation} of ${sourceName(holder)}${through}: ${lead.description}`,
      });
    }
  }

  /** Adds the classes in the types of a declaration. `why` follows the place: `return type of lib.A.b(), WHY`. */
  addTypes(
    declaration: Declaration,
    lead: Pick<Lead, 'reason' | 'user'>,
    why: string,
    kinds?: readonly PositionKind[],
  ): void {
    if (!mentionsAny(declaration, this.leadsOn)) return;
    for (const [name, position] of positionsIn(usablePart(declaration), this.leadsOn)) {
      if (kinds && !kinds.includes(position.kind)) continue;
      const description = `${describePosition(position, declaration.text())}, ${why}`;
      const found = { ...lead, description, ...this.sourceOf(declaration), trace: { declaration, position } };
      if (this.isInferredAt(position, declaration, lead.reason === 'hidden-member'))
        this.addInferredAnnotation(name, found);
      else if (!isInAnnotation(position.kind)) this.addValue(name, found);
    }
  }

  /** Whether it is a type annotation on a type that a consumer can leave to the compiler. */
  isInferredAt({ kind, isInferred }: Position, { owner, member }: Declaration, isHandedOut: boolean = false): boolean {
    if (kind !== 'type-annotation') return false;
    return isInferred === true || (isLambdaShape(owner, member) && (isHandedOut || this.isApiInterface(owner.name)));
  }

  /** A class that is not at hand may be an annotation. */
  wantsInferred(name: string): boolean {
    if (!this.concerns(name) || COMES_WITH_KOTLIN.test(name)) return false;
    return this.graph.whole.filesOf(name).every(({ flags }) => (flags & ACC_ANNOTATION) !== 0);
  }

  addInferredAnnotation(name: string, lead: Omit<Lead, 'reason'>): void {
    const description = `${lead.description}; kotlinc refuses to infer that type without it`;
    if (this.wantsInferred(name)) this.addClass(name, { ...lead, reason: 'inferred-annotation', description });
  }

  sourceOf(declaration: Pick<Declaration, 'owner' | 'member'>): Pick<Lead, 'source'> {
    return this.surface.isOwn(declaration.owner.name) ? locate(declaration, this.surface.findSource) : {};
  }

  /** Whether the class is API, and outside code can extend it. */
  isOpen(summary: ClassSummary): boolean {
    return summary.role === 'class' && !this.surface.hiddenClasses.has(summary) && isExtensible(this.surface, summary);
  }

  /** The same for any copy of the class with this name. */
  hasOpenCopy(name: string): boolean {
    return this.surface.byName.get(name)?.some((summary) => this.isOpen(summary)) ?? false;
  }
}
