import { expect, test } from 'vitest';
import { fixture, project } from '../helpers/run.js';

const MARKERS = ['--non-public-markers', 'lib.Internal,edge.Marker'];
const explain = (name, query, ...flags) => project().run('explain', query, fixture(name), ...MARKERS, ...flags);
const details = ({ stdout }) => stdout.match(/(?<=^ {4}).*/gm);

test.each([
  ['java', 'Parameter', 'parameter 1 of lib.Signatures.method(Parameter)'],
  ['java', 'ReturnType', 'return type of lib.Signatures.method(Parameter)'],
  ['java', 'ThrownException', 'thrown type of lib.Signatures.method(Parameter)'],
  ['java', 'ConstructorParameter', 'parameter 1 of lib.Signatures(ConstructorParameter)'],
  ['java', 'SupertypeArgument', 'supertype of lib.Signatures'],
  ['java', 'ClassBound', 'type parameter bound of lib.Signatures'],
  ['java', 'InProtectedNested', 'type of lib.Nesting.Guarded.member'],
  ['java', 'AnnotationValueEnum', 'annotation value on lib.Annotated'],
  ['java', 'AnnotationDefaultValue', 'default value of lib.Annotated.WithDefault.type()'],
  ['java', 'ParameterAnnotation', 'annotation on parameter 1 of lib.Annotated.parameter(int)'],
  ['java', 'OnTypeUse', 'type annotation in lib.Annotated.typeUse'],
  ['java', 'PackageAnnotation', 'annotation on package lib.annotated'],
  ['java', 'InheritedField', 'type of lib.HiddenBase.field, inherited by lib.Inheriting'],
  [
    'java-edges',
    'YesDeeplyInherited',
    'parameter 2 of edge.Root.deep(int, List<YesDeeplyInherited>), inherited by edge.Heirs.Deep through edge.Middle',
  ],
  ['java-edges', 'YesVarargs', 'parameter 3 of edge.Shapes.text(int[], Map<String, ? extends List<?>>, YesVarargs...)'],
  ['java-edges', 'YesInnerConstructorParameter', 'parameter 1 of edge.Shapes.Inner(YesInnerConstructorParameter)'],
  [
    'java-edges',
    'YesInnerParameterAnnotation',
    'annotation on parameter 1 of edge.Shapes.Inner(YesInnerConstructorParameter)',
  ],
  ['kotlin', 'ExtensionReceiver', 'receiver of lib.extension() on ExtensionReceiver'],
  ['kotlin', 'ContextParameter', 'context parameter of lib.contextual()'],
  ['kotlin', 'SuspendResult', 'return type of lib.later()'],
  ['kotlin', 'TopLevelProperty', 'type of lib.topLevel'],
  ['kotlin', 'OnProperty', 'annotation on lib.annotatedProperty'],
  ['kotlin', 'ValueClassParameter', 'parameter 1 of lib.valueIn(ValueClassParameter)'],
  ['kotlin', 'FunctionTypeParameter', 'parameter 1 of lib.callback(suspend (FunctionTypeParameter) -> Unit)'],
  ['kotlin', 'OwnAliasTarget', 'expansion of type alias lib.OwnAlias'],
  ['kotlin', 'CompanionProperty', 'type of lib.Members.Companion.shared'],
  ['kotlin-edges', 'YesJvmName', 'return type of edge.original()'],
  ['kotlin-edges', 'YesParameterKtAnnotation', 'annotation on parameter 2 of edge.received(Int, Int) on String'],
  ['kotlin-edges', 'YesVarargElement', 'parameter 2 of edge.nested(List<YesArgumentValue>, vararg YesVarargElement)'],
  ['kotlin-edges', 'YesLambdaResult', 'parameter 1 of edge.lambda(YesLambdaReceiver.(Int) -> YesLambdaResult?)'],
  ['kotlin-edges', 'YesErasedIntoMembers', 'JVM signature of edge.Wrapper.member()', 'among others'],
])('in %s.jar, ext.%s is the %s', (name, simple, description, amongOthers) => {
  const result = explain(name, `ext.${simple}`);
  expect([result.status, result.stdout]).toEqual([0, expect.stringContaining(`ext/${simple} is listed`)]);
  expect(details(result)).toEqual(amongOthers ? expect.arrayContaining([description]) : [description]);
});

test.each([
  ['java', 'PrivateField', 'type of lib.Signatures.privateField: private'],
  ['java', 'PackageField', 'type of lib.Signatures.packageField: package-private'],
  ['java', 'MarkedMethod', 'return type of lib.Marked.method(): marked by @lib.Internal'],
  ['java', 'ProtectedInFinalClass', 'type of lib.Nesting.Closed.member: protected in a final class'],
  ['java', 'BridgeErasure', 'return type of lib.Inheriting.get(): made by the compiler'],
  [
    'java',
    'PublicInsidePrivate',
    'type of lib.Nesting.Secret.Deeper.member: enclosing class lib.Nesting.Secret is private',
  ],
  [
    'java',
    'InMarkedClass',
    'type of lib.Marked.Hidden.member: enclosing class lib.Marked.Hidden is marked by @lib.Internal',
  ],
  ['java', 'InMarkedPackage', 'type of lib.marked.Member.member: package lib.marked is marked by @lib.Internal'],
  ['module', 'InUnexportedPackage', 'type of lib.impl.Impl.member: package lib.impl is not exported by its module'],
  ['kotlin', 'InternalFunction', 'return type of lib.Members.inside(): internal'],
  ['kotlin', 'MarkedInterfaceProperty', 'type of lib.MarkedContract.property: marked by @lib.Internal'],
  [
    'kotlin-edges',
    'NoFunctionInMarkedFile',
    'return type of edge.inMarkedFile(): file MarkedFile.kt is marked by @edge.Marker',
  ],
])('in %s.jar, ext.%s is only the %s', (name, simple, description) => {
  const result = explain(name, `ext/${simple}`);
  expect(result.stdout).toContain('mentioned only by declarations that are hidden');
  expect(details(result).at(-1)).toBe(description);
});

test.each([
  ['lib.Signatures', 'lib/Signatures is not listed: it is an own class'],
  ['lib.Nesting.Secret', 'it is an own class, defined by the inputs (not API: private)'],
  ['java.util.List', 'java/util/List is not listed: it is ignored'],
  ['ext.Outer.Folded', 'ext/Outer$Folded is not listed: it is folded into its enclosing class ext/Outer'],
  ['ext.Outer', 'parameter 2 of lib.Signatures.nested(Outer, Outer.Folded, UnusedOuter.Kept) (ext/Outer$Folded)'],
  ['ext.MethodBody', 'ext/MethodBody is not listed: it is never mentioned in a signature'],
  ['ext.Paramter', 'Did you mean ext/Parameter'],
  ['ReturnType', 'ext/ReturnType is listed'],
  ['other.ReturnType', 'Did you mean ext/ReturnType'],
  ['no.such.*', 'No class that the inputs define or mention in a signature matches no.such.*'],
])('%s: %s', (query, expected) => {
  expect(explain('java', query)).toMatchObject({ status: 0, stdout: expect.stringContaining(expected) });
});

test('a pattern explains each class that it matches', () => {
  const { classes } = JSON.parse(explain('java', 'ext.P*Field', '--format', 'json').stdout).modules[0];
  expect(classes.map(({ name, status }) => `${name} ${status}`)).toEqual([
    'ext/PackageField hidden',
    'ext/PrivateField hidden',
    'ext/ProtectedField listed',
    'ext/PublicField listed',
  ]);
});

test('the JetBrains rules are explained too', () => {
  expect(details(explain('java', 'ext.BridgeErasure', '--rules', 'jetbrains'))).toEqual([
    'return type of lib.Inheriting.get()',
  ]);
});
