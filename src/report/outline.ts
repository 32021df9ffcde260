// A report before it has a format. Each command builds one; each format renders any.
import { writeName } from '../baseline/names.js';
import type { Finding } from '../checks/all.js';
import type { Level } from '../checks/finding.js';
import type { Example } from '../examples/find.js';
import type { Overview } from '../operations/overview.js';
import type { Levels } from '../project/options/levels.js';
import type { BuildTool } from '../project/options/types.js';
import type { Exposure, SourceLocation } from '../surface/model/exposure.js';

/** Our own words, and between them the names, paths and commands that a format has to escape. */
export type Phrase = readonly (string | Code)[];

interface Code {
  readonly code: string;
  /** Whether it is a sentence with names in it, which may be broken into lines. */
  readonly isProse?: boolean;
}

/** A template whose values are code, unless they are phrases themselves. */
export function phrase(words: TemplateStringsArray, ...values: readonly (string | Phrase)[]): Phrase {
  return words.flatMap((word, index): Phrase => {
    const value = values[index] ?? [];
    return [word, ...(typeof value === 'string' ? [{ code: value }] : value)];
  });
}

/** `a, b and 3 more`. */
export function listing(names: readonly string[], shown: number = 3): Phrase {
  const isCut = names.length > shown + 1;
  const parts: Phrase[] = (isCut ? names.slice(0, shown) : names).map((code) => [{ code }]);
  const all = isCut ? [...parts, [`${names.length - shown} more`]] : parts;
  return all.flatMap((part, index) => [index === 0 ? '' : index === all.length - 1 ? ' and ' : ', ', ...part]);
}

/** Each has a page in docs/problems/. */
export const PROBLEMS = [
  'exposed-dependency',
  'optional-dependency',
  'hidden-dependency',
  'missing-annotation',
  'older-version',
  'unpublished-dependency',
  'unresolved-dependency',
  'missing-class',
  'broken-shading',
  'module-not-transitive',
  'broken-module',
  'denied-class',
  'hidden-type',
  'changed-baseline',
  'unlisted-module',
] as const;
export type ProblemName = (typeof PROBLEMS)[number];

export function pageOf(problem: ProblemName): string {
  return `docs/problems/${problem}.md`;
}

/** A declaration that needs a class. */
export interface Place {
  readonly text: Phrase;
  readonly source?: SourceLocation | undefined;
}

export interface Fix {
  readonly text: Phrase;
  /** Lines of a build script, each starting with `-` or `+`. */
  readonly lines?: readonly string[];
}

/** One case of a problem, or many together, in the order in which a reader gets it. */
export interface Account {
  readonly problem: ProblemName;
  readonly headline: Phrase;
  readonly explanation: readonly Phrase[];
  readonly places: readonly Place[];
  readonly morePlaces: number;
  readonly allPlaces?: () => readonly Place[];
  readonly example?: Pick<Example, 'language' | 'snippet'> | undefined;
  /** The cases, if there are many. */
  readonly parts?: readonly Account[];
  /** Of one of those: the account that it would have by itself. */
  readonly inFull?: Account;
  readonly fixes: readonly Fix[];
}

/** What a report names beside the findings of checks: changes to a baseline, and answers to questions. */
export type Remark =
  | 'new-foreign-class'
  | 'removed-foreign-class'
  | 'changed-users'
  | 'found-class'
  | 'surplus-dependency'
  | 'needed-class'
  | 'foreign-class'
  | 'needed-supertype'
  | 'remark';

export type Rule = Finding['kind'] | Remark;

/** A class, or else what its `title` names, with the lines that say why it is reported. */
export interface Item {
  readonly mark: '+' | '-' | '~' | '!' | '';
  readonly name: string;
  readonly rule: Rule;
  /** A whole statement, in place of the class's name. */
  readonly title?: Phrase;
  readonly note?: Phrase;
  readonly details: readonly string[];
  readonly exposures: readonly Pick<Exposure, 'description' | 'source'>[];
  /** Of a finding. They stand in the place of the title and the details. */
  readonly accounts?: readonly Account[];
  /** Its line in the section's file. */
  readonly line?: number | undefined;
  /** The command that shows all details. With one, a long list is cut. It is empty if the end of the report names it. */
  readonly rest?: string | undefined;
}

export interface Section {
  readonly heading: Phrase;
  readonly problem?: ProblemName | undefined;
  /** What a reader gets below the heading of a problem. */
  readonly account?: Account;
  /** The findings behind this section and those that follow at its level, for the formats that point at sources. */
  readonly alerts?: () => readonly Item[];
  /** True when a page has the same under the report's `modules`. */
  readonly isOfModule?: boolean;
  /** True when the heading names its module, and so needs no prefix among many. */
  readonly namesModule?: boolean;
  /** How much its items matter. A section without a level gives no findings. */
  readonly level?: Level | undefined;
  /** The rule of the finding that the heading itself is, if there are no items. */
  readonly rule?: Rule;
  /** Where a finding points when no source file is known. */
  readonly file: string;
  readonly items?: readonly Item[];
  /** True when the heading names the only item, which then needs no line of its own. */
  readonly isAboutItem?: boolean;
  /** True when it says nothing that matters among many modules. Those that have only such sections share one line. */
  readonly isRoutine?: boolean;
  /** What a reader sees in place of the items, which the formats that point at sources still get. */
  readonly digest?: readonly Item[] | undefined;
  /** True when `deps` has more on it than a reader sees. */
  readonly isCut?: boolean;
  /** How many details of an item are shown when it is cut. */
  readonly shown?: number;
  /** Text that is shown as it is. */
  readonly block?: { readonly language: 'diff' | 'text'; readonly text: string } | undefined;
  /** What to do. */
  readonly advice?: readonly Phrase[];
}

export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly label: string;
  readonly isWeak: boolean;
}

/** All that a page says of one module. */
export interface ModulePart {
  readonly name: string;
  /** Absent if the command judges nothing. */
  readonly verdict?: { readonly tone: 'good' | 'middling' | 'bad' | 'unknown'; readonly label: string } | undefined;
  readonly overview?: Overview | undefined;
  readonly sections: readonly Section[];
  readonly warnings: readonly string[];
}

export interface Report {
  /** The heading of a page. By default the first sentence, or a count of the modules. */
  readonly title?: Phrase;
  readonly modules?: readonly ModulePart[];
  readonly sections: readonly Section[];
  /** How to see what the sections leave out. A page leaves out nothing. */
  readonly wayToMore?: Phrase | undefined;
  /** What to do next. */
  readonly closing?: readonly Phrase[];
  readonly graph?: readonly Edge[];
  /** Of the modules that could not be read. */
  readonly errors: readonly string[];
  /** The content of the JSON format. */
  readonly data: object;
}

/** The commands that a report may tell its reader to run. */
export interface Hints {
  /** What the build calls the module. */
  readonly moduleName: string | undefined;
  command(name: 'update' | 'accept' | 'deps'): string;
  /** The command that checks the same again, unless it checks more. */
  readonly check: string | undefined;
  /** Known from a plugin in a build of several modules: the accept of them all. */
  readonly acceptAll: string | undefined;
  /** How to add values to a list option, where the module has its options. */
  setting(key: 'nonPublicMarkers' | 'exclude' | 'omit', values: readonly string[]): Phrase;
  /** Known from Gradle's plugin: those that the module has, by their kind. */
  readonly configurations?:
    | { readonly api?: string | undefined; readonly compileOnlyApi?: string | undefined }
    | undefined;
  explain(className: string): string;
}

/** What the wording of a finding depends on. */
export interface Setting {
  readonly hints: Hints;
  readonly file: string;
  readonly buildTool?: BuildTool | undefined;
  readonly isRelease?: boolean | undefined;
  readonly levels?: Levels | undefined;
}

const SHOWN = 5;

export function classCode(name: string): Phrase {
  return [{ code: writeName(name) }];
}

/** The details to show, and how many are left out. */
export function cutDetails(
  { details, rest }: Item,
  { shown = SHOWN }: Pick<Section, 'shown'>,
): { shown: readonly string[]; more: number } {
  const length = rest === undefined ? details.length : Math.min(details.length, shown);
  return { shown: details.slice(0, length), more: details.length - length };
}

/** One line for each exposure, naming the nested class where the item stands for that too. */
export function exposureLines(name: string, exposures: readonly Exposure[]): string[] {
  return exposures.map((exposure) =>
    exposure.class === name ? exposure.description : `${exposure.description} (${writeName(exposure.class)})`,
  );
}

/** `and 3 more: COMMAND`. */
export function moreDetails(more: number, { rest }: Item): Phrase {
  return rest ? phrase`and ${[String(more)]} more: ${rest}` : [`and ${more} more`];
}
