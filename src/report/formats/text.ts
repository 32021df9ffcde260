import { writeName } from '../../baseline/names.js';
import { printable } from '../../support/text.js';
import { cutDetails, type Item, moreDetails, type Phrase, type Report, type Section } from '../outline.js';

export type Colors = Readonly<Record<'bold' | 'dim' | 'green' | 'red' | 'yellow', (text: string) => string>>;

const MARK_COLORS: Readonly<Record<Item['mark'], keyof Colors | undefined>> = {
  '+': 'green',
  '-': 'red',
  '~': 'yellow',
  '!': 'red',
  '': undefined,
};

export function plainText(words: Phrase): string {
  return words.map((word) => (typeof word === 'string' ? word : printable(word.code))).join('');
}

export function renderText({ sections, closing = [] }: Report, colors?: Colors): string {
  const paint = (color: keyof Colors | undefined, text: string): string =>
    colors && color ? colors[color](text) : text;
  const itemLines = (item: Item, section: Section): string[] => {
    const { shown, more } = cutDetails(item, section);
    const title =
      paint(
        MARK_COLORS[item.mark],
        `${item.mark || ' '} ${item.title ? plainText(item.title) : writeName(item.name)}`,
      ) + (item.note ? ` (${plainText(item.note)})` : '');
    const rest = more > 0 ? [paint('dim', `    ... ${plainText(moreDetails(more, item))}`)] : [];
    return [...(section.isAboutItem ? [] : [title]), ...shown.map((line) => `    ${printable(line)}`), ...rest];
  };
  const blockLine = (line: string): string => paint(MARK_COLORS[line.charAt(0) as Item['mark']], printable(line));
  const paragraphs = (section: Section): string[][] => [
    [paint(section.level === 'error' ? 'bold' : undefined, plainText(section.heading))],
    section.items?.flatMap((item) => itemLines(item, section)) ?? [],
    section.block?.text.trimEnd().split('\n').map(blockLine) ?? [],
    section.advice?.map(plainText) ?? [],
  ];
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
