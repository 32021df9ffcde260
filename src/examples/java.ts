// The Java code that does not compile for want of a class.
import {
  ACC_ABSTRACT,
  ACC_ANNOTATION,
  ACC_ENUM,
  ACC_FINAL,
  ACC_INTERFACE,
  ACC_PUBLIC,
  type ClassFile,
  type Member,
} from '../classfile/model.js';
import { classesIn, type JvmType } from '../classfile/signature.js';
import { impactOf, type TracedCall, type TracedNeed } from '../needs/need.js';
import type { Declaration } from '../surface/model/declaration.js';
import { Draft, elementOf, isClass, isStatic, typesOf } from './draft.js';
import { ensure, isInner, type Spelling, typeParameterCount, Unwritable } from './spelling.js';

/** How to get the last type argument out of a value of the JDK. */
const UNPACKING: readonly (readonly [RegExp, string])[] = [
  [/^java\/util\/(?:Array)?List$/, '.get(0)'],
  [/^java\/(?:lang\/Iterable|util\/(?:Collection|Set))$/, '.iterator().next()'],
  [/^java\/util\/Map$/, '.get(null)'],
  [/^java\/util\/(?:Optional|function\/Supplier)$/, '.get()'],
  [/^java\/util\/concurrent\/CompletableFuture$/, '.join()'],
];

/** What follows an expression of this type to get a value of the class. */
function pathTo(name: string, type: JvmType): string | undefined {
  if (isClass(type, name)) return '';
  if (type.kind === 'array') return pathTo(name, type.component)?.replace(/^/, '[0]');
  if (type.kind !== 'class') return undefined;
  const step = UNPACKING.find(([holders]) => holders.test(type.name))?.[1];
  const last = type.typeArguments.at(-1);
  const held = last?.kind === 'wildcard' && last.indicator === '+' ? last.bound : last;
  if (step === undefined || held === undefined || held.kind === 'wildcard' || held.kind === 'star') return undefined;
  return pathTo(name, held)?.replace(/^/, step);
}

class JavaExample {
  private readonly draft: Draft;
  private readonly siteFile: ClassFile;
  private readonly siteName: string;
  /** The class that the declaration has: the needed one, or one below it. */
  private readonly shown: string;

  constructor(
    private readonly spelling: Spelling,
    private readonly need: TracedNeed,
  ) {
    this.draft = new Draft(spelling, need.user);
    this.siteFile = spelling.fileOf(need.user);
    this.siteName = spelling.className(need.user);
    this.shown = need.trace?.through ?? need.class;
    ensure(this.shown === need.class || spelling.graph.ancestorsOf(this.shown).includes(need.class));
  }

  private has(flags: number): boolean {
    return (this.siteFile.flags & flags) !== 0;
  }

  /** A raw type erases the types of its members. */
  private withWildcards(): string {
    const length = typeParameterCount(this.siteFile);
    ensure(!isInner(this.siteFile));
    return length === 0 ? this.siteName : `${this.siteName}<${Array(length).fill('?').join(', ')}>`;
  }

  private method(head: string, statements: string): string {
    const parameters = [...this.draft.variables].map(([name, type]) => `${type} ${name}`).join(', ');
    return `${head}(${parameters})${this.draft.mayThrow ? ' throws Throwable' : ''} { ${statements} }`;
  }

  /** javac checks a subclass against all that it inherits. */
  private subclass(body: string): string {
    const { graph } = this.spelling;
    const isOpen = graph.surface.byName.get(this.need.user)?.every(({ subclassing }) => subclassing === 'open');
    ensure(
      isOpen &&
        !isInner(this.siteFile) &&
        !this.has(ACC_FINAL | ACC_ENUM | ACC_ANNOTATION) &&
        !this.siteFile.isFromScala,
    );
    for (const file of [this.need.user, ...graph.ancestorsOf(this.need.user)].flatMap(graph.filesOf)) {
      const inherited = file.methods.filter((method) => method.name !== '<init>' && !isStatic(method));
      this.spelling.ensureLoadable(
        inherited.flatMap((method) => [
          ...[...typesOf(method, false).parameters, typesOf(method, false).result].flatMap(classesIn),
          ...method.exceptions,
        ]),
      );
    }
    return `abstract class Sub ${this.has(ACC_INTERFACE) ? 'implements' : 'extends'} ${this.siteName} {${body && ` ${body} `}}`;
  }

  /** Only a constructor that takes nothing of a dependency leaves the blame where it belongs. */
  private plainConstructor(): string {
    if (this.has(ACC_INTERFACE)) return '';
    const { graph } = this.spelling;
    const offered =
      graph.surface.byName.get(this.need.user)?.flatMap((summary) => graph.surface.describe(summary)) ?? [];
    const constructors = offered.flatMap(({ member, hidden }) =>
      member?.name === '<init>' && !hidden ? [member] : [],
    );
    const [shortest] = constructors.sort((a, b) => a.descriptor.length - b.descriptor.length);
    ensure(shortest);
    const own = new JavaExample(this.spelling, this.need);
    own.draft.use(shortest, this.siteFile);
    const given = own.draft.argumentsFor(shortest, this.siteFile);
    return given === '' && !own.draft.mayThrow ? '' : own.method('Sub', `super(${given});`);
  }

  /** `around` makes the statements from the expression that uses the member. */
  private using(
    { member, owner }: Pick<Declaration, 'member' | 'owner'>,
    chosen: () => ReadonlyMap<number, string>,
    around: (expression: string) => string,
    keepsTypes: boolean = false,
  ): string {
    ensure(member);
    const { draft } = this;
    draft.use(member, owner);
    const isPublic = (member.flags & ACC_PUBLIC) !== 0;
    const call = (target: string): string =>
      member.isMethod ? `${target}(${draft.argumentsFor(member, owner, chosen())})` : target;
    if (member.name === '<init>') {
      ensure(owner.name === this.need.user && !isInner(owner) && !(keepsTypes && typeParameterCount(owner) > 0));
      if (isPublic && !this.has(ACC_ABSTRACT)) return this.method('void use', around(call(`new ${this.siteName}`)));
      const statements = around(call('super'));
      ensure(statements.startsWith('super'));
      return this.subclass(this.method('Sub', statements));
    }
    const isInherited =
      owner.name === this.need.user || this.spelling.graph.ancestorsOf(this.need.user).includes(owner.name);
    const isInFacade = this.siteFile.methods.some(
      (own) => own.name === member.name && own.descriptor === member.descriptor && !own.isCompilerMade,
    );
    ensure(isInherited || (isInFacade && isStatic(member)));
    // A subclass may override the member with other types.
    ensure(owner.name === this.need.user || isStatic(member) || !member.isMethod || !this.isRedeclared(member, owner));
    if (!isPublic) {
      ensure(!keepsTypes || typeParameterCount(this.siteFile) === 0);
      const use = this.method('void use', around(call(member.name)));
      return this.subclass(`${this.plainConstructor()} ${use}`.trim());
    }
    const receiver = isStatic(member)
      ? this.siteName
      : draft.variable(keepsTypes ? this.withWildcards() : this.siteName);
    return this.method('void use', around(call(`${receiver}.${member.name}`)));
  }

  private isRedeclared(member: Member, owner: ClassFile): boolean {
    const { length } = typesOf(member, false).parameters;
    return (
      this.draft.namesakesOf(member, owner).filter((other) => typesOf(other, false).parameters.length === length)
        .length > 1
    );
  }

  private ofValue(declaration: Declaration, member: Member): string {
    const [erased, generic] = [typesOf(member, false).result, typesOf(member, true).result];
    const isErased = pathTo(this.shown, erased) !== undefined;
    const path = pathTo(this.shown, isErased ? erased : generic);
    // Java cannot call a method on a value of a class that is not public.
    if (this.spelling.graph.filesOf(this.shown).length > 0) this.spelling.className(this.shown);
    const none = (): Map<number, string> => new Map();
    // A raw argument would erase the result.
    ensure(
      isErased ||
        !member.isMethod ||
        !this.draft.hasRivals(member, declaration.owner) ||
        !/<.*\)/.test(member.signature ?? ''),
    );
    if (path !== undefined) return this.using(declaration, none, (value) => `${value}${path}.toString();`, !isErased);
    ensure(this.shown === this.need.class && classesIn(generic).includes(this.shown));
    return this.using(declaration, none, (value) => `${this.spelling.type(generic)} result = ${value};`, true);
  }

  private ofParameter(declaration: Declaration, member: Member): string {
    const [erased, generic] = [typesOf(member, false).parameters, typesOf(member, true).parameters];
    const index = generic.findIndex((type) => classesIn(type).includes(this.shown));
    const type = generic[index];
    ensure(type);
    const isErased = isClass(elementOf(type), this.shown);
    const isItself = this.shown === this.need.class;
    if (isItself && isClass(type, this.shown))
      return this.using(
        declaration,
        () => new Map(),
        (call) => `${call};`,
      );
    ensure(isItself || isClass(type, this.shown));
    let argument = '';
    const chosen = (): Map<number, string> => {
      argument = this.draft.variable(this.spelling.type(isErased ? (erased[index] as JvmType) : type));
      return new Map([[index, argument]]);
    };
    return this.using(declaration, chosen, (call) => (isItself ? `${call};` : `${call}; ${argument}.toString();`));
  }

  /** javac stops at the first argument that does not fit, so all before the lacking class have to be the same. */
  private ofOverload(overload: Member, { called, isReference }: TracedCall): string {
    ensure(called?.member && this.shown === this.need.class);
    const tried = typesOf(overload, false).parameters;
    const given = typesOf(called.member, false).parameters;
    const index = tried.findIndex((type) => isClass(type, this.shown));
    if (isReference) return this.ofReference(called.member, called.owner, index);
    ensure(index !== -1 && tried.length === given.length && given[index]?.kind === 'class');
    ensure(!isClass(given[index], 'java/lang/Object') || called.member.signature === undefined);
    this.draft.typesArguments = true;
    ensure(JSON.stringify(tried.slice(0, index)) === JSON.stringify(given.slice(0, index)));
    return this.using(
      called,
      () => new Map(),
      (call) => `${call};`,
    );
  }

  /** For `Type::method`, javac also tries the receiver as the first argument. */
  private ofReference(member: Member, owner: ClassFile, index: number): string {
    ensure(index === 0 && !isStatic(member) && (member.flags & ACC_PUBLIC) !== 0 && member.signature === undefined);
    ensure(typeParameterCount(this.siteFile) === 0);
    this.draft.use(member, owner);
    for (const type of [this.siteName, ...typesOf(member, false).parameters.map((one) => this.spelling.type(one))])
      this.draft.variable(type);
    return `interface Use { ${this.method('void use', '').replace(/ \{ +}$/, ';')} } Use use = ${this.siteName}::${member.name};`;
  }

  private ofClass(type: string): string {
    return this.method('void use', `${this.draft.variable(type)}.toString();`);
  }

  private ofHeader(kind: string): string {
    const impact = impactOf(this.need);
    if (impact === 'class') return this.ofClass(kind === 'bound' ? this.withWildcards() : this.siteName);
    ensure(impact === 'subclasses' && typeParameterCount(this.siteFile) === 0 && this.shown === this.need.class);
    return this.subclass(this.plainConstructor());
  }

  /** The members of a class of the consumer. */
  write(): string {
    const { reason, trace: { declaration, position, call } = {} } = this.need;
    if (reason === 'enclosing-class') return this.subclass(this.plainConstructor());
    ensure(
      declaration && position && /^(?:signature|supertype|overload|(?:hidden|foreign|withheld)-member)$/.test(reason),
    );
    const { member, owner } = declaration;
    if (member === undefined) {
      // Only what the bytecode has counts for javac.
      ensure(owner.supertypes.includes(this.shown) || owner.signature?.includes(`L${this.shown}`));
      ensure(declaration.isHeader && (position.kind === 'supertype' || position.kind === 'bound'));
      return this.ofHeader(position.kind);
    }
    if (call !== undefined) return this.ofOverload(member, call);
    if (member.exceptions.includes(this.shown))
      return this.using(
        declaration,
        () => new Map(),
        (use) => `${use};`,
      );
    const inResult = [true, false].some((isGeneric) =>
      classesIn(typesOf(member, isGeneric).result).includes(this.shown),
    );
    if (inResult) return this.ofValue(declaration, member);
    if (member.isMethod) return this.ofParameter(declaration, member);
    throw new Unwritable();
  }
}

export function javaFor(spelling: Spelling, need: TracedNeed): string {
  return new JavaExample(spelling, need).write();
}
