// Reads src/clients.txt.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const USES = { dep2: [], dep: ['dep2'], lib: ['dep', 'dep2'], client: ['lib'] };

/** The start of a case's name says which Scala compiles it. */
export const SCALA_OF_CASES = { scala2: '2.13.18', scala3: '3.3.7' };

export const CASES = readFileSync(new URL('src/clients.txt', import.meta.url), 'utf8')
  .split(/^== /m)
  .slice(1)
  .map((text) => {
    const [, name, verdict, target, under] = /^(\w+): the client (needs|spares) (\w+)(?: under (.*))?/.exec(text);
    const files = [...text.matchAll(/^(\w+) (\w+\.\w+): (.*)/gm)].map(([, part, file, source]) => ({
      part,
      file,
      source,
    }));
    return {
      name,
      verdict,
      target,
      under: under?.split(', '),
      files,
      only: /^only (.*)/m.exec(text)?.[1],
      options: /^options (.*)/m.exec(text)?.[1].split(' ') ?? [],
    };
  });

/** Writes the sources of one part of these cases below `folder`, and returns their paths. */
export function writeSources(folder, part, cases = CASES) {
  return cases.flatMap(({ name, files }) =>
    files
      .filter((file) => file.part === part)
      .map(({ file, source }) => {
        const used = USES[part].filter((other) => files.some((candidate) => candidate.part === other));
        const imports = used.map((other) => `import ${name}.${other}.${file.endsWith('.scala') ? '_' : '*'};`);
        const path = join(folder, name, part, file);
        mkdirSync(join(path, '..'), { recursive: true });
        writeFileSync(
          path,
          [`package ${name}.${part};`, ...imports, ...source.replaceAll('@@', `${name}.dep`).split(' ;; ')].join('\n'),
        );
        return path;
      }),
  );
}
