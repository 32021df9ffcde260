import { phrase, plainText, prose } from '../../problems/phrase.js';
import { printable } from '../../support/text.js';
import {
  classCode,
  cutDetails,
  type Item,
  type ListSection,
  labelOf,
  moreDetails,
  pointersOf,
  type Report,
  type Section,
} from '../outline.js';
import { problemLines, wrapped } from './text-lines.js';

export type Colors = Readonly<Record<'bold' | 'dim' | 'green' | 'red' | 'yellow', (text: string) => string>>;

const MARK_COLORS: Readonly<Record<Item['mark'], keyof Colors | undefined>> = {
  '+': 'green',
  '-': 'red',
  '~': 'yellow',
  '!': 'red',
  '': undefined,
};

export function renderText(report: Report, colors?: Colors): string {
  const { sections, closing = [] } = report;
  const pointers = pointersOf(report);
  const paint = (color: keyof Colors | undefined, text: string): string =>
    colors && color ? colors[color](text) : text;
  const itemLines = (item: Item, section: ListSection): string[] => {
    const { shown, more } = cutDetails(item, section);
    const title = [...(item.title ?? classCode(item.name)), ...(item.note ? phrase` (${item.note})` : [])];
    const titleLines = wrapped(title, `${item.mark || ' '} `, '      ').map((line) =>
      paint(MARK_COLORS[item.mark], line),
    );
    const details = shown.flatMap((code) => wrapped(prose(code), '    ', '      '));
    const rest = more > 0 ? [paint('dim', `    ... ${plainText(moreDetails(more, item))}`)] : [];
    return [...(section.isAboutItem ? [] : titleLines), ...details, ...rest];
  };
  const blockLine = (line: string): string => paint(MARK_COLORS[line.charAt(0) as Item['mark']], printable(line));
  const paragraphs = (section: Section): string[][] => {
    const label = labelOf(section);
    const start = label ? `${label.level}[${label.problem}]: ` : '';
    const head = wrapped(section.heading, start, start && '    ').map((line) =>
      paint(label?.level === 'error' ? 'bold' : undefined, line),
    );
    const pointer = pointers.get(section);
    const more = (indent: string): string[] => (pointer ? [paint('dim', indent + plainText(pointer))] : []);
    if (section.kind === 'problem') return [[...head, ...problemLines(section)], more('  ')];
    const advice = [...(section.advice ?? []).flatMap((words) => wrapped(words)), ...more('')];
    if (section.kind === 'sentence') return [head, advice];
    const items = (section.digest ?? section.items).flatMap((item) => itemLines(item, section));
    return [head, items, section.diff?.trimEnd().split('\n').map(blockLine) ?? [], advice];
  };
  const texts = sections.map((section) =>
    paragraphs(section)
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n')
      .replaceAll('\n\n', section.isCompact ? '\n' : '\n\n'),
  );
  // Sections of one line stand together; a longer one has a blank line on each side.
  const isLong = (index: number): boolean => texts[index]?.includes('\n') ?? false;
  const ending = closing.length === 0 ? '' : `\n${closing.flatMap((words) => wrapped(words)).join('\n')}\n`;
  const body = texts
    .map((text, index) => `${index > 0 && (isLong(index) || isLong(index - 1)) ? '\n' : ''}${text}\n`)
    .join('');
  return body + ending;
}
