// Holds findings against accepted entries.
import { type Entry, entryKey, headingKey, isPattern, subjectKey } from '../../../baseline/accepted.js';
import type { Finding } from '../../../checks/finding.js';
import { declarationOf, type TracedNeed } from '../../../needs/need.js';
import { optional } from '../../../problems/optional.js';
import { groupBy, NONE } from '../../../support/collections.js';
import { matcher, type NameTest } from '../../../support/patterns.js';
import type { Entries } from './entries.js';

/** A heading of the file with what stands below it. */
interface Block {
  readonly heading: Entry;
  readonly places: ReadonlySet<string | undefined>;
  readonly patterns: readonly { readonly place: string; readonly matches: NameTest }[];
}

function blockOf(entries: readonly Entry[]): Block {
  const places = new Set([undefined, ...entries.map(({ place }) => place)]);
  return {
    heading: { ...(entries.at(-1) as Entry), place: undefined },
    places,
    patterns: [...places].filter(isPattern).map((place) => ({ place, matches: matcher([place]) })),
  };
}

/** A pattern may match the class through which consumers meet the need, or the name of the declaration. */
function patternsFor({ patterns }: Block, need: TracedNeed | undefined): string[] {
  if (need === undefined || patterns.length === 0) return [];
  const names = [need.user, (declarationOf(need) ?? '').replace(/\(.*/s, '').replaceAll('.', '/')];
  return patterns.filter(({ matches }) => names.some(matches)).map(({ place }) => place);
}

/** Whoever accepts a dependency as optional has not accepted that it is declared with `implementation`. */
function isNoLongerOptional({ heading }: Block, { lacked }: Finding): boolean {
  return heading.problem === optional && lacked?.intent === 'mistake';
}

export class StoredEntries {
  private readonly bySubject: ReadonlyMap<string, readonly Block[]>;

  /** Only a plugin knows which build tool's consumers break. */
  constructor(
    stored: readonly Entry[],
    private readonly entries: Entries,
    private readonly knowsTools: boolean,
  ) {
    const blocks = [...groupBy(stored, headingKey).values()].map(blockOf);
    this.bySubject = groupBy(blocks, ({ heading }) => subjectKey(heading));
  }

  get isEmpty(): boolean {
    return this.bySubject.size === 0;
  }

  private blocksOf(found: Finding): readonly Block[] {
    return this.bySubject.get(subjectKey(this.entries.headingOf(found, undefined))) ?? NONE;
  }

  private blocksFor(found: Finding, need: TracedNeed | undefined): readonly Block[] {
    const { tool } = this.entries.headingOf(found, need);
    return this.blocksOf(found).filter(({ heading }) => !this.knowsTools || !heading.tool || heading.tool === tool);
  }

  /** What only a plugin can know stays as the file has it. */
  private renewed({ heading }: Block, found: Finding, now: Entry): Entry {
    const isKept =
      heading.problem === optional ? found.lacked?.intent !== 'optional' : heading.tool && !this.knowsTools;
    return { ...now, ...(isKept && { problem: heading.problem }), ...(!this.knowsTools && { tool: heading.tool }) };
  }

  /** What the file lacks to accept a need as a failure, or as a warning. */
  lacking(found: Finding, need: TracedNeed | undefined, fails: boolean): Entry[] {
    const blocks = this.blocksFor(found, need).filter((block) => !(fails && isNoLongerOptional(block, found)));
    if (blocks.some((block) => !fails || patternsFor(block, need).length > 0)) return [];
    const choices = fails ? this.entries.choicesFor(found, need) : [[this.entries.headingOf(found, need)]];
    const open = choices.map((all) => all.filter(({ place }) => !blocks.some(({ places }) => places.has(place))));
    if (open.some(({ length }) => length === 0)) return [];
    const [block] = blocks.filter(({ heading }) => heading.tool === undefined && !this.knowsTools);
    return (open[0] ?? []).map((entry) => (block ? this.renewed(block, found, entry) : entry));
  }

  /** Why a finding fails although its subject is in the file. Undefined if it is not there. */
  changeIn(found: Finding): 'intent' | 'tool' | 'places' | undefined {
    const blocks = this.blocksOf(found).filter(({ places }) => places.size > 1);
    if (blocks.length === 0) return undefined;
    if (blocks.some((block) => isNoLongerOptional(block, found))) return 'intent';
    return this.blocksFor(found, found.needs[0]).length === 0 ? 'tool' : 'places';
  }

  /** The entries that apply to some finding, whatever its level, by their keys. Each has what it would be written as today. */
  applying(): Map<string, Entry> {
    const applying = new Map<string, Entry>();
    for (const found of this.entries.findings.filter((one) => this.blocksOf(one).length > 0)) {
      for (const need of found.needs.length === 0 ? [undefined] : found.needs) {
        const now = this.entries.headingOf(found, need);
        const wanted = [now, ...this.entries.choicesFor(found, need).flat()].map(({ place }) => place);
        for (const block of this.blocksFor(found, need)) {
          for (const place of [...wanted.filter((one) => block.places.has(one)), ...patternsFor(block, need)]) {
            const [key, next] = [entryKey({ ...block.heading, place }), { ...this.renewed(block, found, now), place }];
            const other = applying.get(key);
            // A line for the consumers of both tools is narrowed only if no need is left for the other tool.
            applying.set(key, other && other.tool !== next.tool ? { ...other, tool: undefined } : (other ?? next));
          }
        }
      }
    }
    return applying;
  }
}
