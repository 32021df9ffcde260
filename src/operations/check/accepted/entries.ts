// The lines that accept a finding. Consumer code that compiles while a line is written must not be able to break behind it.
import { type Entry, headingKey, writePlace } from '../../../baseline/accepted.js';
import type { Finding } from '../../../checks/finding.js';
import type { NameOf } from '../../../checks/naming/names.js';
import { declarationOf, holderOf, impactOf, isWide, type TracedNeed } from '../../../needs/need.js';
import { once } from '../../../support/collections.js';
import { sourceName } from '../../../support/names.js';
import type { PositionKind } from '../../../surface/model/exposure.js';

/** A consumer can use a declaration without touching its parameters or its result, but not without touching these. */
const POSITIONS: Readonly<Partial<Record<PositionKind, string>>> = {
  thrown: 'throws',
  bound: 'bound',
  supertype: 'supertype',
  'permitted-subclass': 'permits',
};

/** A missing supertype stops every call of a method, and every subclass. */
function breaksWholeClass(need: TracedNeed): boolean {
  return need.position === 'supertype' && impactOf(need) === 'class';
}

/** Constructors and fields can be used even so, and some compilers load a class for more than its supertypes. */
function isWithinWholeClass(need: TracedNeed): boolean {
  const impact = impactOf(need);
  return impact === 'callers' ? need.trace?.declaration?.member?.name !== '<init>' : impact !== 'class';
}

/** What tells a need from the others of its declaration. */
function remarkOn(need: TracedNeed): string {
  const { reason, position, trace } = need;
  const kind = position ?? trace?.position?.kind;
  const how = reason === 'signature' && isWide(need) ? `for ${impactOf(need)}` : reason;
  const words = [
    kind && POSITIONS[kind],
    how !== 'signature' && how,
    trace?.through && `through ${sourceName(trace.through)}`,
  ];
  return [...new Set(words.filter(Boolean))].join(' ');
}

/** A class that starts to inherit such a declaration breaks too, so it has a line of its own for the class that declares it. */
function placesOf(need: TracedNeed): string[] {
  const user = sourceName(need.user);
  if (breaksWholeClass(need)) return [user];
  const remark = remarkOn(need);
  const own = (declarationOf(need) ?? user) + (remark && ` (${remark})`);
  const holder = holderOf(need);
  const isInherited = isWide(need) && holder !== undefined && holder !== need.user;
  return isInherited ? [own, `${user} (${need.reason} from ${sourceName(holder)})`] : [own];
}

/** The entries for the findings of one module. */
export class Entries {
  private readonly wholeClasses: () => ReadonlySet<string> = once(() => {
    const keysOf = (found: Finding): string[] =>
      found.needs.filter(breaksWholeClass).map((need) => headingKey(this.headingOf(found, need)) + need.user);
    return new Set(this.findings.flatMap(keysOf));
  });

  constructor(
    readonly findings: readonly Finding[],
    readonly nameOf: NameOf,
  ) {}

  /** It accepts a warning, and a finding without places. */
  headingOf({ problem, subject, lacked }: Finding, need: TracedNeed | undefined): Entry {
    const name = lacked ? this.nameOf(lacked.entry) : subject.includes('/') ? sourceName(subject) : subject;
    return { problem, subject: name, tool: need && lacked?.toolThatLacks(need) };
  }

  /** Any one of these lists accepts the need as a failure. The first is the one to write. */
  choicesFor(found: Finding, need: TracedNeed | undefined): Entry[][] {
    const heading = this.headingOf(found, need);
    if (need === undefined) return [[heading]];
    const isInWhole = isWithinWholeClass(need) && this.wholeClasses().has(headingKey(heading) + need.user);
    const choices = [...(isInWhole ? [[sourceName(need.user)]] : []), placesOf(need)];
    return choices.map((places) => places.map((place) => ({ ...heading, place: writePlace(place) })));
  }
}
