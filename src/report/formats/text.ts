import { printable } from '../../support/text.js';
import {
  classCode,
  cutDetails,
  type Item,
  moreDetails,
  pageOf,
  phrase,
  type Report,
  type Section,
} from '../outline.js';
import { accountLines, plainText, wrapped } from './text-lines.js';

export type Colors = Readonly<Record<'bold' | 'dim' | 'green' | 'red' | 'yellow', (text: string) => string>>;

const MARK_COLORS: Readonly<Record<Item['mark'], keyof Colors | undefined>> = {
  '+': 'green',
  '-': 'red',
  '~': 'yellow',
  '!': 'red',
  '': undefined,
};

/** `error[exposed-dependency]: `. */
function labelOf({ problem, level }: Section): string {
  return problem && level !== 'note' ? `${level}[${problem}]: ` : '';
}

export function renderText({ sections, closing = [] }: Report, colors?: Colors): string {
  const paint = (color: keyof Colors | undefined, text: string): string =>
    colors && color ? colors[color](text) : text;
  const itemLines = (item: Item, section: Section): string[] => {
    const { shown, more } = cutDetails(item, section);
    const title = [...(item.title ?? classCode(item.name)), ...(item.note ? phrase` (${item.note})` : [])];
    const titleLines = wrapped(title, `${item.mark || ' '} `, '      ').map((line) =>
      paint(MARK_COLORS[item.mark], line),
    );
    const details = shown.flatMap((code) => wrapped([{ code, isProse: true }], '    ', '      '));
    const rest = more > 0 ? [paint('dim', `    ... ${plainText(moreDetails(more, item))}`)] : [];
    return [...(section.isAboutItem ? [] : titleLines), ...details, ...rest];
  };
  const blockLine = (line: string): string => paint(MARK_COLORS[line.charAt(0) as Item['mark']], printable(line));
  const paragraphs = (section: Section): string[][] => {
    const { heading, level, account, problem, items = [], block, advice = [] } = section;
    const label = labelOf(section);
    const head = wrapped(heading, label, label && '    ').map((line) =>
      paint(level === 'error' ? 'bold' : undefined, line),
    );
    const page = problem && label ? [paint('dim', `${account ? '  ' : ''}More: ${pageOf(problem)}`)] : [];
    return [
      [...head, ...(account ? accountLines(account) : [])],
      items.flatMap((item) => itemLines(item, section)),
      block?.text.trimEnd().split('\n').map(blockLine) ?? [],
      [...advice.flatMap((sentence) => wrapped(sentence)), ...page],
    ];
  };
  const texts = sections.map((section) =>
    paragraphs(section)
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n'),
  );
  // Sections of one line stand together; a longer one has a blank line on each side.
  const isLong = (index: number): boolean => texts[index]?.includes('\n') ?? false;
  const ending = closing.length === 0 ? '' : `\n${closing.map(plainText).join('\n')}\n`;
  const body = texts
    .map((text, index) => `${index > 0 && (isLong(index) || isLong(index - 1)) ? '\n' : ''}${text}\n`)
    .join('');
  return body + ending;
}
