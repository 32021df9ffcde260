// Writes zip archives (PKWARE's APPNOTE), with the freedom to lie in them.
import { deflateRawSync, gzipSync } from 'node:zlib';
import { classFile } from './class-builder.mjs';

/** Little-endian numbers, each given as its size and value. */
function numbers(...fields) {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, size);
    }),
  );
}

function crc32(data) {
  const gzip = gzipSync(data, { level: 0 });
  return gzip.readUInt32LE(gzip.length - 8);
}

/** An entry is `{ name, data }`. It may override `raw`, `method`, `flags`, `crc`, `size` and `indexName`. */
export function zip(entries, { stored = false, zip64 = false, comment = '', count = entries.length } = {}) {
  const [content, index] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const data = Buffer.from(entry.data ?? '');
    const { method = stored ? 0 : 8, flags = 0x800, crc = crc32(data), size = data.length } = entry;
    const raw = entry.raw ?? (method === 0 ? data : deflateRawSync(data));
    const [name, indexName] = [Buffer.from(entry.name), Buffer.from(entry.indexName ?? entry.name)];
    const small = (value) => [4, zip64 ? 0xffffffff : value];
    const extra = zip64 ? numbers([2, 1], [2, 24], [8, size], [8, raw.length], [8, offset]) : Buffer.alloc(0);
    const shared = [[2, 20], [2, flags], [2, method], [4, 0x210000], [4, crc], small(raw.length), small(size)];
    const local = Buffer.concat([
      numbers([4, 0x04034b50], ...shared, [2, name.length], [2, extra.length]),
      name,
      extra,
      raw,
    ]);
    index.push(
      numbers(
        [4, 0x02014b50],
        [2, 20],
        ...shared,
        [2, indexName.length],
        [2, extra.length],
        [2, 0],
        [8, 0],
        small(offset),
      ),
      indexName,
      extra,
    );
    content.push(local);
    offset += local.length;
  }
  const directory = Buffer.concat(index);
  const end64 = numbers(
    [4, 0x06064b50],
    [8, 44],
    [2, 45],
    [2, 45],
    [8, 0],
    [8, count],
    [8, count],
    [8, directory.length],
    [8, offset],
  );
  const locator = numbers([4, 0x07064b50], [4, 0], [8, offset + directory.length], [4, 1]);
  // Some writers add the zip64 records although the ordinary one holds the true values too.
  const shortCount = zip64 === true ? 0xffff : count & 0xffff;
  const end = numbers(
    [4, 0x06054b50],
    [4, 0],
    [2, shortCount],
    [2, shortCount],
    [4, directory.length],
    [4, offset],
    [2, comment.length],
  );
  return Buffer.concat([
    ...content,
    directory,
    ...(zip64 ? [end64, locator] : []),
    end,
    Buffer.from(comment, 'latin1'),
  ]);
}

export const MULTI_RELEASE = {
  name: 'META-INF/MANIFEST.MF',
  data: 'Manifest-Version: 1.0\r\nMulti-Release: true\r\n\r\n',
};

export function entryOf(spec, folder = '') {
  return { name: `${folder}${spec.name ?? 'lib/A'}.class`, data: classFile(spec) };
}

/** A jar of classes, each given as for `classFile`. */
export function jar(...specs) {
  return zip(specs.flat().map((spec) => (spec.data === undefined ? entryOf(spec) : spec)));
}
