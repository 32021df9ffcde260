import { prose } from '../problems/phrase.js';
import { unchecked } from '../problems/unchecked.js';
import { groupBy } from '../support/collections.js';
import type { Gap } from '../support/gap.js';
import { capitalize } from '../support/text.js';
import { type Finding, named } from './finding.js';

export function uncheckedFindings(gaps: readonly Gap[]): Finding[] {
  const bySubject = groupBy(gaps, ({ kind, name }) => (name === undefined ? kind : `${kind}:${name}`));
  return [...bySubject].map(([subject, same]) => {
    const { kind, name } = same[0] as Gap;
    const causes = same.map(({ why }) => prose(`${why.replace(/^(?:the|no|it|its|an?) /, capitalize)}.`));
    return { ...named(unchecked, kind), about: 'other', subject, ...(name && { name }), needs: [], causes };
  });
}
