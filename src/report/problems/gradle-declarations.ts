// The declaration to write in a Gradle script.

import { dirname } from 'node:path';
import { phrase } from '../../problems/phrase.js';
import { declaredBefore, gradleSpot } from '../../project/scripts/gradle.js';
import type { Spot } from '../../project/scripts/spot.js';
import type { Fix } from '../account.js';
import type { Setting } from '../outline.js';
import type { Change, Declared } from './declared.js';
import { changeAt } from './edits.js';

function notationOf({ declaration, coordinates: resolved, classifier, direct }: Declared): string | undefined {
  const coordinates = declaration?.coordinates ?? resolved;
  if (coordinates?.startsWith('project(')) return coordinates.replace(/\((.*)\)/, '("$1")');
  // Any other alias may stand for another version.
  if (declaration?.aliases?.length === 1 && direct && !classifier) return declaration.aliases[0];
  return coordinates && `"${coordinates}${classifier ? `:${classifier}` : ''}"`;
}

/** The word in a multiplatform script lacks the name of its source set. */
function sourceSetOf(
  { declaredAs = '' }: Declared,
  api: string | undefined,
): { name: string; word: string } | undefined {
  if (!api?.endsWith('MainApi')) return undefined;
  const [, name = api.replace(/Api$/, ''), kind = ''] =
    /^(\w+?)(Implementation|CompileOnly|Api)$/.exec(declaredAs) ?? [];
  return { name, word: kind.charAt(0).toLowerCase() + kind.slice(1) };
}

function configurationFor(change: Change, { scope, declaredAs = '' }: Declared, { hints }: Setting): string {
  if (change === 'withdraw')
    return declaredAs
      .replace(/(?<=[cC]ompileOnly)Api$/, '')
      .replace(/^api$/, 'implementation')
      .replace(/Api$/, 'Implementation');
  const { api = 'api', compileOnlyApi } = hints.configurations ?? { compileOnlyApi: 'compileOnlyApi' };
  // A dependency that is there at run time has to stay there.
  return change === 'annotations' && scope !== 'runtime' ? (compileOnlyApi ?? api) : api;
}

/** Undefined for a configuration of an unknown kind. Empty for those of the main source set. */
function prefixOf(configuration: string): string | undefined {
  return /^(\w*?)(?:[iI]mplementation|[cC]ompileOnly(?:Api)?|[aA]pi)$/.exec(configuration)?.[1];
}

const OF_SHADOW = phrase`Keep the declaration, and have the pom give it the scope ${'compile'} in the place of Shadow's ${'runtime'}. Publish no module metadata then.`;

function spotOf(dependency: Declared, { hints }: Setting): Spot | undefined {
  const { declaredAs = '', declaration, coordinates } = dependency;
  const sourceSet = sourceSetOf(dependency, hints.configurations?.api);
  const configurations = [declaredAs, ...(sourceSet ? [sourceSet.word] : [])];
  const all = [coordinates, declaration?.coordinates].filter((one) => one !== undefined);
  return (
    hints.folders &&
    gradleSpot({ configurations, aliases: declaration?.aliases ?? [], coordinates: all }, hints.folders)
  );
}

/** Undefined unless the declaration spells its version out. */
export function raisedInGradle(dependency: Declared, setting: Setting): Fix | undefined {
  const spot = spotOf(dependency, setting);
  const [, lead, version] = /^([ ("']+[^:"']+:[^:"']+:)(\d[\w.-]*)["']/.exec(spot?.after ?? '') ?? [];
  const wanted = dependency.coordinates?.split(':')[2] ?? '';
  if (spot === undefined || version === undefined || version === wanted) return undefined;
  const whole = { ...spot, match: spot.match + lead + version, after: spot.after.slice(`${lead}${version}`.length) };
  return changeAt(whole, spot.match + lead + wanted, setting);
}

export function inGradle(change: Change, dependency: Declared, setting: Setting): Fix {
  const { declaredAs = '', scope, raised = [] } = dependency;
  const { configurations } = setting.hints;
  if (declaredAs === 'shadow') return { text: OF_SHADOW };
  const sourceSet = sourceSetOf(dependency, configurations?.api);
  const whole =
    sourceSet && change !== 'withdraw' ? `${sourceSet.name}Api` : configurationFor(change, dependency, setting);
  const short = whole.slice(sourceSet?.name.length).replace(/^./, (letter) => letter.toLowerCase());
  const notation = notationOf(dependency);
  if (notation === undefined) return { text: phrase`Declare the dependency with ${sourceSet ? short : whole}.` };
  const hasApi = configurations === undefined || configurations.api !== undefined;
  // Whatever else a configuration does for the dependency would be lost, so only its counterpart may replace it.
  const isReplaceable =
    hasApi && prefixOf(declaredAs) === prefixOf(whole) && (change === 'withdraw') === (scope === 'api');
  const found = isReplaceable ? spotOf(dependency, setting) : undefined;
  // Another project may need what a shared script gives to consumers.
  const spot =
    change === 'withdraw' && dirname(found?.file ?? '') !== setting.hints.folders?.folder ? undefined : found;
  const word = sourceSet && spot?.match !== declaredAs ? short : whole;
  const ofRaised = raised.map((other) => `${word}("${other}")`);
  if (spot !== undefined && (raised.length === 0 || !spot.after.startsWith('"')))
    return changeAt(spot, ofRaised.map((line) => declaredBefore(spot, line)).join('') + word, setting);
  if (change === 'withdraw')
    return { text: phrase`Declare it with ${word} in the place of ${declaredAs}, for this project only.` };
  const lines = [...ofRaised, `${word}(${dependency.isPlatform ? `platform(${notation})` : notation})`].map(
    (line) => `+ ${line}`,
  );
  if (!hasApi) return { text: phrase`Apply the plugin ${'java-library'}, and add this declaration:`, lines };
  if (sourceSet) return { text: phrase`Add this to the dependencies of the source set ${sourceSet.name}:`, lines };
  return { text: ['Add this declaration:'], lines };
}
