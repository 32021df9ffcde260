// Writes class files (JVMS chapter 4) that no compiler would: damaged, huge or oddly named ones.

export const u1 = (value) => Buffer.from([value]);
export const u2 = (value) => Buffer.from([value >> 8, value]);
export const u4 = (value) => Buffer.from([value >>> 24, value >> 16, value >> 8, value]);
export const join = (...parts) => Buffer.concat(parts.flat(2));
export const table = (items) => join(u2(items.length), items);

export function modifiedUtf8(text) {
  const bytes = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  return Buffer.from(bytes);
}

class Pool {
  entries = [];
  indexes = new Map();

  add(key, make) {
    if (!this.indexes.has(key)) {
      const entry = make();
      this.indexes.set(key, this.entries.push(entry));
    }
    return u2(this.indexes.get(key));
  }

  /** Takes a string, or bytes that need not be valid. */
  utf8(text) {
    return this.add(`utf8 ${text}`, () => {
      const bytes = typeof text === 'string' ? modifiedUtf8(text) : text;
      return join(u1(1), u2(bytes.length), bytes);
    });
  }

  int = (value) => this.add(`int ${value}`, () => join(u1(3), u4(value)));
  class = (name) => this.add(`class ${name}`, () => join(u1(7), this.utf8(name)));
  module = (name) => this.add(`module ${name}`, () => join(u1(19), this.utf8(name)));
  package = (name) => this.add(`package ${name}`, () => join(u1(20), this.utf8(name)));
  attribute = (name, content, length = content.length) => join(this.utf8(name), u4(length), content);

  value(value) {
    if (Array.isArray(value)) return join(Buffer.from('['), table(value.map((item) => this.value(item))));
    if (value.enum) return join(Buffer.from('e'), this.utf8(`L${value.enum[0]};`), this.utf8(value.enum[1]));
    return typeof value === 'number'
      ? join(Buffer.from('I'), this.int(value))
      : join(Buffer.from('s'), this.utf8(value));
  }

  /** Takes a class name, or `{ type, ...elements }`. */
  annotation(annotation) {
    const { type, ...elements } = typeof annotation === 'string' ? { type: annotation } : annotation;
    return join(
      this.utf8(`L${type};`),
      table(Object.entries(elements).map(([name, value]) => join(this.utf8(name), this.value(value)))),
    );
  }

  attributes({ signature, annotations, outer, name, innerFlags = 9, sourceFile, attributes }) {
    const nesting = () => table([join(this.class(name), this.class(outer), this.utf8('Inner'), u2(innerFlags))]);
    const all = [
      signature && this.attribute('Signature', this.utf8(signature)),
      sourceFile && this.attribute('SourceFile', this.utf8(sourceFile)),
      outer && this.attribute('InnerClasses', nesting()),
      annotations &&
        this.attribute('RuntimeVisibleAnnotations', table(annotations.map((item) => this.annotation(item)))),
      ...(attributes?.(this) ?? []),
    ];
    return table(all.filter(Boolean));
  }
}

/** `attributes`, on the class or a member, is a function from the pool to further attributes. */
export function classFile(spec) {
  const {
    name = 'lib/A',
    flags = 1,
    superclass = 'java/lang/Object',
    interfaces = [],
    fields = [],
    methods = [],
    version = 61,
  } = spec;
  const pool = new Pool();
  const member = (item) =>
    join(u2(item.flags ?? 1), pool.utf8(item.name ?? 'member'), pool.utf8(item.descriptor), pool.attributes(item));
  const body = join(
    u2(flags),
    spec.thisIndex === undefined ? pool.class(name) : u2(spec.thisIndex),
    superclass ? pool.class(superclass) : u2(0),
    table(interfaces.map(pool.class)),
    table(fields.map(member)),
    table(methods.map(member)),
    pool.attributes({ ...spec, name }),
  );
  return join(u4(0xcafebabe), u2(0), u2(version), u2(pool.entries.length + 1), pool.entries, body);
}

/** A public class with a public field of each type. */
export function exposing(name, ...types) {
  return { name, fields: types.map((type, index) => ({ name: `field${index}`, descriptor: `L${type};` })) };
}

const requiresFlags = (item) => (item.includes('transitive ') ? 0x20 : 0) | (item.includes('static ') ? 0x40 : 0);

/** Each of `requires` is a module's name, with `static ` or `transitive ` in front or not. */
export function moduleInfo(name, exports, packages, requires = []) {
  const required = (pool) =>
    table(requires.map((item) => join(pool.module(item.split(' ').at(-1)), u2(requiresFlags(item)), u2(0))));
  const exported = (pool) => table(exports.map((item) => join(pool.package(item), u2(0), u2(0))));
  return {
    name: 'module-info',
    flags: 0x8000,
    superclass: '',
    attributes: (pool) => [
      pool.attribute(
        'Module',
        join(pool.module(name), u2(0), u2(0), required(pool), exported(pool), u2(0), u2(0), u2(0)),
      ),
      packages && pool.attribute('ModulePackages', table(packages.map(pool.package))),
    ],
  };
}
