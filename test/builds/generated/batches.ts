import { afterAll, expect, test } from 'vitest';
import { inBatches, sampleOf } from './crossing.mjs';

/** A test for each batch of a sample. `judge` gives what the `plugin` says of each library, and what is `real`. */
export function testInBatches(cases, sampleSize, judge) {
  const named = sampleOf(cases, sampleSize).map((one, index) => ({ ...one, name: `lib${index}` }));
  const all = [];
  test.each(inBatches(named, 60).map((batch, index) => [index + 1, batch]))(
    'the plugin agrees with consumers in batch %i',
    (_, batch) => {
      const verdicts = judge(batch);
      all.push(...verdicts);
      const disagreements = verdicts.flatMap(({ title, plugin, real }) =>
        Object.keys(plugin)
          .filter((key) => plugin[key] !== real[key])
          .map(
            (key) => `${title}: for ${key}, the plugin ${plugin[key] ? 'fails a sound' : 'passes a broken'} library`,
          ),
      );
      expect(disagreements).toEqual([]);
    },
  );
  afterAll(() => {
    const broken = all.filter(({ real }) => real.any);
    console.log(
      `${named.length} of ${cases.length} libraries: ${broken.length} of ${all.length} verdicts are of a broken one`,
    );
  });
}
