import { ACC_ABSTRACT, ACC_FINAL, ACC_PRIVATE, ACC_STATIC } from '../classfile/model.js';
import type { JvmType } from '../classfile/signature.js';
import { sourceName } from '../support/names.js';
import { describeCause } from '../surface/model/cause.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { hasFlag, type Method, type Methods } from './methods.js';
import type { Search } from './search.js';

// What javac loads to check a subclass: the methods that it has to implement, and those that are overridden above it.

function findForMethod(search: Search, methods: Methods, method: Method, heir: ClassSummary): boolean {
  const { declaration, member, owner, parameters } = method;
  const user = heir.name;
  const above = search.graph.ancestorsOf(owner);
  // Type variables may be filled in on the way down, so the erased types need not agree.
  const overriders = methods
    .named(user, member.name)
    .filter(
      (other) =>
        other.owner !== owner &&
        !above.includes(other.owner) &&
        other.parameters.length === parameters.length &&
        !hasFlag(other, ACC_PRIVATE | ACC_STATIC),
    )
    .filter((other) => other.parameters.every((type, index) => mayOverride(type, method, index)));
  const offered = overriders.find((other) => other.isOffered && !hasFlag(other, ACC_FINAL));
  const implemented = hasFlag(method, ACC_ABSTRACT)
    ? overriders.find((other) => !hasFlag(other, ACC_ABSTRACT))
    : undefined;
  const overrider = offered ?? implemented;
  if (overrider !== undefined) {
    const why = `which ${overrider.declaration.text()} overrides; a compiler checks that again for each subclass of ${sourceName(user)}`;
    search.addTypes(declaration, { reason: 'overridden', user }, why, offered ? ['thrown', 'result'] : ['thrown']);
  }
  const { hidden } = declaration;
  const isLeft = hidden?.kind === 'marked' && hasFlag(method, ACC_ABSTRACT) && implemented === undefined;
  if (isLeft)
    search.addTypes(
      declaration,
      { reason: 'hidden-abstract', user },
      `which is ${describeCause(hidden)}, but abstract: whoever implements ${sourceName(user)} has to declare it`,
    );
  return isLeft || offered !== undefined;
}

function mayOverride(type: JvmType, { member, parameters }: Method, index: number): boolean {
  const isGeneric = member.signature !== undefined && type.kind !== 'base';
  return isGeneric || JSON.stringify(type) === JSON.stringify(parameters[index]);
}

export function findOverrideNeeds(search: Search, methods: Methods, holder: ClassSummary): void {
  const isHiddenClass = search.surface.hiddenClasses.has(holder);
  for (const method of [...methods.of(holder.name).values()].flat()) {
    const { declaration, member } = method;
    if ((!isHiddenClass && method.isOffered) || member.name === '<init>' || hasFlag(method, ACC_PRIVATE | ACC_STATIC))
      continue;
    if (!declaration.mentions.some(({ classes }) => classes.some(search.leadsOn))) continue;
    for (const heir of search.graph.heirsOf(holder))
      if (search.isOpen(heir) && findForMethod(search, methods, method, heir)) break;
  }
}
