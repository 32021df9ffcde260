// What compilers load on account of annotations.
import type { ClassFile, Member } from '../classfile/model.js';
import { parseFieldType, parseMethodType, type TypeArgument } from '../classfile/signature.js';
import { NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import { sourceName } from '../support/names.js';
import { enumsInAnnotations, memberText } from '../surface/languages.js';
import { describePosition } from '../surface/model/position.js';
import { apiDeclarations } from './exposed.js';
import type { Search } from './search.js';

export function findInferredAnnotationNeeds(search: Search): void {
  for (const [user, declaration] of apiDeclarations(search, (name) => search.wantsInferred(name))) {
    for (const { classes, position } of declaration.mentions.filter((mention) =>
      search.isInferredAt(mention.position, declaration),
    )) {
      const lead = {
        user,
        description: describePosition(position, declaration.text()),
        ...search.sourceOf(declaration),
        trace: { declaration, position },
      };
      for (const name of classes) search.addInferredAnnotation(name, lead);
    }
  }
}

function parameterizedIn(type: TypeArgument): string[] {
  if (type.kind === 'array') return parameterizedIn(type.component);
  if (type.kind === 'wildcard') return parameterizedIn(type.bound);
  if (type.kind !== 'class' || (type.typeArguments.length === 0 && type.outer === undefined)) return [];
  return [type.name, ...[type.outer ?? [], type.typeArguments].flat().flatMap(parameterizedIn)];
}

/** To attach type annotations, javac loads the generic classes in each annotated type, and the method's first bounds. */
function loadedToAttach({ signature, isMethod, typeAnnotations }: Member): readonly string[] {
  if (signature === undefined || typeAnnotations.length === 0) return NONE;
  if (!isMethod) return parameterizedIn(parseFieldType(signature, true));
  const { typeParameters, parameters, result } = parseMethodType(signature, true);
  const bounds = typeParameters.map(({ classBound, interfaceBounds }) => [classBound ?? [], interfaceBounds].flat());
  const annotated = typeAnnotations.flatMap(({ target, parameter = 0 }) =>
    target === 'value' ? result : target === 'parameter' ? (parameters[parameter] ?? []) : bounds.flat(),
  );
  return [
    ...annotated.flatMap(parameterizedIn),
    ...bounds.flatMap(([first]) => (first?.kind === 'class' ? first.name : [])),
  ];
}

type MemberReason = 'annotated-member' | 'enum-constant';

const WORDS: Readonly<Record<MemberReason, (member: string) => string>> = {
  'annotated-member': (member) => `${member} has a type annotation, which javac 25 attaches`,
  'enum-constant': (member) => `${member} has an enum constant in an annotation, of which javac warns`,
};

interface MemberNeed {
  readonly name: string;
  readonly reason: MemberReason;
  readonly owner: ClassFile;
  /** Absent for the class itself. */
  readonly member: Member | undefined;
}

function needsOfMembers(owner: ClassFile): MemberNeed[] {
  const annotated = [...owner.fields, ...owner.methods].filter(
    (member) => member.hasAnnotationsOrThrows && !member.isCompilerMade,
  );
  const ofClass = (unlessMalformed(() => enumsInAnnotations(owner)) ?? NONE).map(
    (name): MemberNeed => ({ name, reason: 'enum-constant', owner, member: undefined }),
  );
  const ofMembers = annotated.flatMap((member) => {
    // Compilers do write malformed signatures for what is private.
    const needs = (reason: MemberReason, find: (member: Member) => readonly string[]): MemberNeed[] =>
      (unlessMalformed(() => find(member)) ?? NONE).map((name) => ({ name, reason, owner, member }));
    return [...needs('annotated-member', loadedToAttach), ...needs('enum-constant', enumsInAnnotations)];
  });
  return [...ofClass, ...ofMembers];
}

/** javac reads the annotations of a class that it loads, and of every member, even a private one. */
export function findMemberAnnotationNeeds(search: Search, users: ReadonlyMap<string, string>): void {
  const { graph, surface } = search;
  for (const [loaded, first] of users) {
    if (loaded.endsWith('package-info')) continue;
    if (surface.byName.get(loaded)?.some((summary) => surface.membersMention(summary, search.concerns)) === false)
      continue;
    const needs = graph
      .filesOf(loaded)
      .flatMap(needsOfMembers)
      .filter(({ name }) => search.concerns(name));
    if (needs.length === 0) continue;
    search.forEachExposingClass([first, ...graph.apiClassesBelow(loaded)], (user) => {
      for (const need of needs) {
        const { name, reason, owner, member } = need;
        const description = `${WORDS[reason](member ? memberText(owner, member) : sourceName(owner.name))} whenever a consumer uses ${sourceName(user)}`;
        search.addClass(name, { reason, user, description, ...search.sourceOf(need) });
      }
    });
  }
}
