/** A classpath, with where each entry comes from. */
package foreigncheck.gradle.classpath;
