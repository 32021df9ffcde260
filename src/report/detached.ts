// A section works out its long lists only when a format asks, and so keeps all classes of its module in memory.
import type { Account, Item, Section } from './outline.js';

/** It stands by itself so that the function it returns holds nothing but the value. */
function constant<T>(value: T): () => T {
  return (): T => value;
}

function detachedAccount({ allPlaces, example, parts, inFull, ...account }: Account): Account {
  return {
    ...account,
    example: example && { language: example.language, snippet: example.snippet },
    ...(allPlaces && !inFull && { allPlaces: constant(allPlaces()) }),
    ...(parts && { parts: parts.map(detachedAccount) }),
    ...(inFull && { inFull: detachedAccount(inFull) }),
  };
}

function detachedAlert({ exposures, accounts = [], ...item }: Item): Item {
  return {
    ...item,
    exposures: exposures.map(({ description, source }) => ({ description, ...(source && { source }) })),
    accounts: accounts.map(({ allPlaces: _, ...account }) => detachedAccount(account)),
  };
}

/** The section with all its lists worked out, for a report that holds many modules until its end. */
export function detached({ account, alerts, ...section }: Section): Section {
  return {
    ...section,
    ...(account && { account: detachedAccount(account) }),
    ...(alerts && { alerts: constant(alerts().map(detachedAlert)) }),
  };
}
