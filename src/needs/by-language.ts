import { ACC_ABSTRACT, ACC_INTERFACE, ACC_PRIVATE, ACC_STATIC } from '../classfile/model.js';
import { classNamesIn } from '../input/container.js';
import { memoize, NONE } from '../support/collections.js';
import { outermostListed, sourceName } from '../support/names.js';
import type { ClassSummary, ConsumerNeed } from '../surface/model/summary.js';
import { callsAt } from './calls.js';
import { hasFlag, type Method, type Methods, parametersOf } from './methods.js';
import { REASONS } from './reasons.js';
import { Running } from './running.js';
import type { Search } from './search.js';

// What a language's own compiler loads, as its reader has noted in the summaries.

const WHY: Readonly<Record<ConsumerNeed['when'], string>> = {
  subclassed: 'whose types scalac loads for each subclass of',
  'trait-member': 'a member of a trait, whose types Scala 3 loads for each use of',
  'mixed-in': 'which the compiler adds to each class that mixes in',
  inlined: 'whose body the compiler copies to its callers in',
  aliased: 'whose types it holds an alias for, in',
  macro: 'a macro whose implementation uses or quotes it, in',
  namesake: 'which Scala 3 reads for a call of its namesake in',
  opaque: 'an opaque type that scalac erases to it, in',
  'implicit-scope': 'which scalac meets when it looks for an implicit for',
  'public-implicit': 'which Scala 2 tries whenever it looks for an implicit in',
  'type-annotation': 'whose types have it as an annotation, which scalac loads, in',
};

const MET_AT_COMPANION: readonly ConsumerNeed['when'][] = ['implicit-scope', 'public-implicit', 'trait-member'];
const FLAG_OF = { open: undefined, traits: ACC_INTERFACE, abstract: ACC_ABSTRACT } as const;

function isWrittenToInherit(method: Method): boolean {
  const cause = method.declaration.hidden?.kind;
  return !hasFlag(method, ACC_PRIVATE | ACC_STATIC) && cause !== 'compiler-made' && cause !== 'private';
}

const unitOf = ({ owner }: Method): string => outermostListed(owner, () => true);
const parametersTextOf = ({ member }: Method): string => member.descriptor.replace(/\).*/, '');

/** Within one top-level class and its companion, Scala 2 sees that two types are the same without loading them. */
const PAIRS = {
  namesake: (a: Method, b: Method): boolean => parametersTextOf(a) !== parametersTextOf(b),
  override: (a: Method, b: Method): boolean =>
    unitOf(a) !== unitOf(b) && parametersOf(a).length === parametersOf(b).length,
} as const;

function isMetAt(search: Search, methods: Methods, user: ClassSummary, { beside }: ConsumerNeed): boolean {
  if (beside === undefined) return true;
  if (beside.as === 'call') return callsAt(search, methods, user, beside.name).length > 0;
  const namesakes = methods.named(user.name, beside.name).filter(isWrittenToInherit);
  const isPair = PAIRS[beside.as];
  return namesakes.some((method) => namesakes.some((other) => isPair(method, other)));
}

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
  const exposingClassesOf = (holder: ClassSummary, { when, onlyAt }: ConsumerNeed): ClassSummary[] => {
    if (onlyAt === 'itself') return graph.isApi(holder.name) ? [holder] : [];
    const companionName = holder.name.endsWith('$') ? holder.name.slice(0, -1) : `${holder.name}$`;
    const companions = MET_AT_COMPANION.includes(when) ? surface.byName.get(companionName) : undefined;
    const isForSubclasses = onlyAt === 'open' || REASONS[when].breaks === 'subclasses';
    const flag = onlyAt && FLAG_OF[onlyAt];
    return [...graph.subclassesOf(holder), ...(companions ?? NONE)]
      .filter((subclass) => (isForSubclasses ? search.isOpen(subclass) : isSite(subclass)))
      .filter((subclass) => flag === undefined || (surface.load(subclass).flags & flag) !== 0);
  };
  for (const summary of surface.summaries) {
    for (const need of surface.consumerNeedsOf(summary)) {
      const { when, classes, runs, declaration, breaks } = need;
      const users = (runs || mattering(classes).length > 0 ? exposingClassesOf(summary, need) : NONE).filter((user) =>
        isMetAt(search, methods, user, need),
      );
      if (users.length === 0) continue;
      const names = mattering(runs ? running.classesUsedBy(runs.className, runs.name) : classes);
      search.forEachExposingClass(users, ({ name: user }) => {
        const description = `${declaration}, ${WHY[when]} ${sourceName(user.replace(/\$$/, ''))}`;
        // One member is enough to break every consumer or every subclass, so a further one changes nothing.
        const isOfMember = ['members', 'callers'].includes(breaks ?? REASONS[when].breaks);
        const trace = { impact: breaks, ...(isOfMember && { declared: { text: declaration, holder: summary.name } }) };
        const why = { reason: when, user, description, trace };
        for (const name of names) search.addClass(name, why);
      });
    }
  }
}
