import { isInReleaseFolder } from '../input/layout.js';
import { sorted } from '../support/collections.js';
import { count, sample } from '../support/text.js';
import type { ClassReader } from '../surface/class-reader.js';
import { Markers } from '../surface/markers.js';
import type { Module } from '../surface/model.js';
import type { Locate } from './describer.js';

export function duplicateWarnings({ byName }: Module, locate: Locate): string[] {
  const places = new Map<string, string[]>();
  for (const [name, copies] of byName) {
    if (copies.length < 2 || name === 'module-info') continue;
    const plain = copies.map(locate).filter(([{ classes }, index]) => !isInReleaseFolder(classes[index]?.name ?? ''));
    if (plain.length > 1)
      places.set(
        name,
        plain.map(([{ label }]) => label),
      );
  }
  if (places.size === 0) return [];
  const where = sample([...new Set([...places.values()].flat())]);
  const verb = places.size === 1 ? 'is' : 'are';
  return [
    `${count(places.size, 'class')} ${verb} defined more than once (in ${where}), and every definition counts: ${sample(sorted(places.keys()))}`,
  ];
}

export function metadataWarnings({ summaries }: Module, { lostMetadata }: ClassReader): string[] {
  const names = new Set([
    ...summaries.filter(({ rare }) => rare?.hasLostMetadata).map(({ name }) => name),
    ...lostMetadata,
  ]);
  if (names.size === 0) return [];
  return [
    `the Kotlin metadata of ${count(names.size, 'class')} is stripped or unreadable, so Java's rules apply and what is internal may be listed: ${sample(sorted(names))}`,
  ];
}

export function markerWarnings(given: readonly string[], { markers }: ClassReader): string[] {
  const met = new Set([...markers.met].map(Markers.normalize));
  return [...new Set(given)]
    .filter((marker) => !met.has(Markers.normalize(marker)))
    .map(
      (marker) =>
        `the marker ${marker} is on no declaration. Check its full name, and its retention: one with SOURCE retention is not kept in class files`,
    );
}
