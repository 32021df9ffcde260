// Writes `kotlin.Metadata` by the field numbers of Kotlin's metadata.proto.
import { PbfWriter } from 'pbf';

/** Fields are `[number, value]`; a value is a number, or the bytes of a message. */
export function message(...fields) {
  const writer = new PbfWriter();
  for (const [field, value] of fields) {
    if (typeof value === 'number') writer.writeVarintField(field, value);
    else writer.writeBytesField(field, value);
  }
  return Buffer.from(writer.finish());
}

export const classType = (name, ...typeArguments) =>
  message(...typeArguments.map((type) => [2, message([2, type])]), [6, name]);

/** The annotation for a message and its strings. The string table in front of the message is empty. */
export function metadata(k, bytes, d2, more = {}) {
  const d1 = `\0\0${bytes.toString('latin1')}`.match(/[\s\S]{1,30000}/g);
  return { type: 'kotlin/Metadata', mv: [2, 0, 0], k, d1, d2, ...more };
}

/** A file with public functions, each `{ name, descriptor, result, argument?, flags? }`, and the JVM `methods` given. */
export function kotlinFile(functions, methods) {
  const d2 = [];
  const id = (text) => d2.push(text) - 1;
  const declared = functions.map(({ name, descriptor, result, argument, flags = 6 }) => {
    const type = classType(id(result), ...(argument ? [classType(id(argument))] : []));
    return [3, message([2, id(name)], [3, type], [9, flags], [100, message([2, id(descriptor)])])];
  });
  return { name: 'lib/AKt', methods, annotations: [metadata(2, message(...declared), d2)] };
}
