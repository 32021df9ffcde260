package foreigncheck.sbt

import foreigncheck.launcher.{BuildInfo, Scope => DependencyScope, Unresolved, UrlCredentials}
import lmcoursier.CoursierDependencyResolution
import _root_.sbt._
import _root_.sbt.Keys._
import _root_.sbt.librarymanagement.{ModuleDescriptorConfiguration, ResolveException, ScalaModuleInfo}
import _root_.sbt.librarymanagement.{UnresolvedWarningConfiguration, UpdateConfiguration}
import scala.collection.JavaConverters._

/** Another project of the build. `name` is the one that it publishes under, with its own version of Scala. */
private final case class Sibling(
    id: ModuleID,
    name: String,
    folder: File,
    isPublished: Boolean,
    declared: Seq[ModuleID]
) {
  def key: String = s"${id.organization}:$name"
}

/** What a project is compiled against, and what its consumers get of that. */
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

  private def coordinatesOf(module: ModuleID): String = s"${keyOf(module)}:${module.revision}"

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

  private def within(wanted: Set[String], dependencies: Seq[ModuleID]): Seq[ModuleID] =
    dependencies.filter(scopesOf(_).exists(wanted))

  /** The siblings that come with these dependencies. coursier's report has all, whatever their configuration. */
  private def siblingsBelow(wanted: Set[String], dependencies: Seq[ModuleID], known: Set[Sibling]): Set[Sibling] = {
    val keys = within(wanted, dependencies).map(keyOf).toSet
    val more = siblings.filter(sibling => keys(sibling.key) && !known(sibling))
    if (more.isEmpty) known else siblingsBelow(wanted, more.flatMap(_.declared), known ++ more)
  }

  private def unpublished: Seq[BuildInfo] =
    siblings.filter(siblingsBelow(Set("compile", "runtime"), declared, Set.empty)).filterNot(_.isPublished)
      .map(sibling => Unresolved.unpublished(s"${sibling.key}:${sibling.id.revision}", null))

  private def entriesOf(modules: Seq[ModuleReport]): Seq[BuildInfo] = {
    val reached = siblingsBelow(Set("compile"), declared, Set.empty)
    val ofSiblings = for {
      entry <- classpath
      module <- entry.get(moduleID.key) if reached.exists(_.key == keyOf(module))
    } yield module -> entry.data
    val ofOthers = modules.flatMap(found => found.artifacts.map { case (_, file) => found.module -> file })
    (ofSiblings ++ ofOthers).map { case (module, file) =>
      new BuildInfo().put("path", withoutCredentials(file)).put("coordinates", coordinatesOf(module))
    }
  }

  /** Resolves the dependencies of the published pom as another build would. */
  def resolvedBy(consumer: Consumer): BuildInfo = {
    val resolved = consumer.resolve(within(Set("compile"), declared).map(_.withIsForce(false)))
    val notFound = resolved.left.toOption.map { error =>
      val message = UrlCredentials.removedFrom(error.messages.mkString("\n"))
      Unresolved.notFound(error.failed.headOption.fold("a dependency")(coordinatesOf), message)
    }
    new BuildInfo().put("classpath", entriesOf(resolved.getOrElse(Nil)).asJava)
      .put("unresolved", (unpublished ++ notFound).asJava)
  }
}

/**
 * A build with this one's repositories, and without its `dependencyOverrides`. It resolves under the project's own id:
 * only then does coursier take the siblings from the build, and not from whatever was published last.
 */
private final class Consumer(
    id: ModuleID,
    settings: lmcoursier.CoursierConfiguration,
    scala: Option[ScalaModuleInfo],
    log: Logger
) {
  def resolve(dependencies: Seq[ModuleID]): Either[ResolveException, Seq[ModuleReport]] = {
    val resolution = CoursierDependencyResolution(settings.withForceVersions(Vector.empty))
    val user = ModuleDescriptorConfiguration(id, ModuleInfo("user"))
      .withDependencies(dependencies.toVector).withScalaModuleInfo(scala).withConfigurations(Configurations.default)
    resolution.update(resolution.moduleDescriptor(user), UpdateConfiguration(), UnresolvedWarningConfiguration(), log)
      .map(_.configuration(Compile).toSeq.flatMap(_.modules).filterNot(_.evicted))
      .left.map(_.resolveException)
  }
}
