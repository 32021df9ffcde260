// What a build plugin says of a module's dependencies, and of what its consumers resolve.
import * as v from 'valibot';

const text = v.optional(v.string());
const aliases = v.optional(v.array(v.string()));
const tool = v.picklist(['Gradle', 'Maven']);

const scope = v.optional(v.picklist(['api', 'runtime', 'optional']));

export const dependency = v.strictObject({
  path: v.string(),
  coordinates: text,
  /** Empty for a main artifact. Absent if the build cannot tell. */
  classifier: text,
  /** The configuration or scope of a direct dependency, as a report prints it. */
  declaredAs: text,
  /** What that declaration means. */
  scope,
  /** The coordinates of the direct dependency that brings it. */
  comesWith: text,
  /** What the declaration of that one means. It may be a pom, and so on no classpath. */
  broughtAs: scope,
  /** What a report needs to print the declaration that is to be written. */
  declaration: v.optional(
    v.strictObject({
      coordinates: text,
      aliases,
      platform: v.optional(v.strictObject({ coordinates: v.string(), declaredAs: v.string(), aliases })),
      isRaised: v.optional(v.boolean()),
      mavenScope: text,
      file: text,
      line: v.optional(v.number()),
    }),
  ),
  /** The folder of a module of the same build. */
  sibling: text,
});

export const unresolved = v.strictObject({
  dependency: v.string(),
  cause: v.picklist(['unpublished', 'no-version', 'invalid-pom', 'refused', 'only-listed', 'blocked', 'not-found']),
  /** The build tool's own words. */
  message: text,
  /** Whether a repository has not answered, so that the dependency may well exist. */
  unreachable: v.optional(v.boolean()),
});

const consumer = v.strictObject({
  /** Absent if the consumers of all build tools read the same metadata. */
  tool: v.optional(tool),
  /** Their compile classpath. It counts only if nothing is unresolved. */
  classpath: v.array(dependency),
  unresolved: v.optional(v.array(unresolved), []),
  /** What their dependencies would bring along, if the library did not exclude it. */
  withheld: v.optional(v.array(dependency), []),
  /** The `group:artifact` of the dependencies that they get at run time, as far as the build knows. */
  atRunTime: v.optional(v.array(v.string())),
});

export const DEPENDENCY_KEYS = {
  /** What the module is compiled with. */
  classpath: v.optional(v.array(dependency)),
  /** Empty if the consumer check is off. */
  consumers: v.optional(v.array(consumer), []),
};

export type Dependency = v.InferOutput<typeof dependency>;
export type Consumer = v.InferOutput<typeof consumer>;
