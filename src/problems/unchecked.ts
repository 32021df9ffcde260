import { mavenGoal } from '../support/version.js';
import { pasted, phrase } from './phrase.js';
import { always, defineProblem } from './problem.js';

const notAllChecked = always(['not all of it could be checked.']);
const ofConsumers = always(['what its consumers get could not be checked.']);
const consumersUnchecked = always(['what consumers get is not checked']);
const OF_PLUGIN = ['plugin', 'consumers'] as const;

export const unchecked = defineProblem({
  name: 'unchecked',
  level: 'fail',
  meaning: 'Something that should have been checked was not',
  affects: [],
  judgedWith: [],
  subjectsJudgedWith: {
    consumers: OF_PLUGIN,
    repository: OF_PLUGIN,
    configurationCache: OF_PLUGIN,
    filteredRepository: OF_PLUGIN,
    subprojects: ['plugin'],
    classpathIssues: ['plugin'],
    policy: ['policy'],
  },
  accepted: 'by-name',
  // biome-ignore format: one sentence a line
  wording: {
    api: {
      verdict: always(['its settings leave no API to check.']),
      headline: always(['no class is checked']),
      fix: always(phrase`Correct ${'include'}, ${'exclude'} or the public markers, so that they leave the classes which consumers use.`),
    },
    metadata: {
      verdict: notAllChecked,
      headline: ({ name }) => phrase`what ${name} consumers see of some classes is not checked`,
      fix: always(['Keep the metadata when you shade or shrink the jar. If it is only too new, upgrade foreign-check.']),
    },
    marker: {
      verdict: notAllChecked,
      headline: ({ name }) => phrase`some declarations with the marker ${name} are not checked`,
      fix: always(phrase`Put the jar of that annotation on the ${'--classpath'}.`),
    },
    jar: {
      verdict: always(['it is older than the compiled classes.']),
      headline: always(['the latest code is not checked']),
      fix: always(['Build the jar again.']),
    },
    policy: {
      verdict: notAllChecked,
      headline: ({ name }) => phrase`the deny pattern ${name} is not checked for all classes that it matches`,
      fix: ({ name }) => phrase`Stop ignoring those classes. If they are relocated into the jar, give ${'--exclude'} ${name} with ${'--fail-on-hidden-types'}.`,
    },
    consumers: {
      verdict: ofConsumers,
      headline: consumersUnchecked,
      fix: always(phrase`Publish to a folder, and to judge that release, run: ${pasted(`${mavenGoal('published')} -Dartifact=GROUP:ARTIFACT:VERSION -Drepository=FOLDER`)}`),
    },
    repository: {
      verdict: ofConsumers,
      headline: consumersUnchecked,
      fix: always(['Run the check again, online, when the repository answers.']),
    },
    filteredRepository: {
      verdict: ofConsumers,
      headline: consumersUnchecked,
      fix: always(phrase`If that repository has ${'onlyForConfigurations'}, it serves none of the plugin's detached configurations. Limit it with ${'notForConfigurations'} or by group instead.`),
    },
    configurationCache: {
      verdict: ofConsumers,
      headline: consumersUnchecked,
      fix: always(phrase`Call ${'notCompatibleWithConfigurationCache'} on the task that generates the pom. The check then resolves while it runs.`),
    },
    subprojects: {
      verdict: notAllChecked,
      headline: always(['some isolated projects are not checked']),
      fix: always(['Apply the plugin in the settings script, and not in a build script.']),
    },
    classpathIssues: {
      verdict: ofConsumers,
      headline: consumersUnchecked,
      fix: always(phrase`Move ${'missingClasspathEntriesOutputFile'} from the config file to the build.`),
    },
    everything: {
      verdict: always(['nothing of it is checked.']),
      headline: always(['nothing is checked']),
      fix: always(['Give the module a baseline, a classpath or a policy.']),
    },
    module: {
      verdict: (names) => phrase`nothing checks ${names}.`,
      headline: ({ name }) => phrase`the module ${name} is not checked`,
      fix: always(phrase`Build the module, or take it out of the config file. If its jar has another name, ${pasted('foreign-check init --add')} corrects the guess.`),
    },
  },
});
