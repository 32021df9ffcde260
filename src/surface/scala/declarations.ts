import type { Member } from '../../classfile/model.js';
import type { ScalaParameter, ScalaSymbol } from '../../scala/model.js';
import { isClass, parametersOf } from '../../scala/model.js';
import { jvm } from '../java/bytecode-mentions.js';
import { markedBy } from '../model/cause.js';
import type { Declarations } from '../model/declaration.js';
import type { DeclareContext } from '../model/language.js';
import type { Mentions } from '../model/mention.js';
import { AT, atParameter, atParameterAnnotation, type Position } from '../model/position.js';
import { hiddenByScalaVisibility, type ScalaContainer } from './container.js';
import { isBuiltIn } from './jvm-classes.js';
import { jvmMembers } from './members.js';
import { symbolName, symbolText } from './text.js';

/** Scalac writes some of its own types into generic signatures, although no class file stands behind them. */
function withoutBuiltIns(into: Mentions): Mentions {
  return {
    add: (classes, position) =>
      into.add(classes.some(isBuiltIn) ? classes.filter((name) => !isBuiltIn(name)) : classes, position),
    addStale: (classes, position) => into.addStale(classes, position),
  };
}

function addHeader(list: Declarations, { file, symbol, mentions }: ScalaContainer): void {
  const text = (): string => symbolName(symbol);
  const { parents, bounds, selfType } = symbol.signature();
  list.add({
    isHeader: true,
    isInherited: true,
    text,
    mention: (into) => {
      mentions.types(into, parents, AT.supertype);
      jvm.supertypes(withoutBuiltIns(into), file);
    },
  });
  list.add({
    isHeader: true,
    text,
    mention: (into) => {
      mentions.types(into, bounds, AT.bound);
      if (selfType) mentions.types(into, [selfType], AT['self-type']);
      mentions.annotations(into, symbol.annotations());
      jvm.header(withoutBuiltIns(into), file);
    },
  });
}

function resultPosition({ kind }: ScalaSymbol): Position {
  return kind === 'def' ? AT.result : kind === 'alias' ? AT['alias-expansion'] : AT.type;
}

/** The union of the Scala types and the JVM member's. */
function mentionMember(
  into: Mentions,
  container: ScalaContainer,
  symbol: ScalaSymbol,
  member: Member | undefined,
): void {
  const { mentions } = container;
  const signature = symbol.signature();
  const { bounds, parameterLists, result } = signature;
  const parameters = parametersOf(signature);
  const receivers = symbol.is('extension') ? (parameterLists[0]?.length ?? 0) : 0;
  const aliases = symbol.isScala3 && member ? mentions.aliasesAmong(signature, member) : undefined;
  mentions.types(into, bounds, AT.bound, aliases);
  if (result) mentions.types(into, [result], resultPosition(symbol), aliases);
  for (let index = 0; index < parameters.length; index++) {
    const { type, annotations, hasDefault } = parameters[index] as ScalaParameter;
    const number = index + 1 - receivers;
    const inferred = hasDefault ? container.defaultType(symbol, index + 1) : undefined;
    if (inferred) mentions.types(into, [inferred], atParameter(number), aliases);
    mentions.types(into, [type], number > 0 ? atParameter(number) : AT.receiver, aliases);
    mentions.annotations(into, annotations, number > 0 ? atParameterAnnotation(number) : AT.annotation);
  }
  mentions.annotations(into, symbol.annotations());
  if (member)
    jvm.member(withoutBuiltIns(into), member, {
      leading: receivers,
      declared: parameters.length - receivers,
      types: 'erased',
    });
}

export function addScalaDeclarations(
  list: Declarations,
  container: ScalaContainer,
  { markers, publicMarkers, withHidden, isHeaderEnough }: DeclareContext,
): void {
  const { file, symbol: owner } = container;
  addHeader(list, container);
  if (isHeaderEnough) return;
  const members = jvmMembers(file, owner.members);
  for (const symbol of owner.members) {
    const isConstructor = symbol.kind === 'constructor';
    if (isClass(symbol.kind) || (isConstructor && owner.kind === 'object')) continue;
    const byAccess = hiddenByScalaVisibility(symbol) ?? container.madeByCompiler(symbol, markers);
    if (byAccess !== undefined && !withHidden) continue;
    const member = members.get(symbol);
    // What is damaged has to fail now, and not when a report writes the declaration.
    symbol.signature();
    list.add({
      member,
      hidden: byAccess ?? markedBy(container.markerOnMember(symbol, markers) ?? markers.on(member)),
      isInherited: !isConstructor,
      isProtected:
        symbol.visibility === 'protected' || (isConstructor && (owner.is('abstract') || owner.kind === 'trait')),
      isMarkedPublic: container.markerOnMember(symbol, publicMarkers) !== undefined,
      text: () => symbolText(symbol),
      mention: (into) => mentionMember(into, container, symbol, member),
    });
  }
}
