// Where the API needs a class, as a sentence with the names of the source code.
import type { TracedCall, TracedNeed } from '../../needs/need.js';
import { declarationOf, impactOf } from '../../needs/need.js';
import { byRelevance } from '../../needs/relevance.js';
import { type Phrase, phrase, prose } from '../../problems/phrase.js';
import { groupBy } from '../../support/collections.js';
import { sourceName, withoutPackage } from '../../support/names.js';
import { capitalize } from '../../support/text.js';
import type { PositionKind } from '../../surface/model/exposure.js';
import type { Place } from '../account.js';

type Sentence = (declaration: string, type: string) => Phrase;

// biome-ignore format: a table
const BY_POSITION: Readonly<Record<PositionKind, Sentence>> = {
  result: (declaration, type) => phrase`${declaration} has ${type} in its return type`,
  parameter: (declaration, type) => phrase`${declaration} has ${type} in a parameter`,
  type: (declaration, type) => phrase`${declaration} has ${type} in its type`,
  supertype: (declaration, type) => phrase`${declaration} has the supertype ${type}`,
  thrown: (declaration, type) => phrase`${declaration} throws ${type}`,
  bound: (declaration, type) => phrase`${declaration} has ${type} in the bound of a type parameter`,
  receiver: (declaration, type) => phrase`${declaration} has ${type} in its receiver`,
  context: (declaration, type) => phrase`${declaration} has ${type} in a context parameter`,
  contract: (declaration, type) => phrase`${declaration} has ${type} in its contract`,
  'permitted-subclass': (declaration, type) => phrase`${declaration} permits the subclass ${type}`,
  'self-type': (declaration, type) => phrase`${declaration} has ${type} in its self type`,
  'alias-expansion': (declaration, type) => phrase`The type alias ${declaration} expands to a type with ${type}`,
  'jvm-signature': (declaration, type) => phrase`${declaration} has ${type} in its JVM signature`,
  annotation: (declaration, type) => phrase`${declaration} is annotated with ${type}`,
  'type-annotation': (declaration, type) => phrase`${declaration} has a type that is annotated with ${type}`,
  'annotation-value': (declaration, type) => phrase`${declaration} has ${type} in the value of an annotation`,
  'annotation-default': (declaration, type) => phrase`${declaration} has ${type} in its default value`,
};

const RETURNS: Sentence = (declaration, type) => phrase`${declaration} returns ${type}`;
const IN_ARGUMENT: Sentence = (declaration, type) =>
  phrase`${declaration} has ${type} in a type argument of a supertype`;

function sentenceFor({ trace }: TracedNeed, kind: PositionKind, shown: string): Sentence {
  if (trace?.isSupertypeArgument) return IN_ARGUMENT;
  const isReturned = kind === 'result' && trace?.declaration?.member?.descriptor.endsWith(`)L${shown};`);
  return isReturned ? RETURNS : BY_POSITION[kind];
}

/** `f(javax.Request)` beside an overload with `jakarta.Request`. */
function withoutAmbiguity({ text, called }: TracedCall, other: string): string {
  const simple = sourceName(withoutPackage(other));
  const namesakes = called?.member?.descriptor
    .match(/(?<=L)[^;]+(?=;)/g)
    ?.filter((name) => withoutPackage(name) === withoutPackage(other));
  return namesakes?.[0]
    ? text.replace(/\(.*\)/, (inside) => inside.replace(simple, sourceName(namesakes[0] ?? '')))
    : text;
}

function ofOverload({ class: name, reason, trace }: TracedNeed, call: TracedCall): Phrase {
  const shown = trace?.through ?? name;
  const kind = trace?.declaration?.hidden?.kind === 'private' ? 'private overload' : 'overload';
  const condition = reason === 'null-overload' ? phrase` with ${'null'}` : [];
  return phrase`For a call of ${withoutAmbiguity(call, shown)}${condition}, javac also tries the ${[kind]} that takes ${sourceName(shown)}`;
}

function sentenceOf(need: TracedNeed): Phrase {
  const { exposure, declaration, position, through, call } = need.trace ?? {};
  const type = sourceName(need.class);
  const behind =
    need.reason === 'supertype-argument'
      ? ', whose supertypes have the type argument '
      : ', which needs its supertype ';
  const ending = through === undefined ? [] : phrase`${[behind]}${type}`;
  if (call !== undefined) return [...ofOverload(need, call), ...ending];
  if (exposure !== undefined) {
    const said = sentenceFor(need, exposure.position, exposure.class)(exposure.declaration, sourceName(exposure.class));
    const isOwn = exposure.via.length === 0 && need.user === exposure.user;
    return [...said, ...ending, ...(isOwn ? [] : phrase`. Consumers meet it through ${sourceName(need.user)}`)];
  }
  if (need.reason === 'inferred-annotation' && declaration)
    return BY_POSITION['type-annotation'](declaration.text(), type);
  if (need.reason === 'stale-metadata' && declaration && position)
    return BY_POSITION[position.kind](declaration.text(), type);
  if (need.reason === 'enum-constant' || need.reason === 'annotated-member')
    return phrase`${prose(need.description)}. That needs ${type}`;
  if (impactOf(need) === 'modules') return prose(capitalize(need.description));
  return phrase`${type}: ${prose(need.description)}`;
}

export function placeOf(need: TracedNeed): Place {
  return { text: [...sentenceOf(need), '.'], source: need.source };
}

/** Up to `limit` needs that differ: in their own class if they can, or else in their declaration. `first` leads. */
export function differing(needs: readonly TracedNeed[], limit: number, first?: TracedNeed): TracedNeed[] {
  const ordered = [...(first ? [first] : []), ...byRelevance(needs)];
  const chosen: TracedNeed[] = [];
  for (const keyOf of [({ user }: TracedNeed): string => user, placeKeyOf]) {
    for (const need of ordered) {
      const isNew = chosen.every((other) => keyOf(other) !== keyOf(need) && placeKeyOf(other) !== placeKeyOf(need));
      if (isNew && chosen.length < limit) chosen.push(need);
    }
  }
  return chosen;
}

/** One need for each declaration, the most relevant first. */
export function oneForEachPlace(needs: readonly TracedNeed[]): TracedNeed[] {
  return [...groupBy(byRelevance(needs), placeKeyOf).values()].map(([first]) => first as TracedNeed);
}

/** What a reader takes for one place. */
function placeKeyOf(need: TracedNeed): string {
  return need.trace?.call?.text ?? declarationOf(need) ?? need.description;
}
