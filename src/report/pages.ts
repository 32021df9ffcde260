// The pages in docs/problems/, which the build puts into the command.
import type { ProblemName } from '../problems/all.js';

interface ProblemPage {
  /** Both are without links, which would lead to files that the reader does not have. */
  readonly markdown: string;
  /** Without the title. */
  readonly html: string;
}

declare const PROBLEM_PAGES: Readonly<Record<ProblemName, ProblemPage>>;

export function pageOf(problem: ProblemName): ProblemPage {
  return PROBLEM_PAGES[problem];
}
