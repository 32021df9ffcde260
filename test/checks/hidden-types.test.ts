import { expect, test } from 'vitest';
import { fixture, project } from '../helpers/run.js';

test('--fail-on-hidden-types names own classes that are not API, but not supertypes or permitted subclasses', () => {
  const { run, json } = project();
  expect(run(fixture('java'), '--no-baseline', '--fail-on-hidden-types').status).toBe(0);
  const { ok, hiddenTypes } = json(fixture('java-edges'), '--no-baseline', '--fail-on-hidden-types').modules[0];
  expect([ok, hiddenTypes]).toMatchObject([
    false,
    [
      {
        name: 'edge/Middle',
        reason: 'package-private',
        exposures: [{ description: 'return type of edge.Shapes.leaksHidden()' }],
      },
    ],
  ]);
});
