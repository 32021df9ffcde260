// Which overloads javac tries. The tests with real compilers hold the same rules to javac.
import { expect, test } from 'vitest';
import { project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const STRING = 'Ljava/lang/String;';
const method = (name, parameters, flags = 1) => ({ name, descriptor: `(${parameters})V`, flags });
const hidden = (name, parameters) => method(name, parameters, 2);
const beside = (given, tried) => ({ methods: [method('f', given + STRING), hidden('f', `${tried}Lx/E;`)] });

// biome-ignore format: a table
test.each([
  ['a method of the JDK', { superclass: 'java/util/concurrent/AbstractExecutorService', methods: [hidden('execute', 'Lx/E;')] }, ['overload']],
  ['a method of Swing', { superclass: 'javax/swing/JPanel', methods: [hidden('setFont', 'Lx/E;')] }, ['overload']],
  ['a method of the JDK with another arity', { interfaces: ['java/util/concurrent/Executor'], methods: [hidden('execute', 'ILx/E;I')] }, []],
  ['notify, to which nobody refers', { methods: [hidden('notify', 'Lx/E;')] }, []],
  ['a protected method of the JDK in a final class', { flags: 0x11, superclass: 'java/lang/ClassLoader', methods: [hidden('findLibrary', 'Lx/E;')] }, []],
  ['String and File', beside(STRING, 'Ljava/io/File;'), ['null-overload']],
  ['String and Runnable', beside(STRING, 'Ljava/lang/Runnable;'), ['null-overload']],
  ['two arrays', beside('[I', '[J'), ['null-overload']],
  ['String and CharSequence', beside(STRING, 'Ljava/lang/CharSequence;'), ['overload']],
  ['Object and File', beside('Ljava/lang/Object;', 'Ljava/io/File;'), ['overload']],
  ['two interfaces', beside('Ljava/util/List;', 'Ljava/io/Serializable;'), ['overload']],
  ['int and File', beside('I', 'Ljava/io/File;'), []],
])('%s', (_, library, reasons) => {
  const { json } = project({ 'a.jar': jar(library), 'x.jar': jar({ name: 'x/E' }) });
  const { ok, lacking } = json('a.jar', '--no-baseline', '--classpath', 'x.jar', '--api-classpath', '').modules[0];
  const found = lacking.flatMap(({ needs }) => needs.map(({ reason }) => reason));
  expect([ok, found]).toEqual([!reasons.includes('overload'), reasons]);
});
