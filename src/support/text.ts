/** Writes each UTF-16 code unit as `\uXXXX`. */
export function unicodeEscape(text: string): string {
  return text.replace(/[\s\S]/g, (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Makes text safe for one line of a terminal: no line breaks, escape sequences or invisible characters. */
export function printable(text: string): string {
  return /[^ -~]/.test(text) ? text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, unicodeEscape) : text;
}

export function count(amount: number, singular: string, plural?: string): string {
  const many = plural ?? (singular.endsWith('s') ? `${singular}es` : `${singular}s`);
  return `${amount} ${amount === 1 ? singular : many}`;
}

/** `1 class is`, `2 classes are`. */
export function countIs(amount: number, singular: string, plural?: string): string {
  return `${count(amount, singular, plural)} ${amount === 1 ? 'is' : 'are'}`;
}

/** The first few items, and how many more there are. */
export function sample(items: readonly string[], shown: number = 3): string {
  const rest = items.length - shown;
  return items.slice(0, shown).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
