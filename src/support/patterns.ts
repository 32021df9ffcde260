export type NameTest = (name: string) => boolean;

/** `a.B.C` may also mean the nested class `a/B$C`. */
const TOKENS: Readonly<Record<string, string>> = { '/': '[/$]', '**/': '(?:.*[/$])?', '**': '.*', '*': '[^/]*' };

function expression(pattern: string): string {
  const path = pattern.replaceAll('.', '/').replace(/\/+$/, '');
  const body = path.replace(
    /(?<![^/])\*\*\/|\*{2,}|[^\w\u0080-\uffff]/g,
    (token: string): string => TOKENS[token] ?? (token.startsWith('**') ? '.*' : `\\${token}`),
  );
  const mayBePackage = !path.slice(path.lastIndexOf('/') + 1).includes('*');
  return `${body}(?:$|${mayBePackage ? '[/$]' : '\\$'})`;
}

/**
 * Tests class names against patterns. `*` stays within a segment and `**` crosses them. A pattern that ends in a
 * plain name covers that package's subpackages, and one that matches a class covers its nested classes.
 */
export function matcher(patterns: readonly string[]): NameTest {
  if (patterns.length === 0) return (): boolean => false;
  const regex = new RegExp(`^(?:${patterns.map(expression).join('|')})`, 's');
  return (name: string): boolean => regex.test(name);
}
