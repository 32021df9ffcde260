// Holds the tool to the compilers' verdicts in fixtures-jars/src/clients.txt.
import { readFileSync } from 'node:fs';
import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { check, deps, explain } from '../../dist/index.js';
import { CASES } from '../../fixtures-jars/client-cases.mjs';
import { fixture, project } from '../helpers/run.js';

const archive = await JSZip.loadAsync(readFileSync(fixture('clients')));
/** This needs its dependency only for a call with `null`, which is a warning. */
const SLIGHT = ['overload_after_null'];

test.each(CASES)(
  '$name: the client $verdict $target',
  async ({ name, verdict, target, files, only, options: [flag, value] }) => {
    const { path, write } = project();
    for (const entry of archive.file(new RegExp(`^${name}/`)))
      write(`${entry.name.split('/')[1]}/${entry.name}`, await entry.async('nodebuffer'));
    const classpath = ['dep', 'dep2'].filter((part) => files.some((file) => file.part === part)).map(path);
    const options = {
      inputs: [path('lib')],
      classpath,
      ignore: ['scala'],
      ...(flag && { [flag === '--exclude' ? 'exclude' : 'nonPublicMarkers']: [value] }),
    };
    const isNeeded = verdict === 'needs';
    const { status } = (await deps(options)).dependencies.find((dependency) => dependency.path.endsWith(target));
    expect(status).toMatch(isNeeded ? /^(?:api|supertypes|needed|inherited)$/ : /^(?:unexposed|annotations)$/);

    const result = await check({
      ...options,
      apiClasspath: classpath.filter((entry) => entry !== path(target)),
      baseline: false,
    });
    const level = SLIGHT.includes(name) ? 'warning' : 'error';
    expect([result.ok, result.lacking.map((found) => found.level)]).toEqual(
      isNeeded ? [level === 'warning', [level]] : [true, []],
    );
    const reasons = new Set(result.lacking.flatMap(({ needs }) => needs.map(({ reason }) => reason)));
    if (only) expect([...reasons]).toEqual([only]);
    const { classes } = await explain(`${name}.${target}`, options);
    // Of a class that the API shows, `explain` gives the exposures instead.
    const isExplained = ({ needs, exposures }) => needs.length > 0 || (isNeeded && exposures.length > 0);
    expect(classes.some(isExplained)).toBe(isNeeded);
  },
);
