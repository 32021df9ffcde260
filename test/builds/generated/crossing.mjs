// Crosses how a dependency is declared, how the library is published, what the build does to its own resolution, and
// which other plugins it has.
import { keyOf } from '../../../scripts/lib/maven.mjs';

/**
 * Each table maps a title to a row. A declaration that `lacks` the right version, or the whole dependency, compiles
 * only with a resolution that `gives` that.
 */
export function cross(declarations, publications, resolutions, plugins) {
  const compiles = ({ lacks }, { gives = [] }) => lacks === undefined || gives.includes(lacks);
  return Object.entries(declarations).flatMap(([declared, declaration]) =>
    Object.entries(publications).flatMap(([published, publication]) =>
      Object.entries(resolutions)
        .filter(([, resolution]) => compiles(declaration, resolution))
        .flatMap(([resolved, resolution]) => {
          // Other plugins matter only for whether a module has consumers, so each is tried with one resolution.
          const isFirst = resolved === Object.keys(resolutions)[0];
          return Object.entries(plugins)
            .slice(0, isFirst ? undefined : 1)
            .map(([applied, plugin]) => {
              const parts = [declared, published, resolved, applied];
              return { title: parts.join(' | '), parts, declaration, publication, resolution, plugin };
            });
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
