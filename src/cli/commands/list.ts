import { listModule } from '../../operations/list.js';
import type { ListResult } from '../../operations/results.js';
import { classItem } from '../../report/change-items.js';
import { phrase, type Section } from '../../report/outline.js';
import { count, printable } from '../../support/text.js';
import type { Flags } from '../flags.js';
import { type ExitCode, forEachTarget, modulesReport } from '../modules.js';
import { printReport } from '../output.js';
import { findTargets } from '../targets.js';
import { print } from '../terminal.js';

function listSection({ classes, inputs }: ListResult): Section {
  return {
    heading: phrase`The API of ${inputs.join(', ')} exposes ${[count(classes.length, 'foreign class')]}.`,
    level: 'note',
    file: inputs[0] ?? '',
    items: classes.map((listed) => classItem('', 'foreign-class', { ...listed, exposures: [] })),
  };
}

export async function runList(inputs: readonly string[], flags: Flags): Promise<ExitCode> {
  const targets = await findTargets(inputs, flags);
  const outcomes = await forEachTarget(targets, ({ settings }) => listModule(settings));
  const isText = (flags.format ?? 'text') === 'text';
  const report = modulesReport('list', outcomes, (result) => (isText ? [] : [listSection(result)]));
  if (isText) {
    const texts = outcomes.done.map(({ target, result: { text } }) => {
      const title = targets.length > 1 ? `# ${printable(target.name ?? '')}\n` : '';
      return title + (text === '' || text.endsWith('\n') ? text : `${text}\n`);
    });
    print(texts.join('\n'));
  } else await printReport(report, flags.format);
  return report.exitCode;
}
