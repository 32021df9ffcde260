import type { Surface } from '../scan/surface.js';
import { compareText, groupBy } from '../support/collections.js';
import { sourceName } from '../support/names.js';
import { type Cause, type CauseKind, describeCause, inside } from '../surface/causes.js';
import { positionsIn } from '../surface/exposures.js';
import type { ClassSummary, Declaration } from '../surface/model.js';
import { describePosition } from '../surface/positions.js';

/** A declaration that mentions a class, and is not API. */
export interface HiddenMention {
  readonly class: string;
  readonly declaration: string;
  readonly description: string;
  readonly cause: CauseKind;
  /** The cause as a phrase: `enclosing class lib.A is internal`. */
  readonly reason: string;
}

function causeOf(declaration: Declaration, summary: ClassSummary, { hiddenClasses }: Surface): Cause | undefined {
  const ofClass = hiddenClasses.get(summary);
  if (declaration.hidden !== undefined || ofClass === undefined) return declaration.hidden;
  if (summary.role === 'file') return { holder: `file ${declaration.owner.sourceFile ?? summary.name}`, ...ofClass };
  const isTheClass = summary.role === 'package' || declaration.text() === sourceName(summary.name);
  return isTheClass ? ofClass : inside(summary.name, ofClass);
}

/** The hidden declarations that mention each of the classes. */
export function hiddenMentions(surface: Surface, names: ReadonlySet<string>): Map<string, HiddenMention[]> {
  const wanted = (name: string): boolean => names.has(name);
  const found = new Map<string, HiddenMention>();
  for (const summary of surface.summaries.filter(({ allMentions }) => allMentions.some(wanted))) {
    for (const declaration of surface.describe(summary, 'with-hidden')) {
      for (const [name, position] of positionsIn(declaration, wanted)) {
        const cause = causeOf(declaration, summary, surface);
        if (cause === undefined) continue;
        const text = declaration.text();
        const description = describePosition(position, text);
        const reason = describeCause(cause);
        found.set(`${name};${description};${reason}`, {
          class: name,
          declaration: text,
          description,
          cause: cause.kind,
          reason,
        });
      }
    }
  }
  const ordered = [...found.values()].sort(
    (a, b) => compareText(a.declaration, b.declaration) || compareText(a.description, b.description),
  );
  const byClass = groupBy(ordered, (mention) => mention.class);
  // What the compiler made mostly repeats a declaration that someone wrote.
  for (const [name, mentions] of byClass) {
    const written = mentions.filter(({ cause }) => cause !== 'compiler-made');
    if (written.length > 0) byClass.set(name, written);
  }
  return byClass;
}
