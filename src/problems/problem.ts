// What the file of a problem has to say.
import { type Phrase, phrase } from './phrase.js';

export const CONSUMER_KINDS = ['java', 'kotlin', 'scala', 'module-path'] as const;
export type ConsumerKind = (typeof CONSUMER_KINDS)[number];

/**
 * What a run may or may not know of a module. `resolution` is a plugin's word on what consumers cannot resolve. With `jars`,
 * the inputs are archives, and with `descriptor`, a module-info is not ignored.
 */
export type Knowledge =
  'baseline' | 'classpath' | 'consumers' | 'resolution' | 'policy' | 'plugin' | 'jars' | 'descriptor';

/**
 * The groups of a report, in their order. `spills`: an optional dependency breaks code that never names it. `intended`:
 * an optional or internal part needs it. `file`: a stored file is out of date. `rest`: any other warning.
 */
export const TIERS = ['mistake', 'spills', 'intended', 'file', 'rest', 'surplus'] as const;

export type Tier = (typeof TIERS)[number];

export interface Names {
  /** A dependency, a class, a package, a module or a file. */
  readonly name: Phrase;
  /** A version, a pattern or a cause, as the wording needs it. */
  readonly detail: Phrase;
}

/** What the sentences of one finding are made of. */
export interface Facts extends Names {
  /** The own classes that need it. */
  readonly owners: Phrase;
  /** The foreign classes that are needed. */
  readonly classes: Phrase;
}

/** One way in which a problem occurs, in whole sentences. */
export interface Wording {
  /** Follows `NAME fails: `. It takes the names of all failing findings. */
  readonly verdict: (names: Phrase) => Phrase;
  readonly headline: (names: Names) => Phrase;
  readonly explanation?: (facts: Facts) => Phrase;
  /** The heading of many findings, each of which then gets only its `brief` sentence and its example. */
  readonly many?: (count: number) => Phrase;
  readonly brief?: (facts: Facts) => Phrase;
  /** The other declaration of the dependency that mends it. `annotations` gives it to consumers only to compile. */
  readonly change?: 'give' | 'annotations' | 'version' | 'withdraw';
  /** What to do, apart from that. */
  readonly fix?: (facts: Facts) => Phrase;
  /** True if these sentences say who is affected, so that the report need not. */
  readonly saysWho?: true;
  /** Where it stands in a report, if that does not follow from its level and its declaration. */
  readonly tier?: Tier;
}

export interface Problem<Name extends string = string, Key extends string = string> {
  /** In reports, `--level`, SARIF, JSON, the accepted file and `help`. Its page is docs/problems/NAME.md. */
  readonly name: Name;
  /** The default. `by-reason` leaves it to the reasons for which consumers need a class. */
  readonly level: 'fail' | 'warn' | 'off' | 'by-reason';
  readonly meaning: string;
  /** The consumers that it can break. */
  readonly affects: readonly ConsumerKind[];
  /** What a run has to know before it can find this. */
  readonly judgedWith: readonly Knowledge[];
  /** What it has to know beside that, for a subject such as `requires:NAME`, by the word before the colon. */
  readonly subjectsJudgedWith?: Readonly<Record<string, readonly Knowledge[]>>;
  /**
   * Which accepted lines fit. What consumers lack goes by several names, depending on what needs it and on what the run
   * knows, so a line with any of those names fits the problems that are accepted `as-lacking`.
   */
  readonly accepted: 'by-name' | 'as-lacking' | 'never';
  readonly wording: Readonly<Record<Key, Wording>>;
}

export function defineProblem<Name extends string, Key extends string>(
  problem: Problem<Name, Key>,
): Problem<Name, Key> {
  return problem;
}

export function apiNeeds(names: Phrase): Phrase {
  return phrase`its API needs ${names}, which consumers do not get.`;
}

export function someCodeNeeds(names: Phrase): Phrase {
  return phrase`some code of its consumers needs ${names}, which they do not get.`;
}

export function neededBy({ name, owners }: Facts): Phrase {
  return phrase`${name} is needed by ${owners}.`;
}

export function always(sentence: Phrase): () => Phrase {
  return (): Phrase => sentence;
}
