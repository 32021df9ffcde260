package foreigncheck.sbt

import foreigncheck.launcher.{BuildInfo, Outcome}
import lmcoursier.CoursierDependencyResolution
import _root_.sbt._
import _root_.sbt.Keys._
import _root_.sbt.librarymanagement.{ModuleDescriptorConfiguration, ScalaModuleInfo}
import _root_.sbt.librarymanagement.{UnresolvedWarningConfiguration, UpdateConfiguration}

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

/** What a project is compiled against, and what its users get of that. */
private final class Dependencies(
    declared: Seq[ModuleID],
    classpath: Seq[Attributed[File]],
    siblings: Seq[Sibling],
    withScalaVersion: ModuleID => ModuleID
) {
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

  def whole(report: UpdateReport): Seq[BuildInfo] = {
    val modules = report.configuration(Configurations.CompileInternal).toSeq.flatMap(_.modules)
    val callers = modules.map(found => keyOf(found.module) -> found.callers.map(_.caller)).toMap
    classpath.map { entry =>
      val info = new BuildInfo().put("path", entry.data)
      entry.get(moduleID.key).fold(info.put("declaredAs", "an unmanaged jar")) { module =>
        val scope = scopes.get(keyOf(module)).map(all => all.find(_ == "compile").getOrElse(all.head))
        info.put("coordinates", coordinatesOf(module)).put("declaredAs", scope.map(_.capitalize).orNull)
          .put("comesWith", bringer(module, callers).filter(_ => scope.isEmpty).map(coordinatesOf).orNull)
          .put("sibling", folders.get(keyOf(module)).orNull)
      }
    }
  }

  private def inPom(dependencies: Seq[ModuleID]): Seq[ModuleID] = dependencies.filter(scopesOf(_).contains("compile"))

  /** The siblings that users get with these. coursier's report has all siblings, whatever their configuration. */
  private def siblingsBelow(dependencies: Seq[ModuleID], known: Set[Sibling]): Set[Sibling] = {
    val keys = inPom(dependencies).map(keyOf).toSet
    val more = siblings.filter(sibling => keys(sibling.key) && !known(sibling))
    if (more.isEmpty) known else siblingsBelow(more.flatMap(_.declared), known ++ more)
  }

  /** Resolves the dependencies of the published pom as another build would, or says why it cannot. */
  def ofUsers(consumer: Consumer): Either[Seq[String], Seq[BuildInfo]] = {
    val reached = siblingsBelow(declared, Set.empty)
    val unpublished = siblings.filter(sibling => reached(sibling) && !sibling.isPublished)
    consumer.resolve(inPom(declared).map(_.withIsForce(false))).flatMap { modules =>
      val ofSiblings = for {
        entry <- classpath
        module <- entry.get(moduleID.key) if reached.exists(_.key == keyOf(module))
      } yield module -> entry.data
      val ofOthers = modules.flatMap(found => found.artifacts.map { case (_, file) => found.module -> file })
      val entries = (ofSiblings ++ ofOthers).map { case (module, file) =>
        new BuildInfo().put("path", file).put("coordinates", coordinatesOf(module))
      }
      Either.cond(unpublished.isEmpty, entries, unpublished.map(sibling => Outcome.unpublished(sibling.name)))
    }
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
  def resolve(dependencies: Seq[ModuleID]): Either[Seq[String], Seq[ModuleReport]] = {
    val resolution = CoursierDependencyResolution(settings.withForceVersions(Vector.empty))
    val user = ModuleDescriptorConfiguration(id, ModuleInfo("user"))
      .withDependencies(dependencies.toVector).withScalaModuleInfo(scala).withConfigurations(Configurations.default)
    resolution.update(resolution.moduleDescriptor(user), UpdateConfiguration(), UnresolvedWarningConfiguration(), log)
      .map(_.configuration(Compile).toSeq.flatMap(_.modules).filterNot(_.evicted))
      .left.map(_.resolveException.messages)
  }
}
