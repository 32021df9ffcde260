import { printable } from '../../support/text.js';
import type { Report } from '../outline.js';

/** Fields may be added within a version. None is removed, or changes its meaning. */
const FORMAT_VERSION = 1;

/** JSON escapes ASCII's control characters only. The others would reach a terminal too, so they are escaped as well. */
export function jsonText(value: object): string {
  return `${JSON.stringify(value, undefined, 2).replace(/[^\n -~]+/g, printable)}\n`;
}

export function renderJson({ data }: Report): string {
  return jsonText({ version: FORMAT_VERSION, ...data });
}
