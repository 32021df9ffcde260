// Generated libraries that Gradle builds, each judged by the plugin and by real consumers.
import { afterAll } from 'vitest';
import { testInBatches } from './generated/batches.js';
import { testFixes } from './generated/fixes.js';
import { gradleBatch, judgeBatch, mendable } from './generated/gradle-batch.js';
import { BOOT, GRADLE_CASES, MENDABLE_CASES, SHADOW, STARTS } from './generated/gradle-cases.mjs';
import { startGradle } from './tools.js';

const gradle = startGradle(afterAll);
testInBatches(GRADLE_CASES, 40, (libraries) =>
  judgeBatch(gradle, gradleBatch('crossed', libraries, { plugins: `${SHADOW}; ${BOOT}` }), STARTS),
);

testFixes(gradle, MENDABLE_CASES, 30, (libraries) =>
  mendable(gradle, gradleBatch('mended', libraries, { plugins: SHADOW })),
);
