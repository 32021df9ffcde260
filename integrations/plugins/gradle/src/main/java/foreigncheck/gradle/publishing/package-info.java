/** Whether a project is published, under which coordinates, and with which pom. */
package foreigncheck.gradle.publishing;
