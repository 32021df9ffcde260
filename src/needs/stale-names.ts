// Jar Jar relocates the classes in the bytecode, and leaves their old names in the Kotlin metadata. kotlinc reads those.
import { describePosition } from '../surface/model/position.js';
import type { ClassSummary } from '../surface/model/summary.js';
import type { Search } from './search.js';

/** The API classes that offer the declarations of this one. */
function exposingClassesOf({ graph }: Search, holder: ClassSummary): string[] {
  if (graph.isApi(holder.name)) return [holder.facade ?? holder.name];
  return [...graph.subclassesOf(holder)].map(({ name }) => name).filter((name) => graph.isApi(name));
}

export function findStaleNameNeeds(search: Search): void {
  const { surface } = search;
  for (const holder of surface.classesMentioning(search.concerns)) {
    const users = holder.hasOwnNames ? exposingClassesOf(search, holder) : [];
    if (users.length === 0) continue;
    for (const declaration of surface.describe(holder)) {
      if (declaration.isProtected && holder.subclassing !== 'open') continue;
      for (const { classes, position } of declaration.staleMentions) {
        const description = `${describePosition(position, declaration.text())}, as its Kotlin metadata names it from before the class was relocated`;
        const trace = { declaration, position, impact: position.kind === 'supertype' ? ('class' as const) : undefined };
        const lead = { reason: 'stale-metadata', description, trace, ...search.sourceOf(declaration) } as const;
        search.forEachExposingClass(users, (user) => {
          for (const name of classes) search.addClass(name, { ...lead, user });
        });
      }
    }
  }
}
