import type { ClassFile } from '../classfile/model.js';
import { compareText } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import { sourceName } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import type { Api, Contribution } from './model/api.js';
import type { Declaration } from './model/declaration.js';
import type { Exposure, SourceLocation } from './model/exposure.js';
import type { Mention } from './model/mention.js';
import { describePosition, isInAnnotation, type Position } from './model/position.js';

/** The path of the source file that a class was compiled from, if it can be found. */
export type FindSource = (file: ClassFile) => string | undefined;

/** Each wanted class of a declaration with its position. The JVM signature counts only for what the source does not show. */
export function positionsIn({ mentions }: Declaration, wanted: NameTest): readonly (readonly [string, Position])[] {
  const found: (readonly [string, Position])[] = [];
  for (let index = 0; index < mentions.length; index++) {
    const { classes, position } = mentions[index] as Mention;
    if (classes.some(wanted)) for (const name of classes.filter(wanted)) found.push([name, position]);
  }
  if (found.length < 2) return found;
  const isWritten = ({ kind }: Position): boolean => kind !== 'jvm-signature' && !isInAnnotation(kind);
  const written = new Set(found.filter(([, position]) => isWritten(position)).map(([name]) => name));
  return found.filter(([name, { kind }]) => kind !== 'jvm-signature' || !written.has(name));
}

export function locate(
  { owner, member }: Pick<Declaration, 'owner' | 'member'>,
  findSource: FindSource | undefined,
): { source?: SourceLocation } {
  const file = findSource?.(owner);
  if (file === undefined) return {};
  // A damaged method body only costs the line.
  const line = unlessMalformed(() => member?.firstLine);
  return { source: line === undefined ? { file } : { file, line } };
}

function routeNote({ kind, user, via }: Contribution): string {
  if (kind === 'own') return '';
  const between = via.slice(0, -1).map(sourceName);
  const relation = kind === 'inherited' ? 'inherited by' : 'shown by a signature of';
  return `, ${relation} ${sourceName(user)}${between.length > 0 ? ` through ${between.join(' > ')}` : ''}`;
}

function compareExposures(a: Exposure, b: Exposure): number {
  return (
    compareText(a.declaration, b.declaration) ||
    compareText(a.description, b.description) ||
    compareText(a.class, b.class)
  );
}

/** An exposure, with the declaration behind it. */
export interface Site {
  readonly exposure: Exposure;
  readonly declaration: Declaration;
  readonly route: Contribution['kind'];
}

/** The sites of the wanted classes in some contributions, sorted. */
export function findSites(contributions: Iterable<Contribution>, wanted: NameTest, findSource?: FindSource): Site[] {
  const sites = new Map<string, Site>();
  for (const contribution of contributions) {
    const { user, via } = contribution;
    for (const declaration of contribution.declarations()) {
      const found = positionsIn(declaration, wanted);
      if (found.length === 0) continue;
      const text = declaration.text();
      const source = locate(declaration, findSource);
      for (const [name, position] of found) {
        const description = describePosition(position, text) + routeNote(contribution);
        const key = `${name};${user};${description}`;
        if (sites.has(key)) continue;
        const parameter = position.parameter === undefined ? {} : { parameter: position.parameter };
        const exposure: Exposure = {
          class: name,
          user,
          declaration: text,
          position: position.kind,
          ...parameter,
          via,
          description,
          ...source,
        };
        sites.set(key, { exposure, declaration, route: contribution.kind });
      }
    }
  }
  return [...sites.values()].sort((a, b) => compareExposures(a.exposure, b.exposure));
}

export function findExposures(
  contributions: Iterable<Contribution>,
  wanted: NameTest,
  findSource?: FindSource,
): Exposure[] {
  return findSites(contributions, wanted, findSource).map(({ exposure }) => exposure);
}

/** The exposures of the wanted classes in a whole API. */
export function exposuresIn(
  { contributions, findSource }: Api & { readonly findSource: FindSource | undefined },
  wanted: NameTest,
): Exposure[] {
  return findExposures(contributions(wanted), wanted, findSource);
}
