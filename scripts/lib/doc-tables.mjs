// The tables of the manual that follow from the source. Each stands between `<!-- table: NAME -->` and an empty line.
const WHO = {
  modules: 'Every consumer on the module path',
  class: 'Every consumer of the class',
  callers: 'Callers of an overload',
  subclasses: 'Subclasses',
  members: 'Consumers of the member',
  nobody: 'Nobody',
};

const table = (titles, rows) =>
  [titles, titles.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`.replace('|  |', '| |'))
    .join('\n');
const code = (text) => `\`${text}\``;

function optionRows(OPTIONS) {
  const all = Object.entries(OPTIONS).flatMap((entry) => [
    entry,
    ...(entry[1].opposite ? [['', entry[1].opposite]] : []),
  ]);
  return all.map(([key, { flag, scope, help }]) => [
    flag ? code(flag) : 'The inputs',
    /module|project/.test(scope) ? code(key) : '',
    help.replace(/^./, (letter) => letter.toUpperCase()).replace(/[|*]/g, '\\$&'),
  ]);
}

/** Reasons that differ only in their names share a row. */
function reasonRows(REASONS) {
  const rows = new Map();
  for (const [reason, { breaks, compiler = 'Any', level }] of Object.entries(REASONS)) {
    const rest = [WHO[breaks], compiler, code(level)].join(' | ');
    rows.set(rest, [...(rows.get(rest) ?? []), code(reason)]);
  }
  return [...rows].map(([rest, reasons]) => [reasons.join(', '), rest]);
}

/** The text of a page, with its tables made anew. */
export function withTables(text, { OPTIONS, PROBLEMS, REASONS }) {
  const problemRows = PROBLEMS.map(({ name, meaning, level }) => [
    `[${code(name)}](problems/${name}.md)`,
    meaning,
    level === 'by-reason' ? 'By reason' : code(level),
  ]);
  const tables = {
    options: table(['Option', 'Config key', 'Meaning'], optionRows(OPTIONS)),
    problems: table(['Problem', 'Means', 'Default level'], problemRows),
    reasons: table(['Reason', 'Breaks', 'Compiler', 'Default level'], reasonRows(REASONS)),
  };
  return text.replace(/(<!-- table: (\w+) -->\n)(?:\|.*\n)*/g, (_, mark, name) => `${mark}${tables[name]}\n`);
}
