package foreigncheck.sbt

import foreigncheck.launcher.{BuildInfo, Scope => DependencyScope}
import _root_.sbt._
import _root_.sbt.Keys._

/** Another project of the build. `name` is the one that it publishes under. It has a `pom` if it is published. */
private final case class Sibling(id: ModuleID, name: String, folder: File, pom: Option[PublishedPom]) {
  def key: String = s"${id.organization}:$name"
}

/** What a project is compiled against. */
private final class Dependencies(
    declared: Seq[ModuleID],
    classpath: Seq[Attributed[File]],
    siblings: Seq[Sibling],
    withScalaVersion: ModuleID => ModuleID,
    copies: File
) {
  /** coursier names a folder of its cache after the repository's URL, with the password. Reports show the paths of jars. */
  private def withoutCredentials(file: File): File = {
    val fromHost = file.getPath.replaceFirst(".*%40", "")
    if (fromHost == file.getPath || !file.isFile) file else IO.copy(Seq(file -> copies / fromHost)).head
  }

  private def keyOf(module: ModuleID): String =
    siblings.find(sibling => sibling.id.organization == module.organization && sibling.id.name == module.name)
      .fold(s"${module.organization}:${withScalaVersion(module).name}")(_.key)

  def coordinatesOf(module: ModuleID): String = s"${keyOf(module)}:${module.revision}"

  /** `compile->compile;test->test` is in compile and test. */
  private def scopesOf(module: ModuleID): Seq[String] =
    module.configurations.getOrElse("compile").split(';').toSeq.flatMap(_.split("->").head.split(',')).map(_.trim)

  private val scopes: Map[String, Seq[String]] = declared.groupBy(keyOf).map { case (key, all) =>
    key -> all.flatMap(scopesOf).filter(_.matches("compile(-internal)?|provided|optional"))
  }.filter(_._2.nonEmpty)
  private val folders: Map[String, File] = siblings.map(sibling => sibling.key -> sibling.folder).toMap

  /** The nearest declared dependency on the way up from a module. */
  private def bringer(module: ModuleID, callers: Map[String, Seq[ModuleID]]): Option[ModuleID] =
    Iterator.iterate(Seq(module))(_.flatMap(below => callers.getOrElse(keyOf(below), Nil)).distinct)
      .slice(1, callers.size + 1).flatten.find(above => scopes.contains(keyOf(above)))

  private def meaningOf(configuration: String): DependencyScope =
    DependencyScope.ofMaven(configuration, configuration == "optional")

  private def declaredIn(entry: BuildInfo, name: String, scope: DependencyScope): BuildInfo =
    entry.put("declaredAs", name).put("scope", scope)

  def whole(report: UpdateReport): Seq[BuildInfo] = {
    val modules = report.configuration(Configurations.CompileInternal).toSeq.flatMap(_.modules)
    val callers = modules.map(found => keyOf(found.module) -> found.callers.map(_.caller)).toMap
    classpath.map { entry =>
      val info = new BuildInfo().put("path", withoutCredentials(entry.data))
      entry.get(moduleID.key).fold(declaredIn(info, "an unmanaged jar", DependencyScope.RUNTIME)) { module =>
        val scope = scopes.get(keyOf(module)).map(all => all.find(_ == "compile").getOrElse(all.head))
        scope.foreach(name => declaredIn(info, name.capitalize, meaningOf(name)))
        info.put("coordinates", coordinatesOf(module))
          .put("classifier", entry.get(artifact.key).map(_.classifier.getOrElse("")).orNull)
          .put("comesWith", bringer(module, callers).filter(_ => scope.isEmpty).map(coordinatesOf).orNull)
          .put("sibling", folders.get(keyOf(module)).orNull)
      }
    }
  }

  def siblingAt(key: String): Option[Sibling] = siblings.find(_.key == key)

  /** The classes of the siblings with these keys. */
  def classesOf(keys: Set[String]): Seq[(ModuleID, File)] =
    classpath.flatMap(entry => entry.get(moduleID.key).filter(module => keys(keyOf(module))).map(_ -> entry.data))

  def entriesOf(files: Seq[(ModuleID, File)]): Seq[BuildInfo] = files.map { case (module, file) =>
    new BuildInfo().put("path", withoutCredentials(file)).put("coordinates", coordinatesOf(module))
  }
}
