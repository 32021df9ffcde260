import type { Finding } from '../../checks/all.js';
import { count } from '../../support/text.js';
import type { Item, Phrase, Setting } from '../outline.js';

/** How the findings of one kind and level make a section. */
export interface Wording<Of extends Finding> {
  /** Findings of different parts get a section each. */
  part?(found: Of): string;
  heading(found: readonly Of[], setting: Setting): Phrase;
  item(found: Of, setting: Setting): Item;
  /** A shorter form for readers, where the items would be too much. */
  digest?(found: readonly Of[], setting: Setting): readonly Item[] | undefined;
  advice(found: readonly Of[], setting: Setting): readonly Phrase[];
}

/** Up to this many findings of a section are shown with their declarations. */
export const FEW = 2;
export const MAX_LINES = 36;

/** An item of a digest. */
export function line(title: Phrase, details: readonly string[] = []): Item {
  return { mark: '!', name: '', rule: 'remark', title, details, exposures: [], rest: '' };
}

export function atMost(
  lines: readonly Item[],
  singular: string,
  plural?: string,
  limit: number = MAX_LINES,
): readonly Item[] {
  if (lines.length <= limit) return lines;
  return [
    ...lines.slice(0, limit - 1),
    line([`and ${count(lines.length - limit + 1, `more ${singular}`, plural && `more ${plural}`)}`]),
  ];
}

export function unlessFailing([first]: readonly Finding[]): string {
  return first?.level === 'error' ? '' : ' This fails no check.';
}
