import manifest from '../../package.json' with { type: 'json' };

export const VERSION: string = manifest.version;

/** For a command in a message. The build puts in the group that the plugins are published under. */
export function mavenGoal(name: string): string {
  return `mvn foreign-check:foreign-check-maven-plugin:${VERSION}:${name}`;
}
