// The examples of the manual. In expected output, `...` stands for any text.

/** Each command of a `console` block, with the pattern of its output. */
export function commandsIn(block) {
  return block
    .split(/^\$ /m)
    .slice(1)
    .map((example) => {
      const [command, ...output] = example.split('\n');
      const parts = output.join('\n').split('...');
      return { command, output: new RegExp(`^${parts.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('[^]*')}$`) };
    });
}
