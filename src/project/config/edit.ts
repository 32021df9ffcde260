// Changes foreign-check.json in place. What is there stays as it is written, comments included.
import { applyEdits, findNodeAtLocation, modify, type Node, parseTree } from 'jsonc-parser';

/** Puts entries at the end of `modules`, after any comment that follows the last one, and indents them like that one. */
export function withModules(text: string, entries: readonly object[]): string {
  const modules = findNodeAtLocation(parseTree(text, [], { allowTrailingComma: true }) as Node, ['modules']) as Node;
  const last = modules.children?.at(-1) as Node;
  const [lastEnd, close] = [last.offset + last.length, modules.offset + modules.length - 1];
  const tail = text.slice(lastEnd, close);
  const hasComma = tail.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '').includes(',');
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', last.offset) + 1))?.[0] ?? '';
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const isOneLine = !text.slice(last.offset, lastEnd).includes('\n');
  const added = entries.map((entry) => {
    const lines = JSON.stringify(entry, undefined, unit).split('\n');
    return (
      eol +
      indent +
      (isOneLine
        ? lines
            .map((line) => line.trim())
            .join(' ')
            .replace(/\[ (.*?) \]/, '[$1]')
        : lines.join(eol + indent))
    );
  });
  const kept = tail.trimEnd();
  return `${text.slice(0, lastEnd)}${hasComma ? '' : ','}${kept}${added.join(',')}${hasComma ? ',' : ''}${tail.slice(kept.length)}${text.slice(close)}`;
}

/** Replaces the first input of a module. */
export function withInput(text: string, index: number, glob: string): string {
  return applyEdits(text, modify(text, ['modules', index, 'inputs', 0], glob, {}));
}
