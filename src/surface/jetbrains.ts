// The rules of JetBrains' Gradle plugin, blind spots included. docs/from-jetbrains.md sets them beside the precise ones.
import { ACC_PUBLIC, type ClassFile, type Member } from '../classfile/model.js';
import { metadataAnnotation } from '../kotlin/metadata.js';
import type { KotlinClass, KotlinFile, KotlinProperty } from '../kotlin/model.js';
import { NONE } from '../support/collections.js';
import { withoutPackage } from '../support/names.js';
import { hiddenByFlags, hiddenByVisibility } from './access.js';
import { type Cause, HIDDEN, markedBy } from './causes.js';
import { ownContribution } from './declarations.js';
import { classText, memberText, takesOuterInstance } from './java-text.js';
import { AS_DECLARED, JvmView } from './jvm-view.js';
import { KotlinText } from './kotlin-text.js';
import { KotlinView, layoutOf } from './kotlin-view.js';
import type { Markers } from './markers.js';
import { hostOf, MemberIndex } from './member-index.js';
import type {
  ClassSummary,
  Declarations,
  DescribeContext,
  Header,
  Module,
  RareTraits,
  RuleSet,
  Subject,
  Verdict,
} from './model.js';
import { AT } from './positions.js';

const jvm = new JvmView({ innerClasses: false, enumValues: false, defaults: false, skippedAnnotations: NONE });
const kotlin = new KotlinView(false);

function lacksElements(file: ClassFile): boolean {
  const present = metadataAnnotation(file)?.elements.map(({ name }) => name);
  return present !== undefined && !['k', 'mv', 'd1', 'd2'].every((name) => present.includes(name));
}

/** The plugin comes to a file's aliases after its functions, so never if the method of one of those is gone. */
function ownAliases(file: ClassFile, { readBody }: KotlinFile): readonly string[] {
  const { typeAliases } = readBody(() => false);
  if (typeAliases.length === 0) return NONE;
  const methods = new MemberIndex(file, 'methods');
  if (readBody((visibility) => visibility === 'public').functions.some(({ method }) => !methods.find(method)))
    return NONE;
  const folder = file.name.slice(0, -withoutPackage(file.name).length);
  return typeAliases.map(({ name }) => folder + name);
}

function header(subject: Subject, markers: Markers): Header {
  const { file } = subject;
  const metadata = subject.metadata();
  const made = (hidden: Cause | undefined, marker?: string, rare?: RareTraits): Header => ({
    role: 'class',
    hidden,
    marker,
    outer: undefined,
    isFinal: false,
    rare,
  });
  if (metadata?.kind === 'synthetic' || metadata?.kind === 'facade') return made(HIDDEN['compiler-made']);
  if (metadata?.kind === 'stripped' || lacksElements(file)) return made(HIDDEN['no-metadata']);
  if (metadata?.kind === 'class') return made(hiddenByVisibility(metadata.header.visibility), markers.on(file));
  if (metadata?.kind === 'file') return made(undefined, undefined, { aliases: ownAliases(file, metadata) });
  const hidden = (file.flags & ACC_PUBLIC) === 0 ? HIDDEN['package-private'] : undefined;
  return made(hidden, markers.on(file), metadata && { hasLostMetadata: true });
}

function addJava(list: Declarations, file: ClassFile, markers: Markers): void {
  list.add(
    undefined,
    undefined,
    'none',
    () => classText(file),
    (into) => {
      jvm.supertypes(into, file);
      jvm.header(into, file);
    },
  );
  for (const member of file.fields.concat(file.methods)) {
    const hidden = hiddenByFlags(member.flags) ?? markedBy(markers.on(member));
    list.add(
      member,
      hidden,
      'none',
      () => memberText(file, member),
      (into) =>
        jvm.member(into, member, takesOuterInstance(file, member) ? { ...AS_DECLARED, leading: 1 } : AS_DECLARED),
    );
  }
}

function addKotlin(
  list: Declarations,
  file: ClassFile,
  metadata: KotlinClass | KotlinFile,
  context: DescribeContext,
): void {
  const { markers, withHidden } = context;
  const body = metadata.readBody((visibility) => withHidden || hiddenByVisibility(visibility) === undefined);
  const text = new KotlinText(file, metadata, body.typeParameters);
  const methods = new MemberIndex(file, 'methods');
  const fields = new MemberIndex(file, 'fields');
  let hosted: MemberIndex | undefined;
  const annotationsMethod = ({ annotationsMethod: signature }: KotlinProperty): Member | undefined => {
    if (markers.isEmpty || signature === undefined) return undefined;
    const [here, hostName] = [methods.find(signature), hostOf(file, metadata)];
    const host = here || hosted || hostName === undefined ? undefined : context.host(hostName);
    hosted ??= host && new MemberIndex(host, 'methods');
    return here ?? hosted?.find(signature);
  };

  if (metadata.kind === 'class') {
    list.add(
      undefined,
      undefined,
      'none',
      () => classText(file),
      (into) => {
        jvm.annotations(into, file.annotations);
        for (const supertype of body.supertypes) kotlin.type(into, supertype, AT.supertype);
        kotlin.typeParameters(into, body.typeParameters);
      },
    );
  }
  const isAnnotation = metadata.kind === 'class' && metadata.header.kind === 'annotation';
  for (const callable of isAnnotation ? body.functions : body.constructors.concat(body.functions)) {
    const method = methods.find(callable.method);
    const hidden = hiddenByVisibility(callable.visibility) ?? (method ? markedBy(markers.on(method)) : HIDDEN.removed);
    list.add(
      method,
      hidden,
      'none',
      () => text.function(callable),
      (into) => {
        kotlin.outline(into, callable, AT.result);
        if (method) jvm.member(into, method, layoutOf(callable, 'positions'));
      },
    );
  }
  for (const property of body.properties) {
    const hidden = hiddenByVisibility(property.visibility) ?? markedBy(markers.on(annotationsMethod(property)));
    const [getter, setter] = [methods.find(property.getter?.method), methods.find(property.setter?.method)];
    list.add(
      getter,
      hidden,
      'none',
      () => text.property(property),
      (into) => {
        const field = fields.find(property.field);
        const isFieldVisible = field && hiddenByFlags(field.flags) === undefined && markers.on(field) === undefined;
        kotlin.outline(into, property, AT.type);
        for (const member of [getter, setter, isFieldVisible && field]) {
          if (member) jvm.member(into, member, layoutOf(property, 'erased'));
        }
      },
    );
  }
  for (const alias of body.typeAliases) {
    const hidden = hiddenByVisibility(alias.visibility) ?? markedBy(markers.amongKotlin(alias.annotations));
    list.add(
      undefined,
      hidden,
      'none',
      () => text.named(alias.name),
      (into) => {
        kotlin.annotations(into, alias.annotations);
        kotlin.typeParameters(into, alias.typeParameters);
        for (const type of [alias.underlying, alias.expanded]) kotlin.type(into, type, AT['alias-expansion']);
      },
    );
  }
}

function declare(list: Declarations, subject: Subject, context: DescribeContext): void {
  const metadata = subject.metadata();
  if (metadata?.kind === 'class' || metadata?.kind === 'file') addKotlin(list, subject.file, metadata, context);
  else addJava(list, subject.file, context.markers);
}

/** Each class is judged alone. */
function settle(module: Module): Verdict {
  const hiddenClasses = new Map<ClassSummary, Cause>();
  for (const summary of module.summaries) {
    const cause = summary.hidden ?? markedBy(summary.marker) ?? (module.isExcluded(summary.name) && HIDDEN.excluded);
    if (cause) hiddenClasses.set(summary, cause);
  }
  const api = module.summaries.filter((summary) => !hiddenClasses.has(summary));
  const contributions = api.map((summary) => ownContribution(module, summary, summary.name));
  return { contributions, hiddenClasses, unexportedPackages: NONE };
}

export const JETBRAINS_RULES: RuleSet = { header, declare, settle, mergesUsers: false };
