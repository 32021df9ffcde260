import { listModule } from '../../operations/list.js';
import { forEachModule } from '../../operations/outcomes.js';
import type { ListResult } from '../../operations/results.js';
import { phrase } from '../../problems/phrase.js';
import { classItem, countLines } from '../../report/change-items.js';
import type { Section } from '../../report/outline.js';
import { printable } from '../../support/text.js';
import type { Invocation } from '../invocation.js';
import { exitCodeOf, modulesReport } from '../modules-report.js';
import { type ExitCode, printReport } from '../output.js';
import { print } from '../terminal.js';

function listSection({ classes, inputs }: ListResult): Section {
  return {
    kind: 'list',
    heading: phrase`The API of ${inputs.join(', ')} exposes ${[countLines(classes, 'foreign class')]}.`,
    level: 'note',
    file: inputs[0] ?? '',
    items: classes.map((listed) => classItem('', 'is exposed by the API', { ...listed, exposures: [] })),
  };
}

export async function runList(invocation: Invocation): Promise<ExitCode> {
  const modules = invocation.modules;
  const outcomes = await forEachModule(modules, async (module) => ({
    result: await listModule(module, invocation.run),
  }));
  const isText = (invocation.flags.format ?? 'text') === 'text';
  const report = modulesReport('list', invocation, outcomes, ({ result }) => (isText ? [] : [listSection(result)]));
  if (isText) {
    const texts = outcomes.done.map(({ module, result: { text } }) => {
      const title = modules.length > 1 ? `# ${printable(module.name ?? '')}\n` : '';
      return title + (text === '' || text.endsWith('\n') ? text : `${text}\n`);
    });
    print(texts.join('\n'));
  } else await printReport(report, invocation.flags.format);
  return exitCodeOf(outcomes);
}
