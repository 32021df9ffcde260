// A report before it has a format. Each command builds one; each format renders any.

import { writeName } from '../baseline/names.js';
import type { Overview } from '../operations/overview.js';
import type { ProblemName } from '../problems/all.js';
import { GLUE, type Phrase, pasted, phrase } from '../problems/phrase.js';
import type { BuildTool } from '../project/options/types.js';
import type { Folders } from '../project/scripts/spot.js';
import { groupBy } from '../support/collections.js';
import type { Exposure } from '../surface/model/exposure.js';
import type { Account, Level, Place } from './account.js';

export function accountsIn(sections: readonly Section[]): Account[] {
  return sections.flatMap((section) => (section.kind === 'problem' ? section.accounts : []));
}

/** A class, or else what its `title` names, with the lines that say why it is reported. */
export interface Item {
  readonly mark: '+' | '-' | '~' | '!' | '';
  readonly name: string;
  /** Follows the name, where the item stands by itself as an alert. */
  readonly says?: string;
  /** A whole statement, in place of the class's name. */
  readonly title?: Phrase;
  readonly note?: Phrase;
  readonly problem?: ProblemName | undefined;
  readonly details: readonly string[];
  readonly places?: readonly Place[];
  /** The place on the page that has all of it. */
  readonly link?: string;
  /** Its line in the section's file. */
  readonly line?: number | undefined;
  /** The command that shows all details. With one, a long list is cut. It is empty if the end of the report names it. */
  readonly rest?: string | undefined;
}

interface Headed {
  readonly heading: Phrase;
  /** True when a page has the same under the report's `modules`. */
  readonly isOfModule?: boolean;
  /** True when the heading names its module, and so needs no prefix among many. */
  readonly namesModule?: boolean;
  /** True when it says nothing that matters among many modules. Those that have only such sections share one line. */
  readonly isRoutine?: boolean;
  /** True when a terminal is to show it without empty lines. */
  readonly isCompact?: boolean;
}

export interface Sentence extends Headed {
  readonly kind: 'sentence';
  readonly advice?: readonly Phrase[];
}

export interface ProblemSection extends Headed {
  readonly kind: 'problem';
  readonly problem: ProblemName;
  readonly level: Level;
  /** Where an alert points when no source file is known. */
  readonly file: string;
  readonly accounts: readonly Account[];
  /** Present if there are many accounts. It has what they share. */
  readonly together?: Pick<Account, 'explanation' | 'fixes'>;
}

export interface ListSection extends Headed {
  readonly kind: 'list';
  readonly items: readonly Item[];
  readonly problem?: ProblemName | undefined;
  /** A list without a level gives no alerts. */
  readonly level?: Level;
  readonly file?: string;
  /** True when the heading names the only item, which then needs no line of its own. */
  readonly isAboutItem?: boolean;
  /** What a reader sees in place of the items, which the formats that point at sources still get. */
  readonly digest?: readonly Item[] | undefined;
  /** How many details of an item are shown when it is cut. */
  readonly shown?: number;
  /** A unified diff. */
  readonly diff?: string | undefined;
  readonly advice?: readonly Phrase[];
}

export type Section = Sentence | ProblemSection | ListSection;

export function sentence(heading: Phrase, more?: Omit<Sentence, 'kind' | 'heading'>): Sentence {
  return { kind: 'sentence', heading, ...more };
}

/** The problem that a section names, and at which level. */
export function labelOf(section: Section): { readonly problem: ProblemName; readonly level: Level } | undefined {
  if (section.kind === 'sentence') return undefined;
  const { problem, level = 'note' } = section;
  return problem && level !== 'note' ? { problem, level } : undefined;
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
  readonly title?: Phrase | undefined;
  readonly modules?: readonly ModulePart[];
  readonly sections: readonly Section[];
  /** What a page opens with. */
  readonly summary?: readonly Section[];
  /** What a terminal shows in the place of the sections, if a page has those. */
  readonly terminal?: readonly Section[] | undefined;
  /** How to see what the sections leave out. A page leaves out nothing. */
  readonly wayToMore?: Phrase | undefined;
  /** Where the reader can open the page of a problem: the URL of this report's own page, or the command `help`. */
  readonly help?: { readonly page: string } | 'command' | undefined;
  /** Tells this run from the others of its repository, for code scanning. */
  readonly category?: string | undefined;
  /** What to do next. */
  readonly closing?: readonly Phrase[];
  /** What a reader gets last, after a long report. */
  readonly verdict?: readonly Phrase[];
  readonly graph?: readonly Edge[];
  /** Those that belong to no module. A terminal has shown them already. */
  readonly warnings?: readonly string[];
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
  /** The command that accepts one dependency or problem. */
  acceptOnly(name: string): string;
  /** Known from a plugin. */
  readonly folders?: Folders | undefined;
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
  readonly apiClasses?: number;
  readonly sourceRoots?: readonly string[];
}

const SHOWN = 5;

export function classCode(name: string): Phrase {
  return [{ code: writeName(name) }];
}

/** The details to show, and how many are left out. */
export function cutDetails(
  { details, rest }: Item,
  { shown = SHOWN }: Pick<ListSection, 'shown'>,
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
  return rest ? phrase`and ${[`${more}${GLUE}`]}more: ${pasted(rest)}` : [`and ${more} more`];
}

/** For each section, where to read more of its problem. Only the first section of a problem gets that. */
export function pointersOf({ sections, help }: Report): Map<Section, Phrase> {
  const labelled = sections.filter((section) => help !== undefined && labelOf(section));
  const firsts = [...groupBy(labelled, (section) => labelOf(section)?.problem)].map(([problem, [first]]) => {
    const way = typeof help === 'object' ? `${help.page}#${problem}` : `foreign-check help ${problem}`;
    return [first as Section, phrase`More: ${pasted(way)}`] as const;
  });
  return new Map(firsts);
}
