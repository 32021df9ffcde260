// The public classes of the JDK, as far as they decide which overloads javac tries. `npm run jdk-classes` writes the table.
// It has a deflated text for each package, with a line for each class: `NAME KIND SUPERTYPE,SUPERTYPE METHOD METHOD`.
// A method is `name(parameters)`, followed by p, s, f, v and g for protected, static, final, varargs and generic.
import { inflateRawSync } from 'node:zlib';
import { memoize, NONE } from '../support/collections.js';
import { packageOf } from '../support/names.js';
import TABLE from './jdk-classes.json' with { type: 'json' };

export type ClassKind = 'interface' | 'final' | 'open';

export interface JdkMethod {
  /** The parameters of its descriptor, with their parentheses. */
  readonly parameters: string;
  readonly marks: string;
}

export interface JdkClass {
  readonly kind: ClassKind;
  readonly supertypes: readonly string[];
  /** Those that it passes on to subclasses, and does not inherit itself. */
  readonly methodsNamed: (name: string) => JdkMethod[];
}

const linesIn: (packageName: string) => readonly string[] = memoize((packageName: string) => {
  const packed = Object.hasOwn(TABLE, packageName) && TABLE[packageName as keyof typeof TABLE];
  return packed ? inflateRawSync(Buffer.from(packed, 'base64')).toString().split('\n') : NONE;
});

function methodOf(word: string): JdkMethod {
  const end = word.indexOf(')') + 1;
  return { parameters: word.slice(word.indexOf('('), end), marks: word.slice(end) };
}

/** Null if the table lacks the class. */
export const jdkClass: (name: string) => JdkClass | null = memoize((name: string) => {
  const line = linesIn(packageOf(name)).find((other) => other.startsWith(`${name} `));
  if (line === undefined) return null;
  const [, kind, supertypes = '', ...methods] = line.split(' ');
  return {
    kind: kind as ClassKind,
    supertypes: supertypes.split(',').filter(Boolean),
    methodsNamed: (wanted: string): JdkMethod[] =>
      methods.filter((word) => word.startsWith(`${wanted}(`)).map(methodOf),
  };
});
