// What a compiler loads to check a type that the API shows: its sealed hierarchy, its bounds, its companion.

import { ACC_ABSTRACT, type ClassFile } from '../classfile/model.js';
import { parseClassSignature, parseFieldType, parseMethodType, type TypeArgument } from '../classfile/signature.js';
import { memoize, NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import { sourceName } from '../support/names.js';
import type { Declaration } from '../surface/model/declaration.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { apiDeclarations } from './exposed.js';
import type { Lead, Search } from './search.js';

/** To judge a cast or a match, a compiler goes down a sealed hierarchy to its leaves, hidden or not. */
export function findSealedNeeds(search: Search): void {
  const { surface, graph } = search;
  const permittedIn = (summary: ClassSummary): readonly string[] =>
    summary.isSealed
      ? graph
          .childrenOf(summary)
          .filter(({ hidden }) => hidden?.kind !== 'local')
          .map(({ name }) => name)
      : (summary.permitted ?? NONE);
  const permittedBy = (name: string): readonly string[] =>
    surface.byName
      .get(name)
      ?.flatMap(permittedIn)
      .filter((child) => !graph.isApi(child)) ?? NONE;
  for (const { name: user, permitted, isSealed } of surface.summaries) {
    if (!(isSealed || permitted?.length) || !graph.isApi(user)) continue;
    // The loop also meets the entries that it adds. Those that the class file lists are in its signature.
    const below = new Set(isSealed ? permittedBy(user) : permittedBy(user).flatMap(permittedBy));
    for (const name of below) {
      const description = `${sourceName(name)} is below the sealed ${sourceName(user)}, and is loaded to check a cast or a match`;
      search.addValue(name, { reason: 'sealed', user, description });
      for (const child of permittedBy(name)) below.add(child);
    }
  }
}

/** Each generic class in a type, with the index of an argument that is a wildcard. */
function wildcardsIn(type: TypeArgument): (readonly [string, number])[] {
  if (type.kind === 'array') return wildcardsIn(type.component);
  if (type.kind === 'wildcard') return wildcardsIn(type.bound);
  if (type.kind !== 'class') return [];
  return type.typeArguments.flatMap((argument, index) => [
    ...(argument.kind === 'wildcard' || argument.kind === 'star' ? [[type.name, index] as const] : NONE),
    ...wildcardsIn(argument),
  ]);
}

/** The types of the values that a consumer is given: it passes its own for a parameter, unless it implements the method. */
function givenTypesOf({ member }: Declaration): readonly TypeArgument[] {
  if (member?.signature === undefined || member.isCompilerMade) return NONE;
  if (!member.isMethod) return [parseFieldType(member.signature, true)];
  const { parameters, result } = parseMethodType(member.signature, true);
  const isAbstract = (member.flags & ACC_ABSTRACT) !== 0;
  return [result, ...parameters.flatMap((type) => (isAbstract || type.kind !== 'class' ? type : type.typeArguments))];
}

function classBounds({ signature }: ClassFile): (readonly [index: number, bound: string])[] {
  const parsed = signature?.startsWith('<') ? unlessMalformed(() => parseClassSignature(signature)) : undefined;
  return (parsed?.typeParameters ?? NONE).flatMap(({ classBound, interfaceBounds }, index) =>
    [classBound, ...interfaceBounds].flatMap((bound) =>
      bound?.kind === 'class' ? [[index, bound.name] as const] : [],
    ),
  );
}

/** JLS 5.1.10: the capture of a wildcard has the bounds that its class declares. */
export class Wildcards {
  /** The bounds that matter, each after the index of its type parameter. An own class has them in its signature. */
  private readonly boundsOf: (name: string) => ReturnType<typeof classBounds> = memoize((name: string) => {
    const { surface, graph, concerns, leadsOn } = this.search;
    // Whoever lacks the generic class has heard of that.
    const files = surface.isOwn(name) || concerns(name) ? NONE : graph.filesOf(name);
    return files.flatMap(classBounds).filter(([, bound]) => leadsOn(bound));
  });

  constructor(private readonly search: Search) {}

  add(declaration: Declaration, lead: Pick<Lead, 'reason' | 'user'>): void {
    const hasWildcard = declaration.mentions.length > 0 && /[*+-]/.test(declaration.member?.signature ?? '');
    for (const [generic, index] of hasWildcard ? givenTypesOf(declaration).flatMap(wildcardsIn) : NONE) {
      for (const [, name] of this.boundsOf(generic).filter(([bounded]) => bounded === index)) {
        const description = `type parameter bound of ${sourceName(generic)}, which javac joins with the wildcard in ${declaration.text()}`;
        const trace = { declared: { text: declaration.text(), holder: declaration.owner.name } };
        this.search.addValue(name, { ...lead, description, ...this.search.sourceOf(declaration), trace });
      }
    }
  }

  addThoseOfApi(): void {
    for (const [user, declaration] of apiDeclarations(this.search, (name) => this.boundsOf(name).length > 0))
      this.add(declaration, { reason: 'wildcard-bound', user });
  }
}

/** In `E.A`, kotlinc takes the enum's name for its companion, whoever may see that. */
export function findCompanionNeeds(search: Search): void {
  const { surface, graph } = search;
  for (const [{ name, outer: user, subclassing }] of surface.hiddenClasses) {
    if (
      subclassing !== 'as-outer' ||
      user === undefined ||
      !graph.isApi(user) ||
      !graph.supertypesOf(user).includes('java/lang/Enum')
    )
      continue;
    const description = `supertype of ${sourceName(name)}, which is no API, but which kotlinc loads for each entry of ${sourceName(user)}`;
    for (const loaded of graph.loadedWith(name).filter(({ isArgument }) => !isArgument))
      search.addClass(loaded.name, { reason: 'companion', user, description });
  }
}
