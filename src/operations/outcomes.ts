import { type Draft, type Module, resolveModule } from '../project/module.js';
import { ForeignCheckError } from '../support/errors.js';

export interface Outcomes<Done> {
  readonly done: readonly (Done & { readonly module: Module })[];
  readonly failed: readonly { readonly name: string | undefined; readonly error: string }[];
}

/** Runs an operation on each module in turn. One that cannot be read does not stop the others. */
export async function forEachModule<Done>(
  drafts: readonly Draft[],
  operation: (module: Module) => Promise<Done>,
): Promise<Outcomes<Done>> {
  const done: Outcomes<Done>['done'][number][] = [];
  const failed: Outcomes<Done>['failed'][number][] = [];
  for (const draft of drafts) {
    try {
      const module = await resolveModule(draft);
      done.push({ ...(await operation(module)), module });
    } catch (error) {
      if (drafts.length === 1 || !(error instanceof ForeignCheckError)) throw error;
      failed.push({ name: draft.name, error: error.message });
    }
  }
  return { done, failed };
}
