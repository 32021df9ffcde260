import type { ScalaSymbol, ScalaType } from '../../scala/model.js';
import { erased, isClass, parametersOf, typesOf } from '../../scala/model.js';
import { NONE } from '../../support/collections.js';
import type { ConsumerNeed } from '../model/summary.js';
import type { ScalaContainer } from './container.js';
import { expansionOf, macroMethodOf } from './expansion.js';
import { symbolText } from './text.js';

// What scalac loads for a consumer beyond the API. fixtures-jars/src/clients.txt has the cases that show it.

type Unnamed = Omit<ConsumerNeed, 'declaration'>;
type Found = readonly [when: ConsumerNeed['when'], types: readonly ScalaType[]];

/** A class that mixes a trait in gets a field or a forwarder for what that passes on, and has to declare what is abstract. */
function passedOn(container: ScalaContainer, symbol: ScalaSymbol, types: readonly ScalaType[]): Unnamed[] {
  const isField = symbol.kind === 'val' && !symbol.isScala3;
  if (container.symbol.kind !== 'trait' || (symbol.visibility === 'private' && !isField)) return [];
  const need = needOf(container, [isField ? 'mixed-in' : 'subclassed', types]);
  return [{ ...need, onlyAt: symbol.is('abstract') && !isField ? 'abstract' : 'traits' }];
}

/**
 * For a subclass, Scala 3 erases every member of its ancestors, private ones too. It erases those of a trait for any use
 * of the trait or its companion. Scala 2 erases the methods of traits and any two members of one name, and compares the
 * whole types if one of those overrides the other.
 */
function forSubclasses(container: ScalaContainer, symbol: ScalaSymbol): Unnamed[] {
  const { symbol: owner } = container;
  const { kind, visibility, isScala3, jvmName: name } = symbol;
  if ((kind !== 'val' && kind !== 'def') || owner.is('final') || owner.kind === 'object') return [];
  const { result } = symbol.signature();
  const types = parametersOf(symbol.signature())
    .map(({ type }) => type)
    .concat(result ?? NONE);
  const needs = passedOn(container, symbol, types);
  if (!isScala3 && visibility === 'private') return needs;
  const ofErased = needOf(container, ['subclassed', types.map(erased)]);
  if (isScala3) return [...needs, owner.kind === 'trait' ? { ...ofErased, when: 'trait-member' } : ofErased];
  const hasForwarder = owner.kind === 'trait' && kind === 'def' && !symbol.is('abstract');
  return [
    ...needs,
    hasForwarder ? ofErased : { ...ofErased, beside: { name, as: 'namesake' } },
    { ...needOf(container, ['subclassed', types]), beside: { name, as: 'override' } },
  ];
}

/** For any use of a trait, Scala 3 loads the annotations in the types of its members. */
function annotationsInTrait({ symbol: owner, mentions }: ScalaContainer, symbol: ScalaSymbol): Unnamed[] {
  if (!symbol.isScala3 || owner.kind !== 'trait' || (symbol.kind !== 'val' && symbol.kind !== 'def')) return [];
  return [{ when: 'trait-member', classes: mentions.annotationsIn(typesOf(symbol.signature())) }];
}

/**
 * The search for an implicit looks into a companion, where Scala 2 tries even hidden members and Scala 3 loads a hidden one.
 * It also tries the public members of any object that a consumer imports from.
 */
function inImplicitScope(container: ScalaContainer, symbol: ScalaSymbol): readonly ScalaType[] {
  const { symbol: owner } = container;
  const isMet =
    symbol === owner ? symbol.isScala3 && symbol.visibility !== 'public' : !symbol.isScala3 && symbol.is('implicit');
  if (!isMet || owner.kind !== 'object' || !(container.companion || symbol.visibility === 'public')) return NONE;
  const { parents, result } = symbol.signature();
  return parents.concat(result ?? NONE).map(erased);
}

/** A class that mixes a trait in gets its values with their annotations, and in Scala 2 its concrete methods too. */
function annotationsTakenOver({ symbol: owner, mentions }: ScalaContainer, symbol: ScalaSymbol): readonly string[] {
  const isForwarded =
    symbol.kind === 'def' && !symbol.isScala3 && symbol.visibility !== 'private' && !symbol.is('abstract');
  if (owner.kind !== 'trait' || !(symbol.kind === 'val' || isForwarded)) return NONE;
  const onParameters = parametersOf(symbol.signature()).flatMap(({ annotations }) => annotations);
  return [...symbol.annotations(), ...onParameters].flatMap((annotation) => mentions.classOf(annotation) ?? NONE);
}

function isTerm({ kind }: ScalaSymbol): boolean {
  return kind === 'def' || kind === 'val' || kind === 'constructor';
}

function isUsable(symbol: ScalaSymbol, owner: ScalaSymbol): boolean {
  if (symbol.kind === 'constructor' && owner.kind === 'object') return false;
  const hasSubclasses = owner.kind !== 'object' && !owner.is('final');
  return symbol.visibility === 'public' || (symbol.visibility === 'protected' && hasSubclasses);
}

function hasUsableNamesake(symbol: ScalaSymbol, owner: ScalaSymbol): boolean {
  return owner.members.some(
    (other) => other !== symbol && other.name === symbol.name && isTerm(other) && isUsable(other, owner),
  );
}

/**
 * The annotations in the type of a usable member. Scala 3 also reads an alias with its class, a method with its namesakes,
 * and every member for a subclass.
 */
function typeAnnotations({ symbol: owner, mentions }: ScalaContainer, symbol: ScalaSymbol): Unnamed[] {
  const { isScala3, kind, jvmName: name } = symbol;
  if (!isScala3 && kind !== 'alias') return [];
  const need = { when: 'type-annotation', classes: mentions.annotationsIn(typesOf(symbol.signature())) } as const;
  if (!isScala3 || need.classes.length === 0) return [need];
  if (kind === 'alias') return [{ ...need, breaks: 'class' }];
  const ofSubclasses: Unnamed = { when: 'subclassed', classes: kind === 'constructor' ? NONE : need.classes };
  if (hasUsableNamesake(symbol, owner)) return [ofSubclasses, { ...need, breaks: 'callers' }];
  return [need, ofSubclasses, { ...need, breaks: 'callers', beside: { name, as: 'namesake' } }];
}

function needOf({ mentions }: ScalaContainer, [when, types]: Found): Unnamed {
  return { when, classes: types.length === 0 ? NONE : mentions.loaded(types, false) };
}

/** Scala 3 reads a class's aliases with it, all overloads for a call, and all members for a subclass. */
function ofHidden(container: ScalaContainer, symbol: ScalaSymbol): Unnamed[] {
  if (!symbol.isScala3) return [];
  const { symbol: owner, mentions } = container;
  const types = typesOf(symbol.signature());
  const annotations = mentions.annotationsIn(types);
  if (symbol.kind === 'alias') return [{ when: 'type-annotation', classes: annotations, breaks: 'class' }];
  const classes = [...annotations, ...mentions.loaded(types.map(erased), false)];
  if (hasUsableNamesake(symbol, owner)) return [{ when: 'namesake', classes }];
  // Its namesake may be in another class of the hierarchy.
  const inherited =
    symbol.kind === 'def'
      ? [{ when: 'namesake', classes, beside: { name: symbol.jvmName, as: 'call' } } as const]
      : NONE;
  return [{ when: 'subclassed', classes: symbol.kind === 'constructor' ? NONE : annotations }, ...inherited];
}

/** A call in Scala 3 reads the erased types of all overloads, and not only of the one that it picks. */
function ofOverload(container: ScalaContainer, symbol: ScalaSymbol): Unnamed[] {
  if (!symbol.isScala3 || !isTerm(symbol) || !hasUsableNamesake(symbol, container.symbol)) return [];
  return [needOf(container, ['namesake', typesOf(symbol.signature()).map(erased)])];
}

function ofUse(container: ScalaContainer, symbol: ScalaSymbol): Unnamed[] {
  const { mentions } = container;
  const types = typesOf(symbol.signature());
  const opaque = symbol.opaqueType();
  return [
    ...expansionOf(symbol, container),
    needOf(container, ['opaque', opaque ? [opaque] : NONE]),
    { when: 'aliased', classes: mentions.loaded(types, true) },
    ...typeAnnotations(container, symbol),
    { when: 'macro', classes: NONE, runs: macroMethodOf(symbol, container) },
  ];
}

/** Only a subclass can use a protected member, and a sealed class may have none among consumers. */
function ofUsable(container: ScalaContainer, symbol: ScalaSymbol): Unnamed[] {
  const limited = (need: Unnamed): Unnamed =>
    symbol.visibility === 'protected' && need.breaks === undefined ? { ...need, onlyAt: 'open' } : need;
  return [...ofUse(container, symbol).map(limited), ...ofOverload(container, symbol)];
}

export function consumerNeeds(container: ScalaContainer): ConsumerNeed[] {
  const { symbol: owner } = container;
  const needsOf = (symbol: ScalaSymbol): Unnamed[] => {
    const inScope = needOf(container, [
      symbol.visibility === 'public' ? 'public-implicit' : 'implicit-scope',
      inImplicitScope(container, symbol),
    ]);
    if (symbol === owner) return [inScope];
    const byUse = isUsable(symbol, owner) ? ofUsable(container, symbol) : ofHidden(container, symbol);
    const takenOver = { when: 'mixed-in', classes: annotationsTakenOver(container, symbol), onlyAt: 'traits' } as const;
    return [
      ...forSubclasses(container, symbol),
      ...annotationsInTrait(container, symbol),
      takenOver,
      inScope,
      ...byUse,
    ];
  };
  return [owner, ...owner.members.filter(({ kind }) => !isClass(kind))].flatMap((symbol) => {
    const needs = needsOf(symbol).filter(({ classes, runs }) => classes.length > 0 || runs !== undefined);
    const declaration = needs.length > 0 ? symbolText(symbol) : '';
    return needs.map((need) => ({ ...need, ...(symbol.kind === 'constructor' && { onlyAt: 'itself' }), declaration }));
  });
}
