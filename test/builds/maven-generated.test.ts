// Generated libraries that Maven builds, each judged by the plugin and by real consumers.
import { afterAll } from 'vitest';
import { testInBatches } from './generated/batches.js';
import { testFixes } from './generated/fixes.js';
import { judgeBatch, mavenBatch } from './generated/maven-batch.js';
import { MAVEN_CASES } from './generated/maven-cases.mjs';
import { startGradle } from './tools.js';

const gradle = startGradle(afterAll);
testInBatches(MAVEN_CASES, 30, (libraries) => judgeBatch(gradle, libraries));

// No declaration mends a parent that is not published.
const withParents = MAVEN_CASES.filter(
  ({ parts: [, publication] }) => !/^a (?:revision|skipped parent)$/.test(publication),
);
testFixes(gradle, withParents, 24, mavenBatch);
