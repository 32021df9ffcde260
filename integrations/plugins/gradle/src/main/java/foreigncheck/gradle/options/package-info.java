/** The settings, and how those of the root, a project and its tasks add up. */
package foreigncheck.gradle.options;
