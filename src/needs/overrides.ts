import { ACC_ABSTRACT, ACC_FINAL, ACC_PRIVATE, ACC_STATIC } from '../classfile/model.js';
import type { JvmType } from '../classfile/signature.js';
import { append, memoize, NONE } from '../support/collections.js';
import { sourceName } from '../support/names.js';
import { reaching } from '../support/reaching.js';
import { describeCause } from '../surface/model/cause.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { hasFlag, type Method, type Methods, parametersOf } from './methods.js';
import type { Search } from './search.js';

// What javac loads to check a subclass: the methods that it has to implement, and those that are overridden above it.

function overridersIn(search: Search, methods: Methods, method: Method, user: string): Method[] {
  const { member, owner } = method;
  const above = search.graph.whole.ancestorsOf(owner);
  // Type variables may be filled in on the way down, so the erased types need not agree.
  return methods
    .named(user, member.name)
    .filter(
      (other) =>
        other.owner !== owner &&
        !above.includes(other.owner) &&
        parametersOf(other).length === parametersOf(method).length &&
        !hasFlag(other, ACC_PRIVATE | ACC_STATIC),
    )
    .filter((other) => parametersOf(other).every((type, index) => mayOverride(type, method, index)));
}

function resultOf({ declaration }: Method): string[] {
  return declaration.mentions.filter(({ position }) => position.kind === 'result').flatMap(({ classes }) => classes);
}

function findForMethod(search: Search, methods: Methods, method: Method, { name: user }: ClassSummary): void {
  const { declaration } = method;
  const overriders = overridersIn(search, methods, method, user);
  const offered = overriders.find((other) => other.isOffered && !hasFlag(other, ACC_FINAL));
  const implemented = hasFlag(method, ACC_ABSTRACT)
    ? overriders.find((other) => !hasFlag(other, ACC_ABSTRACT))
    : undefined;
  const overrider = offered ?? implemented;
  if (overrider !== undefined) {
    const why = `which ${overrider.declaration.text()} overrides; a compiler checks that again for each subclass of ${sourceName(user)}`;
    // To find two results the same, a compiler loads neither.
    const isNarrowed = offered !== undefined && resultOf(method).some((name) => !resultOf(offered).includes(name));
    search.addTypes(declaration, { reason: 'overridden', user }, why, isNarrowed ? ['thrown', 'result'] : ['thrown']);
  }
  const { hidden } = declaration;
  const isLeft = hidden?.kind === 'marked' && hasFlag(method, ACC_ABSTRACT) && implemented === undefined;
  if (isLeft)
    search.addTypes(
      declaration,
      { reason: 'hidden-abstract', user },
      `which is ${describeCause(hidden)}, but abstract: whoever implements ${sourceName(user)} has to declare it`,
    );
}

function mayOverride(type: JvmType, method: Method, index: number): boolean {
  const isGeneric = method.member.signature !== undefined && type.kind !== 'base';
  return isGeneric || JSON.stringify(type) === JSON.stringify(parametersOf(method)[index]);
}

export function findOverrideNeeds(search: Search, methods: Methods, holder: ClassSummary): void {
  const isHiddenClass = search.surface.hiddenClasses.has(holder);
  for (const method of [...methods.of(holder.name).values()].flat()) {
    const { declaration, member } = method;
    if ((!isHiddenClass && method.isOffered) || member.name === '<init>' || hasFlag(method, ACC_PRIVATE | ACC_STATIC))
      continue;
    if (!declaration.mentions.some(({ classes }) => classes.some(search.leadsOn))) continue;
    const subclasses = [...search.graph.subclassesOf(holder)].filter((subclass) => search.isOpen(subclass));
    search.forEachExposingClass(subclasses, (subclass) => findForMethod(search, methods, method, subclass));
  }
}

/** An implementer has to declare the abstract methods that come from a dependency, and a lambda has to match one. */
export function findForeignAbstractNeeds(search: Search, methods: Methods): void {
  const { surface, graph } = search;
  const matters = (method: Method): boolean =>
    hasFlag(method, ACC_ABSTRACT) && method.declaration.mentions.some(({ classes }) => classes.some(search.leadsOn));
  const abstractIn = memoize((name: string): readonly Method[] =>
    surface.isOwn(name) || search.concerns(name) ? NONE : [...methods.of(name).values()].flat().filter(matters),
  );
  const inheritsAny = reaching((name: string) => (abstractIn(name).length > 0 ? 'goal' : graph.supertypesOf(name)));
  const subclasses = new Map<Method, string[]>();
  for (const subclass of surface.summaries.filter((summary) => search.isOpen(summary) && inheritsAny(summary.name))) {
    if ((surface.load(subclass).flags & ACC_ABSTRACT) === 0) continue;
    for (const method of graph.ancestorsOf(subclass.name).flatMap(abstractIn))
      if (overridersIn(search, methods, method, subclass.name).length === 0) append(subclasses, method, subclass.name);
  }
  for (const [{ declaration }, users] of subclasses) {
    search.forEachExposingClass(users, (user) => {
      const why = `which is abstract: whoever implements ${sourceName(user)} has to declare it`;
      search.addTypes(declaration, { reason: 'foreign-abstract', user }, why, ['parameter', 'result', 'bound']);
    });
  }
}
