import { compareText } from '../support/collections.js';
import { type Api, type ClassSet, hasCarrier } from '../surface/model/api.js';
import type { MisplacedMarker } from '../surface/model/cause.js';
import type { ClassSummary } from '../surface/model/summary.js';

export function findMisplacedMarkers(classes: ClassSet, { hiddenClasses }: Api): MisplacedMarker[] {
  const mayHaveOne = ({ content }: ClassSummary): boolean =>
    content?.hasMisplacedMarker || hasCarrier(classes, content);
  const found = classes.summaries
    .filter((summary) => !hiddenClasses.has(summary) && mayHaveOne(summary))
    .flatMap((summary) => classes.describe(summary))
    .flatMap(({ misplacedMarker, hidden, text }) =>
      misplacedMarker === undefined || hidden ? [] : [{ ...misplacedMarker, declaration: text() }],
    );
  return [...new Map(found.map((misplaced) => [misplaced.declaration, misplaced])).values()].sort((a, b) =>
    compareText(a.declaration, b.declaration),
  );
}

/** `@get:Marker`. */
export function onGetter(marker: string): string {
  return `@get:${marker.replace(/[(,].*/s, '').replace(/^(?:\p{Ll}[^.]*\.)+/u, '')}`;
}

export function placeOfMarker({ onParameter }: MisplacedMarker): string {
  return onParameter ? 'constructor parameter' : 'private field';
}
