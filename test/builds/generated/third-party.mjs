// A small Maven repository for the generated libraries to depend on. Each of them exposes dep.New.
import { dependencyXml } from '../../../scripts/lib/maven.mjs';
import { jar } from '../../helpers/zip-builder.mjs';

export const needs = (...items) => `<dependencies>${items.join('')}</dependencies>`;
export const managed = (...items) => `<dependencyManagement>${needs(...items)}</dependencyManagement>`;

/** The files of one release. `body` goes into its pom, and `archives` are its other files by their extension. */
export function release(coordinates, body, archives = { jar: jar({ name: `${coordinates.split(':')[1]}/Any` }) }) {
  const [group, name, version] = coordinates.split(':');
  const stem = `${group.replaceAll('.', '/')}/${name}/${version}/${name}-${version}`;
  const id = `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
  return {
    [`${stem}.pom`]: `<project><modelVersion>4.0.0</modelVersion>${id}${body}</project>`,
    ...Object.fromEntries(Object.entries(archives).map(([extension, content]) => [`${stem}.${extension}`, content])),
  };
}

export const NEW_JAR = jar({ name: 'dep/Old' }, { name: 'dep/New' });

/** As the root of a multiplatform library: only its module metadata leads to the classes. */
function emptyRoot(group) {
  const variant = (usage) => ({
    name: usage,
    attributes: { 'org.gradle.usage': usage },
    dependencies: [{ group, module: 'dep', version: { requires: '2.0' } }],
  });
  const component = { group, module: 'root', version: '1.0' };
  const module = JSON.stringify({
    formatVersion: '1.1',
    component,
    variants: ['java-api', 'java-runtime'].map(variant),
  });
  return release(`${group}:root:1.0`, '<!-- do_not_remove: published-with-gradle-metadata -->', { jar: jar(), module });
}

// biome-ignore lint/suspicious/noTemplateCurlyInString: Maven fills it in
const TOOLS = '<scope>system</scope><optional>true</optional><systemPath>${java.home}/release</systemPath>';

export function thirdParty(group) {
  const on = (name, more) => needs(dependencyXml(`${group}:${name}`, more));
  const versions = '<versions><version>1.0</version><version>2.0</version></versions>';
  return {
    ...release(`${group}:dep:1.0`, '', { jar: jar({ name: 'dep/Old' }) }),
    ...release(`${group}:dep:2.0`, '', { jar: NEW_JAR }),
    [`${group.replaceAll('.', '/')}/dep/maven-metadata.xml`]: `<metadata><versioning><release>2.0</release>${versions}</versioning></metadata>`,
    ...release(`${group}:viaold:1.0`, on('dep:1.0')),
    ...release(`${group}:vianew:1.0`, on('dep:2.0')),
    ...release(`${group}:far:1.0`, on('vianew:1.0')),
    ...release(`${group}:atruntime:1.0`, on('dep:2.0', '<scope>runtime</scope>')),
    ...release(`${group}:bare:1.0`, ''),
    ...release(
      `${group}:system:1.0`,
      needs(dependencyXml(`${group}:dep:2.0`), dependencyXml('com.sun:tools:1', TOOLS)),
    ),
    ...release(`${group}:bom:1.0`, `<packaging>pom</packaging>${managed(dependencyXml(`${group}:dep:2.0`))}`, {}),
    [`${group}/pomless/1.0/pomless-1.0.jar`]: jar({ name: 'pomless/Any' }),
    ...emptyRoot(group),
  };
}
