import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explain, list } from '../../dist/index.js';
import { hiddenChain } from '../helpers/hostile.mjs';
import { project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const method = fc.record({ name: fc.constantFrom('a', 'b', 'c', 'd'), result: fc.nat(200), isProtected: fc.boolean() });
const methods = fc.uniqueArray(method, { selector: ({ name }) => name, maxLength: 1 });
const compiled = (all) =>
  all.map(({ name, result, isProtected }) => ({ name, descriptor: `()Lx/R${result};`, flags: isProtected ? 4 : 1 }));

test('below a long hidden chain, each class has the nearest method of each name', async () => {
  const { path, write } = project();
  const heir = fc.record({ at: fc.nat(39), isOpen: fc.boolean(), own: methods });
  const property = fc.asyncProperty(
    fc.array(methods, { minLength: 40, maxLength: 40 }),
    fc.array(heir, { minLength: 1, maxLength: 6 }),
    async (links, heirs) => {
      const chain = links.map((own, index) => ({
        name: `lib/H${index}`,
        flags: 0,
        superclass: index < 39 ? `lib/H${index + 1}` : 'x/Root',
        methods: compiled(own),
      }));
      const constructors = (isOpen) => (isOpen ? [{ name: '<init>', descriptor: '()V' }] : []);
      write(
        'a.jar',
        jar(
          chain,
          heirs.map(({ at, isOpen, own }, index) => ({
            name: `lib/A${index}`,
            superclass: `lib/H${at}`,
            methods: [...compiled(own), ...constructors(isOpen)],
          })),
        ),
      );
      const expected = heirs.flatMap(({ at, isOpen, own }, index) => {
        const nearest = new Map(
          [own, ...links.slice(at)]
            .flat()
            .reverse()
            .map((found) => [found.name, found]),
        );
        const results = [...nearest.values()]
          .filter(({ isProtected }) => isOpen || !isProtected)
          .map(({ result }) => `x/R${result}`);
        return [...new Set(['x/Root', ...results])].map((name) => `${name} lib/A${index}`);
      });
      const options = { inputs: [path('a.jar')], collectUsages: true };
      for (const { classes } of [await list(options), await explain('x', options)]) {
        expect(classes.flatMap(({ name, users }) => users.map((user) => `${name} ${user}`)).sort()).toEqual(
          expected.sort(),
        );
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a failing check names the members behind such a chain', () => {
  expect(project({ 'a.jar': hiddenChain(40, 2), 'api/a.foreign': '' }).run('a.jar').stdout).toContain(
    '+ x/C1\n    type of lib.H1.field0, inherited by lib.Api through lib.H0\n',
  );
});
