import type { Surface } from '../../scan/surface.js';
import { compareText, groupBy } from '../../support/collections.js';
import { sourceName } from '../../support/names.js';
import type { NameTest } from '../../support/patterns.js';
import { positionsIn } from '../../surface/exposure-finder.js';
import { type Cause, describeCause, HIDDEN, inside } from '../../surface/model/cause.js';
import type { Declaration } from '../../surface/model/declaration.js';
import { describePosition } from '../../surface/model/position.js';
import type { ClassSummary } from '../../surface/model/summary.js';
import { protectedCause } from '../../surface/rules/subclassing.js';
import type { HiddenMention } from '../results.js';

function causeOf(
  declaration: Declaration,
  summary: ClassSummary,
  { hiddenClasses, partialClasses }: Surface,
): Cause | undefined {
  const ofClass = hiddenClasses.get(summary);
  if (declaration.hidden !== undefined) return declaration.hidden;
  if (partialClasses.has(summary) && !declaration.isMarkedPublic) return HIDDEN['not-included'];
  // Only classes that the API does not show are asked about, so nobody reaches a protected declaration that has one.
  if (ofClass === undefined) return declaration.isProtected ? protectedCause(summary) : undefined;
  if (summary.role === 'file') return { holder: `file ${declaration.owner.sourceFile ?? summary.name}`, ...ofClass };
  const isTheClass =
    summary.role === 'package-info' || declaration.isHeader || declaration.text() === sourceName(summary.name);
  return isTheClass ? ofClass : inside(summary.name, ofClass);
}

function hiddenMentionsIn(summary: ClassSummary, surface: Surface, wanted: NameTest): HiddenMention[] {
  const mentions = surface.describe(summary, 'with-hidden').flatMap((declaration) =>
    positionsIn(declaration, wanted).flatMap(([name, position]): HiddenMention[] => {
      const cause = causeOf(declaration, summary, surface);
      if (cause === undefined) return [];
      const text = declaration.text();
      const description = describePosition(position, text);
      return [{ class: name, declaration: text, description, cause: cause.kind, reason: describeCause(cause) }];
    }),
  );
  // What the compiler adds to a class mostly repeats a declaration that someone wrote there.
  const written = new Set(mentions.filter(({ cause }) => cause !== 'compiler-made').map((mention) => mention.class));
  return mentions.filter((mention) => mention.cause !== 'compiler-made' || !written.has(mention.class));
}

/** The hidden declarations that mention each of the classes. */
export function hiddenMentions(surface: Surface, names: ReadonlySet<string>): Map<string, HiddenMention[]> {
  const wanted = (name: string): boolean => names.has(name);
  const found = [...surface.classesMentioning(wanted)].flatMap((summary) => hiddenMentionsIn(summary, surface, wanted));
  const distinct = [...new Map(found.map((mention) => [JSON.stringify(mention), mention])).values()];
  distinct.sort((a, b) => compareText(a.declaration, b.declaration) || compareText(a.description, b.description));
  return groupBy(distinct, (mention) => mention.class);
}
