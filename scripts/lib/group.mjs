// The Maven group that the plugins are published under.
export const DEFAULT_GROUP = 'foreign-check';

/** Gradle takes only these characters in the id of a plugin. */
export function isLegalGroup(group) {
  return /^[\w-]+(?:\.[\w-]+)*$/.test(group);
}

export function pluginIdOf(group) {
  return group === DEFAULT_GROUP ? DEFAULT_GROUP : `${group}.foreign-check`;
}

/** The text of a bundle, with the group in the commands that it prints. */
export function withGroup(script, group) {
  if (!isLegalGroup(group)) throw new Error(`${group} is no legal group`);
  return script.replace(/mvn [\w.-]+:foreign-check-maven-plugin:/g, `mvn ${group}:foreign-check-maven-plugin:`);
}
