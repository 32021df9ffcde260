import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reaching, skipping } from '../../src/support/reaching.js';

const NODES = 12;
const node = fc.nat(NODES - 1);
const onward = fc.oneof({ weight: 8, arbitrary: fc.array(node, { maxLength: 2 }) }, fc.constant('goal'));

test('it agrees with a plain search in any graph and order of questions, and looks at each node once', () => {
  const property = fc.property(
    fc.array(onward, { minLength: NODES, maxLength: NODES }),
    fc.array(node),
    (graph, asked) => {
      const plainly = (at, left) =>
        graph[at] === 'goal' || (left > 0 && graph[at].some((next) => plainly(next, left - 1)));
      const lookedAt = [];
      const reaches = reaching((at) => {
        lookedAt.push(at);
        return graph[at];
      });
      expect(asked.map((at) => reaches(at))).toEqual(asked.map((at) => plainly(at, NODES)));
      expect(lookedAt).toEqual([...new Set(lookedAt)]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('skipping passes each node of a chain once, goes on where a next node turns up, and ends in a cycle', () => {
  const asked = [];
  let end = 3;
  const skip = skipping((node) => {
    asked.push(node);
    return node < end ? node + 1 : undefined;
  });
  expect([skip(1), skip(0), asked]).toEqual([3, 3, [1, 2, 3, 0, 3]]);
  end = 5;
  expect(skip(1)).toBe(5);
  expect(skipping((node) => (node + 1) % 3)(0)).toBe(2);
});
