// `help PROBLEM`. commander has the help of the commands.

import { PROBLEMS } from '../../problems/all.js';
import { pageOf } from '../../report/pages.js';
import { ForeignCheckError } from '../../support/errors.js';
import { nearest } from '../../support/nearest.js';
import { EXIT, type ExitCode } from '../output.js';
import { print } from '../terminal.js';

export function runHelp(topic: string, commands: readonly string[]): ExitCode {
  const problem = PROBLEMS.find(({ name }) => name === topic);
  if (problem === undefined) {
    const names = PROBLEMS.map(({ name }) => name);
    const [likely] = nearest(topic, [...names, ...commands]);
    const hint = likely ? `did you mean ${likely}?` : `the problems are ${names.join(', ')}`;
    throw new ForeignCheckError(`there is no problem or command ${topic}; ${hint}`);
  }
  print(pageOf(problem.name).markdown);
  return EXIT.ok;
}
