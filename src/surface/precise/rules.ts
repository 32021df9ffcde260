// The precise rules: which classes does code outside this module meet through its API? See docs/what-is-api.md.
import { ownContribution } from '../declarations.js';
import type {
  ClassSummary,
  Contribution,
  Declarations,
  DescribeContext,
  Module,
  RuleSet,
  Subject,
  Verdict,
} from '../model.js';
import { findApiClasses, publicName } from './api-classes.js';
import { header } from './header.js';
import { inheritance } from './inheritance.js';
import { addJavaDeclarations } from './java-declarations.js';
import { KotlinContainer } from './kotlin-container.js';
import { addKotlinDeclarations } from './kotlin-declarations.js';

function declare(list: Declarations, subject: Subject, context: DescribeContext): void {
  const { file } = subject;
  const metadata = subject.metadata();
  if (metadata?.kind === 'class' || metadata?.kind === 'file')
    addKotlinDeclarations(list, new KotlinContainer(file, metadata, context));
  // A facade only forwards to its parts, whose metadata says what is API.
  else if (metadata?.kind !== 'facade') addJavaDeclarations(list, file, context);
}

/** Without the metadata of its parts, a facade's own methods are all there is to go by. */
function hasLostItsParts(
  { byName }: Module,
  { name, rare }: ClassSummary,
  facadesWithParts: ReadonlySet<string | undefined>,
): boolean {
  const parts = rare?.parts?.flatMap((part) => byName.get(part) ?? []) ?? [];
  return parts.some((part) => part.role !== 'file') || (parts.length === 0 && !facadesWithParts.has(name));
}

function settle(module: Module): Verdict {
  const api = findApiClasses(module);
  const inheritedBy = inheritance(module, api);
  const facadesWithParts = new Set(module.summaries.map(({ rare }) => rare?.facade));
  const contributions: Contribution[] = [];
  for (const summary of module.summaries) {
    if (api.hidden.has(summary)) continue;
    const asJava = summary.role === 'facade' && hasLostItsParts(module, summary, facadesWithParts);
    contributions.push(ownContribution(module, summary, publicName(module, summary), asJava));
    if (summary.role === 'class' || asJava) for (const inherited of inheritedBy(summary)) contributions.push(inherited);
  }
  return { contributions, hiddenClasses: api.hidden, unexportedPackages: api.unexportedPackages };
}

export const PRECISE_RULES: RuleSet = { header, declare, settle, mergesUsers: true };
