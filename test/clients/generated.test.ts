// Holds the check to the compilers' verdicts on libraries that a program writes. `CASES=all` takes every one.
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { project } from '../helpers/run.js';
import { COMPILERS, stopCompilers } from './compilers.mjs';
import { faultOfExample } from './examples.mjs';
import { withClients } from './generated/clients.mjs';
import { javaLibraries } from './generated/java.mjs';
import { faultOfWho, findingsFor, ignoreLists, isFalseAlarm, isMissed } from './generated/judge.mjs';
import { kotlinLibraries } from './generated/kotlin.mjs';
import { scalaLibraries } from './generated/scala.mjs';
import { sampleOf, verdictsOn } from './generated/verdicts.mjs';

const named = (pattern) => Object.keys(COMPILERS).filter((name) => pattern.test(name));
/** A library serves the clients of its own compiler, and of each later one of the language. */
const laterThan = (compiler) =>
  named(/scalac/).filter((other) => COMPILERS[other].language === COMPILERS[compiler].language && other >= compiler);
const ON_THE_JVM = { builders: named(/javac 17|kotlinc/), judges: named(/javac|kotlinc/) };
const LANGUAGES = {
  Java: { libraries: () => javaLibraries().map(withClients), size: 20, ...ON_THE_JVM },
  Kotlin: { libraries: () => kotlinLibraries().map(withClients), size: 10, ...ON_THE_JVM },
  ...Object.fromEntries(
    named(process.env.CASES ? /scalac/ : /scalac (?:2|3\.9)/).map((compiler) => [
      compiler,
      {
        libraries: () => scalaLibraries(COMPILERS[compiler].language.at(-1)),
        size: 8,
        builders: [compiler],
        judges: laterThan(compiler),
      },
    ]),
  ),
};

afterEach(stopCompilers);

test.each(Object.keys(LANGUAGES))(
  'the check fails for a %s library exactly if a client of it fails',
  async (language) => {
    const { libraries, size, builders, judges } = LANGUAGES[language];
    const ofLanguage = builders.flatMap((builder) => COMPILERS[builder].jars().library);
    const verdicts = await verdictsOn(sampleOf(libraries(), size), builders, judges);
    const [missed, falseAlarms, wrongConsumers, wrongExamples] = [[], [], [], []];
    const { folder } = project();
    for (const verdict of verdicts) {
      for (const ignore of ignoreLists(verdict)) {
        const findings = await findingsFor(verdict, ignore);
        const { reasons } = findings;
        const title = `${verdict.title}, ignoring ${ignore}`;
        if (isMissed(verdict, reasons)) missed.push(`missed ${title}: ${Object.entries(verdict.errors)[0].join(': ')}`);
        if (isFalseAlarm(verdict, reasons)) falseAlarms.push(`false alarm ${title}: ${reasons}`);
        for (const example of findings.examples) {
          const isLacked = (entry) => entry === join(verdict.folder, verdict.target);
          const wrong = await faultOfExample(example, [...findings.classpath, ...ofLanguage], isLacked, folder);
          if (wrong) wrongExamples.push(`${title}: ${wrong}`);
        }
        const fault = faultOfWho(verdict, findings);
        if (fault) wrongConsumers.push(`${title}: ${fault}`);
      }
    }
    const refused = verdicts.filter(({ errors }) => Object.keys(errors).length > 0);
    console.log(`${language}: ${verdicts.length} libraries, ${refused.length} with a client that needs the dependency`);
    expect([...missed, ...falseAlarms, ...wrongConsumers, ...wrongExamples]).toEqual([]);
    if (!process.env.CASES) expect([refused.length > 0, refused.length < verdicts.length]).toEqual([true, true]);
  },
  process.env.CASES ? 0 : 600_000,
);
