// What each problem means, for a reader who does not have its page in docs/problems/ at hand.
import type { ProblemName } from '../outline.js';

// biome-ignore format: one problem a line
export const MEANINGS: Readonly<Record<ProblemName, string>> = {
  'exposed-dependency': 'A compiler loads the classes in the signatures that a consumer uses, with their supertypes. This dependency has such classes, but reaches consumers only at run time.',
  'optional-dependency': 'An optional dependency reaches no consumer by itself. Nothing is wrong if each class that needs the dependency exists for that integration.',
  'hidden-dependency': 'A compiler loads more than the signatures that a consumer names, such as the overloads of a method. So a consumer can fail for a class that their own code never mentions.',
  'missing-annotation': 'javac only warns of an annotation whose class it cannot find. kotlinc refuses to infer a type that has such an annotation.',
  'older-version': 'Consumers resolve versions from the published metadata. A version that only the build of the library chooses, as with a lock file, does not reach them.',
  'unpublished-dependency': 'Consumers see only the published pom or module metadata. The build declares this dependency for them, but that declaration gets lost on the way.',
  'unresolved-dependency': "A consumer's build downloads all that the pom names before it compiles anything, and stops at the first dependency that it cannot find.",
  'missing-class': 'The API needs classes that are neither in the jar nor in a known dependency. A consumer who uses that part of the API has to find them elsewhere.',
  'broken-shading': 'Shading copies a dependency into the jar under another package name. No consumer can add a class under that name, so the jar has to be complete and consistent.',
  'module-not-transitive': 'On the module path, a consumer can use only the classes of modules that it reads. With requires transitive, a library lets its consumers read a module whose classes its API shows.',
  'broken-module': 'The JVM checks the descriptor of each module before any code runs, and stops for a fault. Consumers on the class path are not affected.',
  'denied-class': 'The allow and deny patterns of the project say which foreign classes the API may expose.',
  'hidden-type': 'A declaration of the API mentions an own class that consumers cannot name, or are asked not to use.',
  'changed-baseline': 'The baseline lists the foreign classes that the API exposes. It is committed, so that a reviewer sees each change to that list.',
  'unlisted-module': 'The config file lists the modules to check. A module that the file neither lists nor skips could change unseen.',
};
