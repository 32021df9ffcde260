package foreigncheck.sbt

import _root_.sbt._
import _root_.sbt.Keys._

/** Has `publish` and `publishSigned` wait for the checks. `publishLocal` does not. */
private object Release {
  /** The projects that this command publishes, which all have to pass before any is uploaded. */
  private def releasedBy(roots: Seq[Def.ScopedKey[_]]): Seq[ProjectReference] =
    roots.filter(_.key.label.matches("publish|publishSigned")).flatMap(_.scope.project.toOption)
      .collect { case project: ProjectReference => project }

  def settings(check: TaskKey[Unit]): Seq[Setting[_]] = {
    val ofAll = Def.taskDyn(check.?.all(ScopeFilter(inProjects(releasedBy(executionRoots.value): _*))))
    Seq(
      // Any task that publishes, also one that another task calls, needs this one.
      publishConfiguration := publishConfiguration.dependsOn(check, ofAll).value,
      // The plugin for signing has a configuration of its own, and takes its files from here.
      packagedArtifacts := packagedArtifacts.dependsOn(ofAll).value
    )
  }
}
