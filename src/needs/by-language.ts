import { ACC_INTERFACE } from '../classfile/model.js';
import { classNamesIn } from '../input/container.js';
import { memoize, NONE } from '../support/collections.js';
import { sourceName } from '../support/names.js';
import type { ClassSummary, ClientNeed } from '../surface/model/summary.js';
import { callsAt } from './calls.js';
import type { Methods } from './methods.js';
import { Running } from './running.js';
import type { Search } from './search.js';

// What a language's own compiler loads, as its reader has noted in the summaries.

const WHY: Readonly<Record<ClientNeed['when'], string>> = {
  subclassed: 'whose types scalac loads for each subclass of',
  'mixed-in': 'which the compiler adds to each class that mixes in',
  inlined: 'whose body the compiler copies to its callers in',
  aliased: 'whose types it holds an alias for, in',
  macro: 'a macro whose implementation uses or quotes it, in',
  namesake: 'which is hidden, but which Scala 3 reads for a call of its namesake in',
  opaque: 'an opaque type that scalac erases to it, in',
  'implicit-scope': 'which scalac meets when it looks for an implicit for',
  'type-annotation': 'whose types have it as an annotation, which scalac loads, in',
};

export function findLanguageNeeds(search: Search, methods: Methods, isSite: (summary: ClassSummary) => boolean): void {
  const { surface, graph } = search;
  const { entries, classes: onClasspath } = graph.classpath;
  // These names are a reader's guesses. What the module was compiled against has all that are right.
  const matters = (name: string): boolean => search.concerns(name) && (entries.length === 0 || onClasspath.has(name));
  const canMatter = (): boolean =>
    entries.length === 0 || entries.some(({ containers }) => classNamesIn(containers).some(matters));
  if (!surface.summaries.some(({ showsMembers }) => showsMembers) || !canMatter()) return;
  const running = new Running(graph);
  // The methods that share a macro share its list.
  const mattering = memoize((classes: readonly string[]) => classes.filter(matters));
  const usersOf = (holder: ClassSummary, when: ClientNeed['when']): ClassSummary[] => {
    const companions = when === 'implicit-scope' ? surface.byName.get(holder.name.slice(0, -1)) : undefined;
    return [...graph.heirsOf(holder), ...(companions ?? NONE)].filter((heir) => {
      if (when !== 'subclassed' && when !== 'mixed-in') return isSite(heir);
      // A class that has mixed a trait in has done so for its subclasses too.
      return search.isOpen(heir) && (when === 'subclassed' || (surface.load(heir).flags & ACC_INTERFACE) !== 0);
    });
  };
  for (const summary of surface.summaries) {
    for (const { when, classes, runs, besideMethod, declaration } of surface.clientNeedsOf(summary)) {
      const users = (runs || mattering(classes).length > 0 ? usersOf(summary, when) : NONE).filter(
        (user) => besideMethod === undefined || callsAt(search, methods, user, besideMethod).length > 0,
      );
      if (users.length === 0) continue;
      const names = mattering(runs ? running.classesUsedBy(runs.className, runs.name) : classes);
      search.forEachUser(users, ({ name: user }) => {
        const description = `${declaration}, ${WHY[when]} ${sourceName(user.replace(/\$$/, ''))}`;
        for (const name of names) search.addClass(name, { reason: when, user, description });
      });
    }
  }
}
