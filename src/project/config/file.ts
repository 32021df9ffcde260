import { readFileSync } from 'node:fs';
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { safeParse } from 'valibot';
import { at, FormatError } from '../../support/errors.js';
import { nearest } from '../../support/nearest.js';
import { decodeText, isGarbled } from '../../support/text-files.js';
import { DEFAULT_LEVELS } from '../options/levels.js';
import { type ConfigFile, configDefinition, moduleDefinition } from './definition.js';

/** The keys whose flags have another name. */
const KEYS_BY_FLAG: ReadonlyMap<string, string> = new Map([
  ['classpathissues', 'missingClasspathEntriesOutputFile'],
  ['jar', 'inputs'],
  ['jars', 'inputs'],
]);

type Fail = (offset: number, message: string) => never;

function likelyKey(key: string, known: readonly string[]): string | undefined {
  const bare = key.replace(/[-_]/g, '').toLowerCase();
  const isPart = (candidate: string): boolean =>
    bare.length > 3 && (candidate.toLowerCase().includes(bare) || bare.includes(candidate.toLowerCase()));
  return KEYS_BY_FLAG.get(bare) ?? nearest(bare, known)[0] ?? known.find(isPart);
}

/** Done on the syntax tree, which still has both of two equal keys. */
function checkKeys(object: Node, known: readonly string[], where: string, fail: Fail): void {
  const seen = new Set<string>();
  for (const property of object.type === 'object' ? (object.children ?? []) : []) {
    const key = String(property.children?.[0]?.value);
    if (seen.has(key)) fail(property.offset, `the key "${key}"${where} is repeated`);
    seen.add(key);
    const value = property.children?.[1];
    if (key === 'levels' && value) checkKeys(value, Object.keys(DEFAULT_LEVELS), ' in "levels"', fail);
    if (key === 'levels' && value?.type === 'array') fail(value.offset, '"levels" must be an object, not an array');
    if (known.includes(key)) continue;
    const likely = likelyKey(key, known);
    fail(
      property.offset,
      `unknown key "${key}"${where}; ${likely ? `did you mean "${likely}"?` : `the keys are ${known.join(', ')}`}`,
    );
  }
}

function parseConfig(bytes: Buffer): ConfigFile {
  const text = decodeText(bytes);
  const fail: Fail = (offset, message) => {
    throw new FormatError(`line ${text.slice(0, offset).split(/\r\n?|\n/).length}: ${message}`);
  };
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error)
    fail(
      error.offset,
      `not valid JSON: ${printParseErrorCode(error.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()}`,
    );
  if (tree?.type !== 'object') fail(0, 'the config must be a JSON object');

  const value: unknown = getNodeValue(tree);
  if (isGarbled(JSON.stringify(value), bytes)) fail(text.indexOf('\ufffd'), 'not UTF-8; save the file as UTF-8');
  checkKeys(tree, Object.keys(configDefinition.entries), '', fail);
  findNodeAtLocation(tree, ['modules'])?.children?.forEach((module, index) => {
    checkKeys(module, Object.keys(moduleDefinition.entries), ` in modules[${index}]`, fail);
  });
  const result = safeParse(configDefinition, value);
  if (result.success) return result.output as ConfigFile;
  const [issue] = result.issues;
  const path = issue.path?.map(({ key }) => key as string | number) ?? [];
  const name = path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .slice(1);
  const node = findNodeAtLocation(tree, path);
  if (node === undefined) fail(findNodeAtLocation(tree, path.slice(0, -1))?.offset ?? 0, `"${name}" is missing`);
  return fail(
    node.offset,
    `"${name}" must be ${issue.message}, not ${text.slice(node.offset, node.offset + Math.min(node.length, 40)).replace(/\s+/g, ' ')}`,
  );
}

/** Reads JSON with comments and trailing commas, in UTF-8 or UTF-16. */
export function readConfigFile(path: string): ConfigFile {
  return at(path, () => {
    try {
      return parseConfig(readFileSync(path));
    } catch (error) {
      // The parser recurses without a limit.
      throw error instanceof RangeError
        ? new FormatError('it is too large, or nested too deeply, for a config')
        : error;
    }
  });
}
