// What compilers load on account of annotations.
import type { ClassFile, Member } from '../classfile/model.js';
import { parseFieldType, parseMethodType, type TypeArgument } from '../classfile/signature.js';
import { NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import { sourceName } from '../support/names.js';
import { enumsInAnnotations, memberText } from '../surface/languages.js';
import { describePosition } from '../surface/model/position.js';
import { apiDeclarations } from './exposed.js';
import { isInferredAt, type Search } from './search.js';

export function findInferredAnnotationNeeds(search: Search): void {
  for (const [user, declaration] of apiDeclarations(search, (name) => search.wantsInferred(name))) {
    for (const { classes, position } of declaration.mentions.filter((mention) =>
      isInferredAt(mention.position, declaration),
    )) {
      const lead = {
        user,
        description: describePosition(position, declaration.text()),
        ...search.sourceOf(declaration),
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

function findInMembers(search: Search, file: ClassFile, user: string): void {
  const when = `whenever a client uses ${sourceName(user)}`;
  for (const member of [...file.fields, ...file.methods].filter(
    (found) => found.hasAnnotationsOrThrows && !found.isCompilerMade,
  )) {
    const add = (
      reason: 'annotated-member' | 'enum-constant',
      names: readonly string[] = NONE,
      word: (text: string) => string,
    ): void => {
      for (const name of names.filter((found) => search.concerns(found)))
        search.addClass(name, {
          reason,
          user,
          description: word(memberText(file, member)),
          ...search.sourceOf({ owner: file, member }),
        });
    };
    // Compilers do write malformed signatures for what is private.
    add(
      'annotated-member',
      unlessMalformed(() => loadedToAttach(member)),
      (text) => `${text} has a type annotation, which javac 25 attaches ${when}`,
    );
    add(
      'enum-constant',
      unlessMalformed(() => enumsInAnnotations(member)),
      (text) => `annotation value on ${text}; javac warns of an unknown enum constant ${when}`,
    );
  }
}

/** javac reads the annotations of every member of a class that it loads, even a private one. */
export function findMemberAnnotationNeeds(search: Search, users: ReadonlyMap<string, string>): void {
  const { graph, surface } = search;
  for (const [name, user] of users) {
    if (surface.byName.get(name)?.some((summary) => surface.membersMention(summary, search.concerns)) === false)
      continue;
    for (const file of graph.filesOf(name)) findInMembers(search, file, user);
  }
}
