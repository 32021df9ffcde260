import { build } from 'esbuild';

/** The exports of these files below `src/`, for a script that cannot import TypeScript. */
export async function importSource(...files) {
  const contents = files.map((file) => `export * from './src/${file}.ts';`).join('');
  const banner = { js: "import { createRequire } from 'node:module'; const require = createRequire('/');" };
  const options = { bundle: true, format: 'esm', platform: 'node', banner, write: false };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: '.' } });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
