// How a dependency is declared, and the declaration to write instead, in the syntax of the build.
import type { DependencyName } from '../../checks/results.js';
import type { ResolvedEntry } from '../../input/classpath.js';
import { type Phrase, phrase } from '../../problems/phrase.js';
import { shortPath } from '../../support/paths.js';
import type { Fix, Setting } from '../outline.js';

export interface Declared extends Partial<DependencyName> {
  readonly declaration?: ResolvedEntry['declaration'];
}

/** `annotations` gives consumers a dependency only to compile, and `withdraw` takes it from them. */
export type Change = 'give' | 'annotations' | 'withdraw';

/** Only what stands in the build's file is set as code. */
export function declarationName(declaredAs: string, mavenScope: string | undefined): Phrase {
  return mavenScope === undefined || declaredAs === '<optional>'
    ? phrase`${declaredAs}`
    : phrase`the scope ${mavenScope}`;
}

export function originOf({ declaredAs, declaration, scope, comesWith, direct }: Declared): Phrase[] {
  if (declaredAs !== undefined) {
    const effect = scope === 'api' ? [] : [', which keeps it off the compile classpath of consumers'];
    return [phrase`It is declared with ${declarationName(declaredAs, declaration?.mavenScope)}${effect}.`];
  }
  if (comesWith !== undefined) return [phrase`It is not declared itself, but comes with ${comesWith}.`];
  return direct === false ? [['It is not declared itself, but comes with another dependency.']] : [];
}

function gradleNotation({ declaration, coordinates: resolved }: Declared): string | undefined {
  const coordinates = declaration?.coordinates ?? resolved;
  if (declaration?.alias !== undefined || coordinates === undefined) return declaration?.alias;
  return coordinates.startsWith('project(') ? coordinates.replace(/\((.*)\)/, '("$1")') : `"${coordinates}"`;
}

function inGradle(change: Change, dependency: Declared, { hints }: Setting): Fix {
  const { declaredAs, scope } = dependency;
  const { api, compileOnlyApi } = hints.configurations ?? { api: 'api', compileOnlyApi: 'compileOnlyApi' };
  const isMultiplatform = api?.endsWith('MainApi') === true;
  const [, prefix, kind = ''] = /^(\w+?)(Implementation|CompileOnly|Api)$/.exec(declaredAs ?? '') ?? [];
  const sourceSet = isMultiplatform ? (prefix ?? api?.replace(/Api$/, '')) : undefined;
  // A dependency that is there at run time has to stay there.
  const isCompileOnly = change === 'annotations' && scope !== 'runtime' && compileOnlyApi !== undefined;
  const forConsumers = isCompileOnly ? compileOnlyApi : sourceSet ? 'api' : (api ?? 'api');
  const after = change === 'withdraw' ? 'implementation' : forConsumers;
  const before = sourceSet && kind ? kind.charAt(0).toLowerCase() + kind.slice(1) : declaredAs;
  const notation = gradleNotation(dependency);
  if (notation === undefined)
    return {
      text: isCompileOnly
        ? phrase`Add a declaration of the dependency with ${after}.`
        : phrase`Declare the dependency with ${after}.`,
    };
  const lines = [...(before && /^\w+$/.test(before) ? [`- ${before}(${notation})`] : []), `+ ${after}(${notation})`];
  if (api === undefined)
    return { text: phrase`Apply the plugin ${'java-library'}, and declare the dependency like this:`, lines };
  if (sourceSet) return { text: phrase`In the dependencies of the source set ${sourceSet}, write:`, lines };
  if (lines.length > 1) return { text: ['Change the declaration:'], lines };
  return {
    text: [isCompileOnly ? 'Add this declaration, and keep any other:' : 'Declare the dependency like this:'],
    lines,
  };
}

function mavenDeclaration(coordinates: string): string[] {
  const [group, artifact, version] = coordinates.split(':');
  const inside = [
    `<groupId>${group}</groupId>`,
    `<artifactId>${artifact}</artifactId>`,
    `<version>${version}</version>`,
  ];
  return ['<dependency>', ...inside.map((line) => `  ${line}`), '</dependency>'].map((line) => `+ ${line}`);
}

function inMaven(change: Change, { declaredAs, declaration, coordinates }: Declared, { isRelease }: Setting): Fix {
  if (change === 'withdraw')
    return {
      text: phrase`If the code can run without the dependency, make it ${'<optional>'}. Maven has no scope for the rest.`,
    };
  if (declaredAs === undefined && coordinates !== undefined)
    return {
      text: phrase`Declare the dependency in the pom, with the default scope ${'compile'}:`,
      lines: mavenDeclaration(coordinates),
    };
  if (declaredAs === undefined)
    return { text: phrase`Give the dependency the scope ${'compile'}, without ${'<optional>'}.` };
  const scope = declaration?.mavenScope ?? 'compile';
  const lines = [
    ...(declaredAs === '<optional>' ? ['- <optional>true</optional>'] : []),
    ...(scope === 'compile' ? [] : [`- <scope>${scope}</scope>`, '+ <scope>compile</scope>']),
  ];
  if (isRelease && scope === 'runtime')
    return {
      text: phrase`In Gradle, declare the dependency with ${'api'} in the place of ${'implementation'}. In a pom, write:`,
      lines,
    };
  const { file, line } = declaration ?? {};
  return {
    text: file
      ? phrase`Change the declaration at ${`${shortPath(file)}:${line}`}:`
      : ['Change the declaration in the pom:'],
    lines,
  };
}

function inSbt(change: Change, { declaredAs, coordinates }: Declared): Fix {
  if (change === 'withdraw')
    return { text: phrase`If the code can run without the dependency, declare it with ${'% Optional'}.` };
  if (coordinates === undefined) return { text: phrase`Add the dependency to ${'libraryDependencies'}.` };
  const [group, artifact = '', version] = coordinates.split(':');
  const plain = artifact.replace(/_(?:2\.\d+|3)$/, '');
  const module = `"${group}" ${plain === artifact ? '%' : '%%'} "${plain}" % "${version}"`;
  const before = /^(?:Provided|Optional)$/.test(declaredAs ?? '') ? [`- ${module} % ${declaredAs}`] : [];
  return { text: phrase`In ${'libraryDependencies'}, write:`, lines: [...before, `+ ${module}`] };
}

// biome-ignore format: a table
const IN_ANY_BUILD: Readonly<Record<Change, Phrase>> = {
  give: phrase`In Gradle, declare the dependency with ${'api'}. In Maven, give it the scope ${'compile'}, without ${'<optional>'}.`,
  annotations: phrase`In Gradle, add a declaration with ${'compileOnlyApi'}. In Maven, give the dependency the scope ${'compile'}.`,
  withdraw: phrase`In Gradle, declare the dependency with ${'implementation'}. In Maven, make it ${'<optional>'} if the code can run without it.`,
};

export function declarationFix(change: Change, dependency: Declared, setting: Setting): Fix {
  const { buildTool } = setting;
  if (buildTool === undefined) return { text: IN_ANY_BUILD[change] };
  return { gradle: inGradle, maven: inMaven, sbt: inSbt }[buildTool](change, dependency, setting);
}

/** What raises the version that consumers get. A forced version, a lock or a BOM of this build does not reach them. */
export function versionFix(dependency: Declared, setting: Setting): Fix {
  const { lines } = declarationFix('give', { ...dependency, declaredAs: undefined, declaration: undefined }, setting);
  const text = phrase`Only a published declaration sets the version for consumers. Declare ${dependency.coordinates ?? ''} itself${[lines ? ':' : '.']}`;
  return { text, ...(lines && { lines }) };
}

// biome-ignore format: a table
const FOR_EACH = {
  gradle: phrase`Declare such a dependency with ${'api'}.`,
  maven: phrase`Declare such a dependency with the scope ${'compile'}, without ${'<optional>'}.`,
  sbt: phrase`Declare such a dependency without ${'% Provided'} or ${'% Optional'}.`,
} as const;

/** For many dependencies at once. */
export function sharedFix(change: Change, { buildTool, isRelease }: Setting): Fix {
  if (change === 'annotations' && buildTool === 'gradle')
    return { text: phrase`To give consumers the annotations, add a declaration with ${'compileOnlyApi'}.` };
  return { text: buildTool === undefined || isRelease ? IN_ANY_BUILD[change] : FOR_EACH[buildTool] };
}
