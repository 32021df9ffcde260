// How V8 is tuned in Node 20 and 22. Later versions have another tier of compiler, and their flags may differ.
import { setFlagsFromString } from 'node:v8';

const IS_TUNED = process.versions.node.startsWith('20.');
/** Of the flags below, only this one pays on the Node that the plugins ship. */
const FOR_NODE_22 = '--no-turbo-inlining';

/** The flags for longer runs, each from a number of classes. */
const FOR_CLASSES: readonly (readonly [count: number, flags: string])[] = [
  // Optimizing sooner starts to pay.
  [250, '--interrupt-budget=150000'],
  // With many summaries alive, a small young generation would copy them over and over.
  [2400, '--semi-space-growth-factor=2'],
];

/**
 * A run is too short to repay what V8 spends on inlining and on optimizing early.
 * Nearly all that it allocates dies young, so a young generation that never grows saves memory.
 * A code cache fits only the flags that it was made with, so call this before using or making one.
 */
export function tuneForShortRun(): void {
  if (IS_TUNED) setFlagsFromString('--no-turbo-inlining --interrupt-budget=500000 --semi-space-growth-factor=1');
  else if (process.versions.node.startsWith('22.')) setFlagsFromString(FOR_NODE_22);
}

export function tuneForClasses(count: number): void {
  for (const [least, flags] of IS_TUNED ? FOR_CLASSES : []) if (count >= least) setFlagsFromString(flags);
}
