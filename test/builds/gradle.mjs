import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { createInterface } from 'node:readline';
import { installGradle } from './gradle-8/install.mjs';

const OPENED = `java.base/java.util java.base/java.lang java.base/java.lang.invoke java.base/java.nio.charset java.base/java.net
  java.base/java.util.concurrent java.base/java.util.concurrent.atomic java.prefs/java.util.prefs java.xml/javax.xml.namespace
  jdk.compiler/com.sun.tools.javac.api jdk.compiler/com.sun.tools.javac.util`.split(/\s+/);

/** Starts Gradle 8 with this user home. It runs one build at a time, and stays warm between them. */
export function startGradle8(home, env) {
  const flags = ['-Xmx2g', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', `-Dgradle.user.home=${home}`];
  const opens = OPENED.map((name) => `--add-opens=${name}=ALL-UNNAMED`);
  const java = spawn('java', [...flags, ...opens, '-cp', installGradle().join(delimiter), 'Builds'], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const ended = once(java, 'exit');
  const lines = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
  return {
    async run(folder, ...args) {
      java.stdin.write(`${[folder, ...args].join('\t')}\n`);
      let output = '';
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        if (/^EXIT \d$/.test(line.value)) return { status: Number(line.value.at(-1)), output };
        output += `${line.value}\n`;
      }
      throw new Error(`Gradle has ended:\n${output}`);
    },
    stop() {
      java.stdin.end();
      return ended;
    },
  };
}
