package foreigncheck.sbt

import foreigncheck.launcher.{BuildInfo, Doubts, Unresolved, UrlCredentials}
import lmcoursier.CoursierDependencyResolution
import _root_.sbt._
import _root_.sbt.librarymanagement.{ModuleDescriptorConfiguration, ResolveException, ScalaModuleInfo}
import _root_.sbt.librarymanagement.{UnresolvedWarningConfiguration, UpdateConfiguration}
import scala.collection.JavaConverters._

/** A build with this one's repositories, and without its `dependencyOverrides`. */
private final class Repositories(settings: lmcoursier.CoursierConfiguration, scala: Option[ScalaModuleInfo], log: Logger) {
  def resolve(dependencies: Seq[ModuleID]): Either[ResolveException, Seq[(ModuleID, File)]] = {
    val resolution = CoursierDependencyResolution(settings.withForceVersions(Vector.empty))
    val user = ModuleDescriptorConfiguration("foreign-check" % "consumer" % "1", ModuleInfo("consumer"))
      .withDependencies(dependencies.toVector).withScalaModuleInfo(scala).withConfigurations(Configurations.default)
    resolution.update(resolution.moduleDescriptor(user), UpdateConfiguration(), UnresolvedWarningConfiguration(), log)
      .map(_.configuration(Compile).toSeq.flatMap(_.modules).filterNot(_.evicted))
      .map(_.flatMap(found => found.artifacts.map { case (_, file) => found.module -> file }))
      .left.map(_.resolveException)
  }
}

/** What another sbt build gets from the poms of a project and of its siblings. */
private final class Consumer(pom: PublishedPom, dependencies: Dependencies, resolver: Repositories) {
  private def isExcluded(dependency: PomDependency, rules: Seq[ExclusionRule]): Boolean = rules.exists { rule =>
    Seq("*", dependency.module.organization).contains(rule.organization) &&
    Seq("*", dependency.module.name).contains(rule.name)
  }

  /** Each dependency of the pom, and of the siblings that it leads to, with the exclusions on the way. */
  private def reached(scopes: String): Seq[PomDependency] = {
    def below(above: Seq[ExclusionRule], from: PublishedPom): Seq[PomDependency] =
      from.dependencies.filter(one => one.scope.matches(scopes) && !isExcluded(one, above))
        .map(one => one.copy(module = one.module.withExclusions((one.module.exclusions ++ above).distinct)))
    @annotation.tailrec
    def grow(known: Seq[PomDependency], last: Seq[PomDependency]): Seq[PomDependency] = {
      val next = last.flatMap(one => dependencies.siblingAt(one.key).flatMap(_.pom).toSeq.flatMap(below(one.module.exclusions, _)))
      val news = next.distinct.filterNot(known.toSet)
      if (news.isEmpty) known else grow(known ++ news, news)
    }
    grow(below(Nil, pom), below(Nil, pom))
  }

  private def faultOf(error: ResolveException): BuildInfo = {
    val message = UrlCredentials.removedFrom(error.messages.mkString("\n"))
    Unresolved.notFound(error.failed.headOption.fold("a dependency")(dependencies.coordinatesOf), message)
      .put("unreachable", if (message.matches("(?s).*(download error|not in cache|[Ss]erver returned).*")) true else null)
  }

  private def resolve(modules: Seq[ModuleID]) = if (modules.isEmpty) Right(Nil) else resolver.resolve(modules)

  /** Adds the keys `consumers` and `doubts`. */
  def describeIn(info: BuildInfo): Unit = {
    val (siblings, others) = reached("compile").partition(one => dependencies.siblingAt(one.key).isDefined)
    val (unsure, modules) = others.map(_.module).partition(one => one.revision.isEmpty || one.toString.contains("${"))
    val resolved = resolve(modules)
    val files = resolved.getOrElse(Nil)
    val whole = resolve(modules.filter(_.exclusions.nonEmpty).map(_.withExclusions(Vector.empty))).getOrElse(Nil)
    val withheld = whole.filterNot { case (module, _) => files.exists(_._1.name == module.name) }
    val unpublished = reached("compile|runtime").filter(one => dependencies.siblingAt(one.key).exists(_.pom.isEmpty))
      .map(one => Unresolved.unpublished(s"${one.key}:${one.module.revision}", null))
    val consumer = new BuildInfo().put("withheld", dependencies.entriesOf(withheld).asJava)
      .put("classpath", dependencies.entriesOf(dependencies.classesOf(siblings.map(_.key).toSet) ++ files).asJava)
      .put("unresolved", (unpublished ++ resolved.left.toOption.map(faultOf)).asJava)
    val doubts = unsure.foldLeft(new Doubts)((all, one) =>
      all.add("consumers", null, s"the pom leaves the version of ${one.organization}:${one.name} to a parent or a property"))
    info.put("consumers", Seq(consumer).filter(_ => unsure.isEmpty).asJava).put("doubts", doubts.describe())
  }
}
