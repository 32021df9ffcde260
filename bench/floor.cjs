// The floor for any reader in Node: start, and inflate every class of a jar on one thread.
const { readFileSync } = require('node:fs');
const { inflateRawSync } = require('node:zlib');

const jar = readFileSync(process.argv[2]);
let total = 0;
for (let entry = jar.readUInt32LE(jar.lastIndexOf('PK\x05\x06') + 16); jar.readUInt32LE(entry) === 0x02014b50; ) {
  const nameEnd = entry + 46 + jar.readUInt16LE(entry + 28);
  if (jar.toString('latin1', nameEnd - 6, nameEnd) === '.class' && jar.readUInt16LE(entry + 10) === 8) {
    const local = jar.readUInt32LE(entry + 42);
    const start = local + 30 + jar.readUInt16LE(local + 26) + jar.readUInt16LE(local + 28);
    total += inflateRawSync(jar.subarray(start, start + jar.readUInt32LE(entry + 20))).length;
  }
  entry = nameEnd + jar.readUInt16LE(entry + 30) + jar.readUInt16LE(entry + 32);
}
console.log(total);
