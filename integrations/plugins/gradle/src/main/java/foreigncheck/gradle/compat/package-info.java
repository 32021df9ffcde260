/** What differs between versions of Gradle. */
package foreigncheck.gradle.compat;
