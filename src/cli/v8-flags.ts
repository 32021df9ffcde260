// How V8 is tuned in Node 20. Later versions have another tier of compiler, and their flags may differ.
import { setFlagsFromString } from 'node:v8';

const IS_TUNED = process.versions.node.startsWith('20.');
const MANY_CLASSES = 2400;
let isLongRun = false;

/**
 * A run is too short to repay what V8 spends on inlining any but the smallest functions, and on optimizing early.
 * Nearly all that it allocates dies young, so a young generation that never grows saves memory.
 * A code cache fits only the flags that it was made with, so call this before using or making one.
 */
export function tuneForShortRun(): void {
  if (IS_TUNED)
    setFlagsFromString(
      '--interrupt-budget=150000 --max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=200 --semi-space-growth-factor=1',
    );
}

/** With many summaries alive, a small young generation would copy them over and over. */
export function tuneForClasses(count: number): void {
  if (!IS_TUNED || isLongRun || count < MANY_CLASSES) return;
  isLongRun = true;
  setFlagsFromString('--semi-space-growth-factor=2');
}
