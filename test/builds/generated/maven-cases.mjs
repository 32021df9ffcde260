// The libraries that Maven builds.
import { dependencyXml } from '../../../scripts/lib/maven.mjs';
import { cross } from './crossing.mjs';
import { managed, needs, release } from './third-party.mjs';

const on = (name, more) => dependencyXml(`third:${name}`, more);
const scope = (name) => `<scope>${name}</scope>`;
const sibling = (name, more) => dependencyXml(`cases:${name}:1.0`, more);
const NEW = on('dep:2.0');
const NO_VERSION = NEW.replace(/<version>.*<\/version>/, '');
const BOM = on('bom:1.0', `<type>pom</type>${scope('import')}`);
const PROVIDED = on('dep:2.0', scope('provided'));
const inProfile = (activation) =>
  `<profiles><profile><id>here</id><activation>${activation}</activation>${needs(NEW)}</profile></profiles>`;
const property = (name) => `<property><name>${name}</name></property>`;

/** The library's own build has these, and no consumer's has. */
export const ONLY_HERE = { flags: ['-DonlyHere'], env: { ONLY_HERE: 'true' } };

/** `lib:1.0` needs `addon`, which needs `lib:0.1`, which needs the dependency. */
function olderSelf(name) {
  return {
    ...release(`third:addon${name}:1.0`, needs(dependencyXml(`cases:${name}:0.1`))),
    ...release(`cases:${name}:0.1`, needs(NEW)),
  };
}

// biome-ignore format: a table
const DECLARATIONS = {
  compile: { needs: NEW },
  provided: { needs: PROVIDED },
  optional: { needs: on('dep:2.0', '<optional>true</optional>') },
  system: { needs: on('dep:2.0', `${scope('system')}<systemPath>\${maven.multiModuleProjectDirectory}/new.jar</systemPath>`) },
  'a range': { needs: on('dep:[2.0,3.0)') },
  'a managed version': { needs: NO_VERSION, manages: NEW },
  'a version from a BOM': { needs: NO_VERSION, manages: BOM },
  transitive: { needs: on('vianew:1.0') },
  'transitive and old': { needs: on('viaold:1.0'), lacks: 'version' },
  'old nearby and new far below': { needs: on('viaold:1.0') + on('far:1.0'), lacks: 'version' },
  'transitive at run time': { needs: on('atruntime:1.0'), lacks: 'dependency' },
  excluded: { needs: on('vianew:1.0', '<exclusions><exclusion><groupId>third</groupId><artifactId>dep</artifactId></exclusion></exclusions>'), lacks: 'dependency' },
  'below an older release of itself': { needs: on('addonNAME:1.0'), lacks: 'dependency', releases: olderSelf },
  'a default profile': { more: inProfile('<activeByDefault>true</activeByDefault>') },
  'a profile by a file': { more: inProfile('<file><exists>src/main/java</exists></file>') },
  'a profile by the command line': { more: inProfile(property('onlyHere')) },
  'a profile by the environment': { more: inProfile(property('env.ONLY_HERE')) },
  'a profile by an absent property': { more: inProfile(property('!absent')) },
  'a profile by the JDK': { more: inProfile('<jdk>[8,)</jdk>') },
  'a sibling': { needs: sibling('deployed') },
  'a skipped sibling': { needs: sibling('skipped') },
  'a skipped sibling at run time': { needs: NEW + sibling('skipped', scope('runtime')) },
  'a jar without a pom': { needs: NEW + on('pomless:1.0'), isOnlyForMaven: true },
  'a skipped sibling for tests': { needs: NEW + sibling('skipped', scope('test')) },
};

function bound(coordinates, phase, goal, configuration) {
  const execution = `<execution><phase>${phase}</phase><goals><goal>${goal}</goal></goals></execution>`;
  const body = `<executions>${execution}</executions><configuration>${configuration}</configuration>`;
  return dependencyXml(coordinates, body).replaceAll('dependency>', 'plugin>');
}

const flatten = (configuration) =>
  bound('org.codehaus.mojo:flatten-maven-plugin:1.6.0', 'process-resources', 'flatten', configuration);
const shade = (configuration) =>
  bound('org.apache.maven.plugins:maven-shade-plugin:3.6.0', 'package', 'shade', configuration);
// biome-ignore lint/suspicious/noTemplateCurlyInString: this placeholder is Maven's
const REVISION = '${revision}';

// biome-ignore format: a table
const PUBLICATIONS = {
  'the pom as it is': {},
  flattened: { plugin: flatten('') },
  'a revision': { parent: `revisioned:${REVISION}` },
  'a flattened revision': { parent: `revisioned:${REVISION}`, plugin: flatten('<flattenMode>resolveCiFriendliesOnly</flattenMode>') },
  'a skipped parent': { parent: 'hidden:1.0' },
  shaded: { plugin: shade('') },
  'shaded in part': { plugin: shade('<artifactSet><includes><include>third:via*</include></includes></artifactSet>') },
};

// biome-ignore format: a table
const RESOLUTIONS = {
  'no rule': {},
  management: { gives: ['version'], manages: NEW },
  'an imported BOM': { gives: ['version'], manages: BOM },
  'provided brings it': { gives: ['version', 'dependency'], needs: PROVIDED },
};

const BOOT = bound(
  'org.springframework.boot:spring-boot-maven-plugin:3.5.7',
  'package',
  'repackage',
  '<skip>true</skip>',
);
const OTHER_PLUGINS = { 'no other plugin': '', "Spring Boot's, skipped": BOOT };

const SKIP = '<properties><maven.deploy.skip>true</maven.deploy.skip></properties>';
const SKIP_ITSELF = `<build><plugins><plugin><artifactId>maven-deploy-plugin</artifactId><inherited>false</inherited>
  <configuration><skip>true</skip></configuration></plugin></plugins></build>`;
const POM = '<packaging>pom</packaging>';

/** The modules that cases depend on, or have as their parent. */
export const SIBLINGS = [
  { name: 'deployed', body: needs(NEW) },
  { name: 'skipped', body: SKIP + needs(NEW) },
  { name: 'revisioned', body: `<version>${REVISION}</version>${POM}<properties><revision>1.0</revision></properties>` },
  { name: 'hidden', body: POM + SKIP_ITSELF },
];

function bodyOf({ declaration, publication, resolution, plugin }) {
  const both = (key) => [...new Set([declaration[key] ?? '', resolution[key] ?? ''])];
  const build = `<build><plugins>${publication.plugin ?? ''}${plugin}</plugins></build>`;
  return managed(...both('manages')) + needs(...both('needs')) + (declaration.more ?? '') + build;
}

/** A pom must not declare one dependency twice. */
function declaresTwice({ declaration, resolution }) {
  return (
    resolution.needs !== undefined &&
    (declaration.needs ?? declaration.more).includes('<dependency><groupId>third</groupId><artifactId>dep<')
  );
}

export const MAVEN_CASES = cross(DECLARATIONS, PUBLICATIONS, RESOLUTIONS, OTHER_PLUGINS)
  .filter((one) => !declaresTwice(one))
  .map((one) => ({
    title: one.title,
    parts: one.parts,
    body: bodyOf(one),
    parent: one.publication.parent,
    isOnlyForMaven: one.declaration.isOnlyForMaven,
    releases: one.declaration.releases,
  }));
