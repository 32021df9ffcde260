// Follows each fix that a report prints, as its reader would, and holds the result to real consumers.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesBelow } from '../../../scripts/lib/downloads.mjs';
import { inBatches, sampleOf } from './crossing.mjs';
import { forgetAfterwards, gradleConsumers, mavenConsumers } from './judges.js';

/** The failures in the part that a module has given to the report. */
function failuresIn(folder) {
  const parts = filesBelow(folder, /^answer\.json$/).map((file) => JSON.parse(readFileSync(file, 'utf8')).report);
  const sections = parts.flatMap((text) => JSON.parse(text)).flatMap((part) => part.sections);
  return sections.flatMap(({ accounts = [] }) => accounts).filter(({ level }) => level === 'error');
}

function follow({ read, write }, { lines, at }, add) {
  const marked = (mark) => lines.filter((line) => line.startsWith(mark)).map((line) => line.slice(2));
  if (at === undefined) return add(marked('+').join('\n'));
  const [file, number] = at.split(':');
  const all = read(file).split('\n');
  expect([all[number - 1].trim()], 'the line to remove is where the report says').toEqual(marked('-'));
  write(file, all.toSpliced(number - 1, 1, ...marked('+')).join('\n'));
}

/** Returns the libraries for which each failure has lines to write. The patch mends some, and the others go by hand. */
function mend(build) {
  const { folder, path, libraries } = build;
  build.report();
  const failures = new Map(libraries.map(({ name }) => [name, failuresIn(build.workOf(name))]));
  const linesOf = ({ fixes }) => fixes.filter(({ lines }) => lines);
  const mendable = libraries.filter(
    ({ name }) => failures.get(name).length > 0 && failures.get(name).every((one) => linesOf(one).length > 0),
  );
  for (const { name } of mendable)
    for (const fix of failures
      .get(name)
      .filter(({ edits }) => edits.length === 0)
      .flatMap(linesOf))
      follow(build, fix, (text) => build.add(name, text));
  if (existsSync(path(build.patch))) execFileSync('git', ['apply', build.patch], { cwd: folder });
  return mendable;
}

/** `buildOf` takes libraries. Its result can `report`, `add` a declaration, `publish`, and say which are `failing`. */
export function testFixes(gradle, cases, sampleSize, buildOf) {
  const named = sampleOf(cases, sampleSize).map((one, index) => ({ ...one, name: `lib${index}` }));
  let total = 0;
  test.each(inBatches(named, 60).map((batch, index) => [index + 1, batch]))(
    'the fixes in batch %i do no harm',
    (_, batch) => {
      const build = buildOf(batch);
      const { published, group, third } = build;
      forgetAfterwards(group, third);
      build.publish();
      const before = gradleConsumers(
        gradle,
        published,
        group,
        batch.map(({ name }) => name),
      ).atRunTime;
      const mended = mend(build);
      const names = mended.map(({ name }) => name);
      const failing = build.failing();
      build.publish();
      const [ofGradle, ofMaven] = [
        gradleConsumers(gradle, published, group, names),
        mavenConsumers(published, group, names),
      ];
      const harm = mended.flatMap(({ name, title }) =>
        [
          failing.has(name) && 'the check still fails',
          ofGradle.has(name) && "Gradle's consumer fails",
          ofMaven.has(name) && "Maven's consumer fails",
          ...before
            .get(name)
            .map((jar) => !ofGradle.atRunTime.get(name).includes(jar) && `${jar} has left the runtime classpath`),
        ].flatMap((fault) => (fault ? `${title}: ${fault}` : [])),
      );
      total += mended.length;
      expect(harm).toEqual([]);
    },
  );
  test('the fixes have mended some libraries', () => {
    console.log(`${total} of ${named.length} libraries were mended`);
    expect(total).toBeGreaterThan(0);
  });
}
