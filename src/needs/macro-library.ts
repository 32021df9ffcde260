// Scala 2 runs a macro with the compiler's own scala-reflect, so the caller of a macro does not need that library.
import { NONE, once } from '../support/collections.js';
import type { ClassGraph } from './class-graph.js';
import type { Need } from './need.js';

const OF_COMPILER = /^scala\/(?:reflect\/(?:api|macros|internal|io|runtime)|tools\/(?:nsc|reflect))\//;

/** The own classes that implement the library's macros, and those above them. Nobody else names them. */
function implementations(graph: ClassGraph): Set<string> {
  const { summaries, consumerNeedsOf } = graph.surface;
  const named = summaries
    .filter(({ showsMembers }) => showsMembers)
    .flatMap((summary) => consumerNeedsOf(summary).flatMap(({ runs }) => runs?.className ?? NONE));
  // An object has a class of forwarders beside its own.
  return new Set(named.flatMap((name) => [name, name.replace(/\$$/, ''), ...graph.ancestorsOf(name)]));
}

/** A need or an exposure. */
type Use = Pick<Need, 'class' | 'user'> & Partial<Pick<Need, 'reason'>>;

export function withoutCompilersOwn<Of extends Use>(graph: ClassGraph, needs: readonly Of[]): Of[] {
  const ofMacros = once(() => implementations(graph));
  const isImplementation = (name: string | undefined): boolean =>
    name !== undefined && (ofMacros().has(name) || isImplementation(graph.outerOf(name)));
  return needs.filter(
    ({ class: name, reason, user }) => !(OF_COMPILER.test(name) && (reason === 'macro' || isImplementation(user))),
  );
}
