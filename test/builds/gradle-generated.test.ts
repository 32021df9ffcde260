// Generated libraries that Gradle builds, each judged by the plugin and by real consumers.
import { afterAll } from 'vitest';
import { testInBatches } from './generated/batches.js';
import { gradleBatch, judgeBatch } from './generated/gradle-batch.js';
import { BOOT, GRADLE_CASES, SHADOW, STARTS } from './generated/gradle-cases.mjs';
import { startGradle } from './tools.js';

const gradle = startGradle(afterAll);
testInBatches(GRADLE_CASES, 40, (libraries) =>
  judgeBatch(gradle, gradleBatch('crossed', libraries, { plugins: `${SHADOW}; ${BOOT}` }), STARTS),
);
