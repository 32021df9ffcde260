import type { ProjectCheck } from '../../operations/check/project.js';
import type { CheckResult } from '../../operations/results.js';
import { type Phrase, phrase } from '../../problems/phrase.js';
import { sample } from '../../support/text.js';
import { type Section, sentence } from '../outline.js';
import { listedIn, setAside, speaksFor } from './baseline.js';

// What a check says about the project as a whole.

export function passingSection(names: readonly string[], results: readonly CheckResult[]): Section {
  const classes = listedIn(results) + setAside(results);
  const state = results.every(({ baseline }) => baseline)
    ? `${names.length === 1 ? 'is' : 'are'} up to date`
    : `${names.length === 1 ? 'has' : 'have'} no finding`;
  return sentence(phrase`${sample(names)} ${[state]}: ${[classes]}.${[speaksFor(results)]}`);
}

export function tallySections({ done, failed }: ProjectCheck): Section[] {
  const total = done.length + failed.length;
  if (total < 2) return [];
  const failing = done.filter(({ result }) => !result.ok).map(({ module }) => module.name ?? '');
  const unread = failed.map(({ name = '' }) => name);
  const tally = (names: readonly string[], state: string): Phrase =>
    names.length === 0 ? [] : phrase`, ${[`${names.length} ${state}`]} (${sample(names, 10)})`;
  const all = `${total} modules: ${done.length - failing.length} passed`;
  return [sentence(phrase`${[all]}${tally(failing, 'failed')}${tally(unread, 'could not be read')}.`)];
}
