// Crosses how a dependency is declared, how the library is published, and what the build does to its own resolution.
import { keyOf } from '../../../scripts/lib/maven.mjs';

/**
 * Each table maps a title to a row. A declaration that `lacks` the right version, or the whole dependency, compiles
 * only with a resolution that `gives` that.
 */
export function cross(declarations, publications, resolutions) {
  const compiles = ({ lacks }, { gives = [] }) => lacks === undefined || gives.includes(lacks);
  return Object.entries(declarations).flatMap(([declared, declaration]) =>
    Object.entries(publications).flatMap(([published, publication]) =>
      Object.entries(resolutions)
        .filter(([, resolution]) => compiles(declaration, resolution))
        .map(([resolved, resolution]) => {
          const parts = [declared, published, resolved];
          return { title: parts.join(' | '), parts, declaration, publication, resolution };
        }),
    ),
  );
}

/** `size` cases by a seed, among which every row of each table occurs. `CASES` takes `all`, or a pattern of titles. */
export function sampleOf(cases, size) {
  const { CASES = '', SEED = '1' } = process.env;
  if (CASES !== '') return cases.filter(({ title }) => CASES === 'all' || new RegExp(CASES).test(title));
  const drawn = cases.toSorted((a, b) => keyOf([SEED, a.title]).localeCompare(keyOf([SEED, b.title])));
  const seen = new Set();
  const covering = [];
  for (const one of drawn) {
    if (one.parts.some((part) => !seen.has(part))) covering.push(one);
    for (const part of one.parts) seen.add(part);
  }
  return [...new Set([...covering, ...drawn])].slice(0, Math.max(size, covering.length));
}

export function inBatches(cases, size) {
  return Array.from({ length: Math.ceil(cases.length / size) }, (_, index) =>
    cases.slice(index * size, (index + 1) * size),
  );
}
