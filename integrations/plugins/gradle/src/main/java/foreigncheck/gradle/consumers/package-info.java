/** What a separate Gradle build and a separate Maven build resolve from a publication. */
package foreigncheck.gradle.consumers;
