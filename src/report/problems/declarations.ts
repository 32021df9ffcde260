// The declaration to write, in the syntax of the build.

import { type Phrase, phrase } from '../../problems/phrase.js';
import { pomSpot, sbtSpot } from '../../project/scripts/others.js';
import type { Fix } from '../account.js';
import type { Setting } from '../outline.js';
import type { Change, Declared } from './declared.js';
import { changeAt, placeText } from './edits.js';
import { inGradle, raisedInGradle } from './gradle-declarations.js';

function mavenDeclaration(coordinates: string, classifier: string | undefined): string[] {
  const [group, artifact, version] = coordinates.split(':');
  const inside = [
    `<groupId>${group}</groupId>`,
    `<artifactId>${artifact}</artifactId>`,
    `<version>${version}</version>`,
    ...(classifier ? [`<classifier>${classifier}</classifier>`] : []),
  ];
  return ['<dependency>', ...inside.map((line) => `  ${line}`), '</dependency>'].map((line) => `+ ${line}`);
}

function inMaven(
  change: Change,
  { declaredAs, declaration, coordinates, classifier }: Declared,
  setting: Setting,
): Fix {
  if (change === 'withdraw')
    return {
      text: phrase`If the code can run without the dependency, make it ${'<optional>'}. Maven has no scope for the rest.`,
    };
  if (declaredAs === undefined && coordinates !== undefined)
    return {
      text: phrase`Declare the dependency in the pom, with the default scope ${'compile'}:`,
      lines: mavenDeclaration(coordinates, classifier),
    };
  if (declaredAs === undefined)
    return { text: phrase`Give the dependency the scope ${'compile'}, without ${'<optional>'}.` };
  const scope = declaration?.mavenScope ?? 'compile';
  if (scope === 'system')
    return { text: phrase`Take the dependency from a repository, without its scope and its ${'<systemPath>'}.` };
  const lines = [
    ...(declaredAs === '<optional>' ? ['- <optional>true</optional>'] : []),
    ...(scope === 'compile' ? [] : [`- <scope>${scope}</scope>`, '+ <scope>compile</scope>']),
  ];
  if (setting.isRelease && scope === 'runtime')
    return {
      text: phrase`In Gradle, declare the dependency with ${'api'} in the place of ${'implementation'}. In a pom, write:`,
      lines,
    };
  const { file, line } = declaration ?? {};
  if (file === undefined || line === undefined) return { text: ['Change the declaration in the pom:'], lines };
  const [first = '', ...others] = lines.filter((one) => one.startsWith('-')).map((one) => one.slice(2));
  const spot = others.length === 0 ? pomSpot(file, line, first) : undefined;
  if (spot) return changeAt(spot, scope === 'compile' ? '' : '<scope>compile</scope>', setting);
  const at = placeText({ file, line }, setting);
  return { text: phrase`At ${at}, give the dependency the scope ${'compile'}, without ${'<optional>'}.`, at };
}

function inSbt(change: Change, { declaredAs, coordinates }: Declared, setting: Setting): Fix {
  if (change === 'withdraw')
    return { text: phrase`If the code can run without the dependency, declare it with ${'% Optional'}.` };
  if (coordinates === undefined) return { text: phrase`Add the dependency to ${'libraryDependencies'}.` };
  const [group = '', artifact = '', version] = coordinates.split(':');
  const plain = artifact.replace(/_(?:2\.\d+|3)$/, '');
  const module = `"${group}" ${plain === artifact ? '%' : '%%'} "${plain}" % "${version}"`;
  if (!/^(?:Provided|Optional)$/.test(declaredAs ?? ''))
    return { text: phrase`Add this to ${'libraryDependencies'}:`, lines: [`+ ${module}`] };
  const spot = setting.hints.folders && sbtSpot(group, plain, setting.hints.folders);
  return spot ? changeAt(spot, '', setting) : { text: phrase`Declare ${plain} without ${`% ${declaredAs}`}.` };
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
  const { scope, coordinates = '' } = dependency;
  if (scope !== undefined && scope !== 'api') return declarationFix('give', dependency, setting);
  // Of two declarations, a pom would keep the older version.
  if (scope === 'api')
    return (
      (setting.buildTool === 'gradle' && raisedInGradle(dependency, setting)) || {
        text: phrase`Only a published declaration sets the version for consumers. Write ${coordinates} in the declaration that you have.`,
      }
    );
  const { lines } = declarationFix('give', { ...dependency, declaredAs: undefined, declaration: undefined }, setting);
  const text = phrase`Only a published declaration sets the version for consumers. Declare ${coordinates} itself${[lines ? ':' : '.']}`;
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
  if (change === 'withdraw') return { text: phrase`Declare such a dependency with ${'implementation'}.` };
  return { text: buildTool === undefined || isRelease ? IN_ANY_BUILD[change] : FOR_EACH[buildTool] };
}
