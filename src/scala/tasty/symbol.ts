import { NONE } from '../../support/collections.js';
import type {
  Modifier,
  ScalaAnnotation,
  ScalaParameter,
  ScalaSymbol,
  ScalaType,
  Signature,
  SymbolKind,
  Use,
  Visibility,
} from '../model.js';
import { classSignature, isClass, memberSignature } from '../model.js';
import { encodeName, nestedName } from '../names.js';
import { Definition } from './definition.js';
import { TAG } from './tags.js';
import type { TastyTypes } from './types.js';
import { usesIn } from './uses.js';

function kindOf(types: TastyTypes, definition: Definition): SymbolKind {
  const { tag, name } = definition;
  if (tag === TAG.def) return name === '<init>' ? 'constructor' : 'def';
  if (tag !== TAG.type) return 'val';
  if (types.trees.tag(definition.part(0)) === TAG.template)
    return definition.has(TAG.object) ? 'object' : definition.has(TAG.trait) ? 'trait' : 'class';
  return definition.has(TAG.opaque) || types.boundsOf(definition.part(0)) ? 'abstract-type' : 'alias';
}

function visibilityOf(definition: Definition): Visibility {
  if (definition.has(TAG.protected) || definition.has(TAG.protectedQualified)) return 'protected';
  return definition.has(TAG.private)
    ? 'private'
    : definition.has(TAG.privateQualified)
      ? 'qualified-private'
      : 'public';
}

/** Only this one annotation is read, as the symbols that others may refer to are not all known yet. */
function targetName(types: TastyTypes, { children, firstModifier }: Definition): string | undefined {
  const { trees } = types;
  for (let index = firstModifier; index < children.length; index++) {
    const address = children[index] as number;
    if (trees.tag(address) !== TAG.annotation) continue;
    const type = trees.unshared(trees.firstChild(address));
    if (trees.tag(type) === TAG.typeRef && trees.name(trees.number(type)) === 'targetName')
      return types.annotationsAmong([address])[0]?.arguments[0]?.constants[0]?.toString();
  }
  return undefined;
}

function parameterLists(types: TastyTypes, { children: parameters, firstPart }: Definition): ScalaParameter[][] {
  const { trees } = types;
  const lists: ScalaParameter[][] = [];
  for (let index = 0; index < firstPart; index++) {
    const address = parameters[index] as number;
    const tag = trees.tag(address);
    const continues = index > 0 && trees.tag(parameters[index - 1]) === TAG.parameter;
    if (tag === TAG.emptyClause || (tag === TAG.parameter && !continues)) lists.push([]);
    if (tag !== TAG.parameter) continue;
    const children = trees.children(address);
    const name = trees.name(trees.number(address));
    lists[lists.length - 1]?.push({
      name,
      type: types.type(children[0]),
      hasDefault: children.some((child) => trees.tag(child) === TAG.hasDefault),
      annotations: types.annotationsAmong(children),
    });
  }
  return lists;
}

function typeParameters(types: TastyTypes, { children, firstPart }: Definition): readonly ScalaType[] {
  const bounds: ScalaType[] = [];
  for (let index = 0; index < firstPart; index++)
    if (types.trees.tag(children[index]) === TAG.typeParameter) bounds.push(types.type(children[index]));
  return bounds;
}

function lambdaParameters({ trees }: TastyTypes, start: number | undefined): readonly number[] {
  const address = trees.unshared(start);
  return trees.tag(address) === TAG.lambdaTree ? trees.children(address).slice(0, -1) : NONE;
}

function signatureOf(types: TastyTypes, definition: Definition, kind: SymbolKind): Signature {
  const type = definition.part(0);
  if (kind === 'abstract-type')
    return memberSignature(types.typesAmong(types.boundsOf(type) ?? lambdaParameters(types, type)));
  if (isClass(kind)) return templateSignature(types, new Definition(types.trees, type as number), kind);
  const result = kind === 'constructor' ? undefined : types.type(type);
  return memberSignature(typeParameters(types, definition), parameterLists(types, definition), result);
}

/** The parents are followed by the self type, or else by the constructor. */
function templateSignature(types: TastyTypes, template: Definition, kind: SymbolKind): Signature {
  const { trees } = types;
  const bounds = typeParameters(types, template);
  const parents: ScalaType[] = [];
  for (const address of template.children.slice(template.firstPart)) {
    const tag = trees.tag(address);
    if (tag === TAG.self && kind !== 'object')
      return classSignature(bounds, parents, types.type(trees.firstChild(address)));
    if (tag === TAG.self || tag === TAG.def || tag === TAG.splitClause) break;
    parents.push(types.construction(address).type);
  }
  return classSignature(bounds, parents, undefined);
}

/** A declaration in a `.tasty` file. */
export class TastySymbol implements ScalaSymbol {
  readonly isScala3: boolean = true;
  readonly kind: SymbolKind;
  readonly name: string;
  readonly jvmName: string;
  readonly visibility: Visibility;
  members: readonly ScalaSymbol[] = NONE;
  private readSignature: Signature | undefined = undefined;
  private readAnnotations: readonly ScalaAnnotation[] | undefined = undefined;

  constructor(
    private readonly types: TastyTypes,
    private readonly definition: Definition,
    outer: string,
    readonly owner: ScalaSymbol | undefined,
  ) {
    const kind = kindOf(types, definition);
    this.kind = kind;
    this.name = kind === 'object' ? definition.name.slice(0, -1) : definition.name;
    const own = kind === 'constructor' ? this.name : encodeName(targetName(types, definition) ?? this.name);
    this.jvmName = isClass(kind)
      ? nestedName(outer, own, { isObject: kind === 'object', isInObject: owner?.kind === 'object' })
      : own;
    this.visibility = visibilityOf(definition);
  }

  is(modifier: Modifier): boolean {
    const { definition, kind } = this;
    if (modifier === 'synthetic')
      return (definition.has(TAG.synthetic) && !definition.has(TAG.given)) || definition.has(TAG.artifact);
    if (modifier === 'implicit') return definition.has(TAG.implicit) || definition.has(TAG.given);
    if (modifier !== 'abstract') return definition.has(TAG[modifier]);
    const mayHaveBody = !isClass(kind) && kind !== 'constructor' && definition.tag !== TAG.parameter;
    return definition.has(TAG.abstract) || (mayHaveBody && definition.part(1) === undefined);
  }

  signature(): Signature {
    this.readSignature ??= signatureOf(this.types, this.definition, this.kind);
    return this.readSignature;
  }

  annotations(): readonly ScalaAnnotation[] {
    this.readAnnotations ??= this.types.annotationsAmong(this.definition.children);
    return this.readAnnotations;
  }

  uses(isRun: boolean): readonly Use[] {
    const { definition, kind } = this;
    const isInline = definition.has(TAG.inline);
    if (!isInline && !isRun) return NONE;
    // To run anything in a class is to run its constructor, whose code stands among the members.
    const statements = isClass(kind) ? this.types.trees.children(definition.part(0) as number) : NONE;
    const initializers = statements.filter(
      (address) => ![TAG.def, TAG.type].some((tag) => tag === this.types.trees.tag(address)),
    );
    const body = kind === 'def' || kind === 'val' || kind === 'constructor' ? definition.part(1) : undefined;
    return usesIn(this.types, body === undefined ? initializers : [body], isRun);
  }

  opaqueType(): ScalaType | undefined {
    const { definition, types } = this;
    if (this.kind !== 'abstract-type' || !definition.has(TAG.opaque)) return undefined;
    const last = (address: number, tag: number): number =>
      types.trees.tag(address) === tag ? types.trees.unshared(types.trees.children(address).at(-1)) : address;
    return types.type(last(last(types.trees.unshared(definition.part(0)), TAG.lambdaTree), TAG.boundsTree));
  }
}
