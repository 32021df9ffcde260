/** From a task to a description and a run of the command. */
package foreigncheck.gradle.run;
