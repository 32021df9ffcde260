import { lstatSync } from 'node:fs';
import { writeAtomically } from '../../baseline/write.js';
import { type InitPlan, planAdding, planInit } from '../../operations/init/init.js';
import { CONFIG_NAME, findConfig } from '../../project/config/project.js';
import { SIBLINGS } from '../../project/options/omit.js';
import type { Given } from '../../project/options/types.js';
import { sorted } from '../../support/collections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { count, printable } from '../../support/text.js';
import { EXIT, type ExitCode } from '../output.js';
import { print, warn } from '../terminal.js';

function suggestions({ survey: { markers, metaMarkers }, lines }: InitPlan): string[] {
  const paragraphs = [
    markers.size > 0 && [
      'These annotations look like non-public markers. To leave out what they mark, put them in the file:',
      `    "nonPublicMarkers": ${JSON.stringify(sorted(markers))}`,
    ],
    metaMarkers.size > 0 && [
      'Or, for all that consumers must opt in to:',
      `    "nonPublicMetaMarkers": ${JSON.stringify(sorted(metaMarkers))}`,
    ],
    lines !== undefined &&
      lines.siblings > 0 && [
        `${lines.siblings} of ${lines.all} baseline lines (${Math.round((100 * lines.siblings) / lines.all)}%) will be classes of sibling modules.`,
        `If you need not watch those, add "${SIBLINGS}" to "omit".`,
      ],
  ];
  return paragraphs.flatMap((paragraph) => (paragraph ? ['', ...paragraph] : []));
}

function reportOf(plan: InitPlan, headline: string): string[] {
  return [
    headline,
    ...plan.modules.map(
      ({ name, glob, archives }) =>
        `    ${name}: ${glob}${archives.length === 0 ? ' (not built yet, so this is a guess)' : ''}`,
    ),
    ...suggestions(plan),
    '',
    'Next, run `foreign-check update`, and commit the config with the baselines.',
  ];
}

async function addModules(): Promise<readonly [InitPlan, string[]]> {
  const path = findConfig();
  if (path === undefined)
    throw new ForeignCheckError(`init --add needs a ${CONFIG_NAME}, and there is none here or above`);
  const plan = await planAdding(path);
  return [
    plan,
    plan.write
      ? reportOf(plan, `Added ${count(plan.modules.length, 'module')} to ${path}:`)
      : [`${path} lacks no module that is built.`],
  ];
}

async function createConfig(): Promise<readonly [InitPlan, string[]]> {
  if (lstatSync(CONFIG_NAME, { throwIfNoEntry: false }))
    throw new ForeignCheckError(
      `${CONFIG_NAME} exists already, and init never overwrites it; \`init --add\` adds new modules`,
    );
  const plan = await planInit();
  return [plan, reportOf(plan, `Wrote ${CONFIG_NAME} with ${count(plan.modules.length, 'module')}:`)];
}

export async function runInit({ add }: Given): Promise<ExitCode> {
  const [{ write, warnings }, lines] = await (add ? addModules() : createConfig());
  for (const warning of warnings) warn(warning);
  await writeAtomically(write ? [write] : [], () => print(`${lines.map(printable).join('\n')}\n`));
  return EXIT.ok;
}
