/** What a project offers to compile against, for each plugin that makes class files. */
package foreigncheck.gradle.variants;
