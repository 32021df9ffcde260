import { ForeignCheckError } from '../support/errors.js';
import { sample } from '../support/text.js';
import { attributeOf, type Container } from './container.js';

export const OSGI = '@osgi';

/** Eclipse exports with these what is not meant for other bundles, or only for named ones. */
const NOT_FOR_USERS = /;\s*(?:x-friends\s*:=|x-internal\s*:=\s*"?true)/;

/** OSGi Core 3.2.4: commas part the clauses, and semicolons a clause's packages and parameters, unless they are quoted. */
function packagesIn(header: string): string[] {
  const clauses = header.replace(/=\s*"(?!true")(?:[^"\\]|\\.)*"/g, '=').split(',');
  const parts = clauses.filter((clause) => !NOT_FOR_USERS.test(clause)).flatMap((clause) => clause.split(';'));
  return parts.map((part) => part.replaceAll('"', '').trim()).filter((part) => part !== '' && !part.includes('='));
}

/** A pattern for each package in `Export-Package`, without its subpackages. */
export function exportPatterns(containers: readonly Container[]): string[] {
  const headers = containers.flatMap((container) => attributeOf(container, 'Export-Package') ?? []);
  if (headers.length === 0 && containers.some(({ classes }) => classes.length > 0)) {
    const inputs = sample(containers.map(({ label }) => label));
    throw new ForeignCheckError(`${inputs}: --include ${OSGI} needs a manifest with Export-Package`);
  }
  return headers.flatMap(packagesIn).map((name) => (name === '.' ? '*' : `${name}.*`));
}
