import { delimiter } from 'node:path';
import { startServer } from '../helpers/server.mjs';
import { installGradle } from './gradle-8/install.mjs';

const OPENED =
  `java.base/java.util java.base/java.lang java.base/java.lang.invoke java.base/java.nio.charset java.base/java.net
  java.base/java.util.concurrent java.base/java.util.concurrent.atomic java.prefs/java.util.prefs java.xml/javax.xml.namespace
  jdk.compiler/com.sun.tools.javac.api jdk.compiler/com.sun.tools.javac.util`.split(/\s+/);

/** Starts Gradle 8 with this user home. Its `run` takes a folder and arguments. */
export function startGradle8(home, env) {
  const flags = ['-Xmx2g', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', `-Dgradle.user.home=${home}`];
  const opens = OPENED.map((name) => `--add-opens=${name}=ALL-UNNAMED`);
  return startServer('java', [...flags, ...opens, '-cp', installGradle().join(delimiter), 'Builds'], env);
}
