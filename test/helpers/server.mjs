import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';

/** Starts a program that answers each line of tab-separated words with output and a line `EXIT code`. */
export function startServer(command, args, env = process.env, cwd = tmpdir()) {
  const child = spawn(command, args, { env, cwd, stdio: ['pipe', 'pipe', 'ignore'] });
  const ended = once(child, 'exit');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async run(...words) {
      child.stdin.write(`${words.flat().join('\t')}\n`);
      let output = '';
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        if (/^EXIT \d$/.test(line.value)) return { status: Number(line.value.at(-1)), output };
        output += `${line.value}\n`;
      }
      throw new Error(`${command} has ended:\n${output}`);
    },
    stop() {
      child.stdin.end();
      return ended;
    },
  };
}
