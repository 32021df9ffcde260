import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { names, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

describe('the policy', () => {
  const files = { 'core.jar': jar(exposing('lib/A', 'x/A', 'x/A$In', 'x/sub/B', 'y/C')) };

  test.each([
    [
      ['--deny', 'x'],
      ['x/A', 'x/sub/B'],
    ],
    [['--deny', 'x.*'], ['x/A']],
    [['--deny', 'x.A$In'], ['x/A$In']],
    [['--allow', 'x.A,y'], ['x/sub/B']],
    [['--allow', 'x,y', '--deny', '**.B'], ['x/sub/B']],
  ])('%j fails check and update for %j, and writes no baseline', (flags, denied) => {
    const { json, run, path } = project(files);
    expect(names(json('core.jar', ...flags).modules[0].denied)).toEqual(denied);
    expect(run('update', 'core.jar', ...flags)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('against the policy'),
    });
    expect(existsSync(path('api'))).toBe(false);
  });

  test('warns of an allow pattern that matches nothing', () => {
    const { status, stderr } = project(files).run('core.jar', '--no-baseline', '--allow', 'x,y,z', '--deny', 'w');
    expect([status, stderr]).toEqual([0, 'warning: the allow pattern z matches no foreign class\n']);
  });
});
