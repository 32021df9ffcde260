package foreigncheck.sbt

import _root_.sbt._
import scala.xml.{Node, XML}

/** A dependency in a pom. `module` has the configuration and the exclusions of the pom, and no cross version. */
private final case class PomDependency(module: ModuleID, scope: String) {
  def key: String = s"${module.organization}:${module.name}"
}

/** What `makePom` has written, and so what is left after `pomPostProcess`. */
private final class PublishedPom(file: File) {
  private def text(node: Node, name: String): String = (node \ name).text.trim

  private def moduleOf(node: Node): ModuleID = {
    val excluded = (node \ "exclusions" \ "exclusion").map(one => ExclusionRule(text(one, "groupId"), text(one, "artifactId")))
    val module = (text(node, "groupId") % text(node, "artifactId") % text(node, "version")).excludeAll(excluded: _*)
    if (text(node, "classifier").isEmpty) module else module.classifier(text(node, "classifier"))
  }

  /** Those that consumers get, to compile or to run. */
  val dependencies: Seq[PomDependency] = (XML.loadFile(file) \ "dependencies" \ "dependency")
    .filter(text(_, "optional") != "true")
    .map(node => PomDependency(moduleOf(node), Some(text(node, "scope")).filter(_.nonEmpty).getOrElse("compile")))
    .filter(_.scope.matches("compile|runtime"))
}
