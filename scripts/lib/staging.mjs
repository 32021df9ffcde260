// Copies the sources of the plugins to a folder, with all that their poms leave open filled in.
import { createHash } from 'node:crypto';
import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesBelow } from './downloads.mjs';
import { DEFAULT_GROUP, pluginIdOf, withGroup } from './group.mjs';
import { NODE_DIGESTS, NODE_VERSION, nodeArchive } from './node.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const VERSION = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version;

function element(name, text) {
  if (text === undefined) return '';
  return `<${name}>${text.replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</${name}>`;
}

/** What Maven Central asks of each pom. A module would inherit the URLs with its own name added, so each has them itself. */
function withOwner(pom, { url, scm, developer }) {
  const [, artifact] = /^ {2}<artifactId>(.*)<\/artifactId>/m.exec(pom);
  const [licenses] = /<licenses>.*<\/licenses>/s.exec(readFileSync(join(ROOT, 'integrations/plugins/pom.xml'), 'utf8'));
  const elements = [
    element('name', artifact),
    element('url', url),
    ...(pom.includes('<licenses>') ? [] : [licenses]),
    `<developers><developer>${element('name', developer.name)}${element('email', developer.email)}</developer></developers>`,
    `<scm>${element('url', scm)}${element('connection', `scm:git:${scm}`)}${element('developerConnection', `scm:git:${scm}`)}</scm>`,
  ];
  return pom.replace('</description>', () => ['</description>', ...elements].join('\n  '));
}

function filledIn(pom, { group, platforms }) {
  const artifacts = platforms.map(
    (platform) => `<artifact><file>${platform}.jar</file><classifier>${platform}</classifier></artifact>`,
  );
  return pom
    .replaceAll(`<groupId>${DEFAULT_GROUP}<`, `<groupId>${group}<`)
    .replaceAll(`<exclude>${DEFAULT_GROUP}:`, `<exclude>${group}:`)
    .replaceAll('PLUGIN-ID', pluginIdOf(group))
    .replaceAll('0-SNAPSHOT', VERSION)
    .replaceAll('0-NODE', NODE_VERSION)
    .replace('<!-- one for each platform -->', artifacts.join(''))
    .replace('<module>node</module>', (module) => (platforms.length > 0 ? module : ''));
}

function addCommand(work, group) {
  const resources = join(work, 'launcher/src/main/resources/foreigncheck/launcher');
  const script = withGroup(readFileSync(join(ROOT, 'dist/cli.cjs'), 'utf8'), group);
  const digest = createHash('sha256').update(script).digest('hex').slice(0, 32);
  mkdirSync(resources, { recursive: true });
  writeFileSync(join(resources, 'cli.cjs'), script);
  const properties = `group=${group}\nversion=${VERSION}\ndigest=${digest}\nnode=${NODE_VERSION}\n`;
  const ofNode = Object.entries(NODE_DIGESTS).map(([platform, sum]) => `node.${platform}=${sum}\n`);
  writeFileSync(join(resources, 'tool.properties'), properties + ofNode.join(''));
}

/** The plain id keeps working in a script that has the plugin on its classpath. */
function addPluginId(work, group) {
  const fileOf = (id) => join(work, `gradle/src/main/resources/META-INF/gradle-plugins/${id}.properties`);
  if (group !== DEFAULT_GROUP) copyFileSync(fileOf(DEFAULT_GROUP), fileOf(pluginIdOf(group)));
}

/** `owner` is given for a bundle. */
export function stage(work, { group, platforms, owner }) {
  cpSync(join(ROOT, 'integrations/plugins'), work, { recursive: true });
  for (const platform of platforms) cpSync(nodeArchive(platform), join(work, `node/${platform}.jar`));
  for (const file of filesBelow(work, /^pom\.xml$/)) {
    const pom = filledIn(readFileSync(file, 'utf8'), { group, platforms });
    writeFileSync(file, owner ? withOwner(pom, owner) : pom);
  }
  addCommand(work, group);
  addPluginId(work, group);
}
