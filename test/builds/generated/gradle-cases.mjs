// The libraries that Gradle builds.
import { cross } from './crossing.mjs';

const of = (name) => `'third:${name}'`;
const [OLD, NEW, BOM] = [of('dep:1.0'), of('dep:2.0'), `platform(${of('bom:1.0')})`];

// biome-ignore format: a table
const DECLARATIONS = {
  api: { needs: `api ${NEW}` },
  implementation: { needs: `implementation ${NEW}` },
  compileOnly: { needs: `compileOnly ${NEW}` },
  compileOnlyApi: { needs: `compileOnlyApi ${NEW}` },
  'an old version': { needs: `api ${OLD}`, lacks: 'version' },
  transitive: { needs: `api ${of('vianew:1.0')}` },
  'transitive, with implementation': { needs: `implementation ${of('vianew:1.0')}` },
  'transitive and old, with implementation': { needs: `implementation ${of('viaold:1.0')}`, lacks: 'version' },
  'transitive and old': { needs: `api ${of('viaold:1.0')}`, lacks: 'version' },
  'old nearby and new far below': { needs: `api ${of('viaold:1.0')}; api ${of('far:1.0')}` },
  'transitive at run time': { needs: `api ${of('atruntime:1.0')}`, lacks: 'dependency' },
  'not declared': { needs: `api ${of('bare:1.0')}`, lacks: 'dependency' },
  excluded: { needs: `api(${of('vianew:1.0')}) { exclude module: 'dep' }; compileOnly ${NEW}` },
  'an api platform': { needs: `api ${of('dep')}; api ${BOM}` },
  'an implementation platform': { needs: `api ${of('dep')}; implementation ${BOM}` },
  'a platform, both with implementation': { needs: `implementation ${of('dep')}; implementation ${BOM}` },
  'a compileOnly platform': { needs: `api ${of('dep')}; compileOnly ${BOM}; runtimeOnly ${NEW}` },
  'a constraint': { needs: `api ${OLD}; constraints { api ${NEW} }` },
  'a version with a plus': { needs: `api ${of('dep:2.+')}` },
  'a range': { needs: `api ${of('dep:[2.0,3.0)')}` },
  'the latest release': { needs: `api ${of('dep:latest.release')}` },
  'an empty root': { needs: `api ${of('root:1.0')}` },
  'a plain file': { needs: "api files('../new.jar')" },
  'a sibling': { needs: "api project(':published')" },
  'an unpublished sibling': { needs: "api project(':unpublished')" },
  'an unpublished sibling at run time': { needs: `api ${NEW}; implementation project(':unpublished')` },
  'a sibling whose publishing is disabled': { needs: "api project(':disabled')" },
  'a sibling at run time only': { needs: `api ${NEW}; runtimeOnly project(':published')` },
  'a sibling that a condition holds back': { needs: "api project(':held')" },
  'a pom with a system path': { needs: `api ${of('system:1.0')}` },
  "a sibling's test fixtures": { needs: "api testFixtures(project(':fixtures'))" },
};

const COMPONENT = 'from components.java';
const editing = (action) =>
  `${COMPONENT}; pom.withXml { asNode().dependencies.dependency.findAll { it.artifactId.text() == 'dep' }.each { ${action} } }`;
export const SHADOW = "id 'com.gradleup.shadow' version '9.2.2' apply false";
export const BOOT = "id 'org.springframework.boot' version '3.5.7' apply false";
// Shadow 9.2.2 looks for this property in the parent, which an isolated project must not do.
export const WITH_SHADOW =
  "ext.'com.gradleup.shadow.enableDevelocityIntegration' = 'false'; apply plugin: 'com.gradleup.shadow'";
export const SHADED = `${WITH_SHADOW}; shadowJar.archiveClassifier = ''; jar.archiveClassifier = 'thin'`;

// biome-ignore format: a table
const PUBLICATIONS = {
  'the component': { from: COMPONENT },
  'version mapping': { from: `${COMPONENT}; versionMapping { allVariants { fromResolutionResult() } }` },
  'no module metadata': { from: COMPONENT, script: 'tasks.withType(GenerateModuleMetadata).configureEach { enabled = false }' },
  'a bare artifact': { from: 'artifact jar' },
  'withXml raises the version': { from: editing("it.version*.setValue('2.0')") },
  'withXml sets the scope runtime': { from: editing("it.scope*.setValue('runtime')") },
  'doLast sets the scope runtime': { from: COMPONENT, script: "tasks.withType(GenerateMavenPom).configureEach { doLast { it.destination.text = it.destination.text.replace('>compile<', '>runtime<') } }" },
  'a second, bare publication': { from: COMPONENT, second: 'artifact jar' },
  "Shadow's component": { from: 'from components.shadow', script: SHADED },
};

const ADD_TO_EACH = `['bare', 'atruntime'].each { withModule("third:$it") { allVariants { withDependencies { add 'third:dep:2.0' } } } }`;

// biome-ignore format: a table
const RESOLUTIONS = {
  'no rule': {},
  force: { gives: ['version'], script: `configurations.configureEach { resolutionStrategy.force ${NEW} }` },
  substitution: { gives: ['version'], script: `configurations.configureEach { resolutionStrategy.dependencySubstitution { substitute module(${OLD}) using module(${NEW}) } }` },
  'implementation brings it': { gives: ['version', 'dependency'], script: `dependencies { implementation ${of('vianew:1.0')} }` },
  'compileOnly brings it': { gives: ['version', 'dependency'], script: `dependencies { compileOnly ${of('vianew:1.0')} }` },
  'a metadata rule': { gives: ['dependency'], script: `dependencies.components { ${ADD_TO_EACH} }` },
};

const OTHER_PLUGINS = {
  'no other plugin': '',
  application: "apply plugin: 'application'; application.mainClass = 'lib.Api'",
  // Spring Boot's plugin does not work in an isolated project.
  'Spring Boot': `if (!providers.gradleProperty('isolated').present) {
    apply plugin: 'org.springframework.boot'; bootJar.enabled = false; jar.archiveClassifier = '' }`,
  'test fixtures': "apply plugin: 'java-test-fixtures'",
};

/** The flags of each build in a row. The verdict of the last one counts. */
// biome-ignore format: a table
export const STARTS = {
  'on demand': [['--no-configuration-cache', '--configure-on-demand']],
  'twice with the configuration cache, after clean': [['clean'], ['clean']],
  isolated: [['-Dorg.gradle.unsafe.isolated-projects=true', '-Pisolated']],
};

/** The projects that cases depend on. */
export const SIBLINGS = [
  { name: 'published', needs: `api ${NEW}` },
  { name: 'unpublished', needs: `api ${NEW}`, from: null },
  {
    name: 'disabled',
    needs: `api ${NEW}`,
    script: 'tasks.withType(AbstractPublishToMaven).configureEach { enabled = false }',
  },
  {
    name: 'held',
    needs: `api ${NEW}`,
    script: 'tasks.withType(AbstractPublishToMaven).configureEach { onlyIf { false } }',
  },
  { name: 'fixtures', needs: `testFixturesApi ${NEW}`, script: "apply plugin: 'java-test-fixtures'" },
];

/** Test fixtures do not get such a platform, and Gradle itself then cannot store its configuration cache. */
function cannotBeCached({ declaration: { needs }, plugin }) {
  return plugin.includes('fixtures') && /api 'third:dep';.*(?:implementation|compileOnly) platform/.test(needs);
}

export const GRADLE_CASES = cross(DECLARATIONS, PUBLICATIONS, RESOLUTIONS, OTHER_PLUGINS)
  .filter((one) => !cannotBeCached(one))
  .map(({ declaration, publication, resolution, plugin, ...one }) => ({
    ...one,
    needs: declaration.needs,
    from: publication.from,
    second: publication.second,
    script: [plugin, publication.script, resolution.script].filter(Boolean).join('\n'),
  }));

/** No declaration mends a library whose metadata does not follow from its declarations. */
export const MENDABLE_CASES = GRADLE_CASES.filter(
  ({ parts: [, publication, , plugin] }) => !/bare|withXml|doLast/.test(publication) && plugin === 'no other plugin',
);
