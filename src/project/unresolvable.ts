/** A dependency that the published metadata names, and that a consumer's build fails to resolve. */
export interface Unresolvable {
  readonly dependency: string;
  readonly cause: 'unpublished' | 'no-version' | 'invalid-pom' | 'refused' | 'only-listed' | 'blocked' | 'not-found';
  /** The build tool's own words. */
  readonly message?: string;
  /** Present if a repository has not answered, so that the dependency may well exist. */
  readonly unreachable?: true;
  /** Present if the consumers of the other build tool can resolve it. */
  readonly onlyFor?: 'Gradle' | 'Maven';
}
