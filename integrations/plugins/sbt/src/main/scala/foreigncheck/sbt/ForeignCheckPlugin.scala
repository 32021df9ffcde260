package foreigncheck.sbt

import foreigncheck.launcher.{BuildInfo, Launcher, Node, Outcome, Tool}
import _root_.sbt._
import _root_.sbt.Keys._
import scala.collection.JavaConverters._

/** Runs the command on the jar of each JVM project that is published. */
object ForeignCheckPlugin extends AutoPlugin {
  override def trigger: PluginTrigger = allRequirements
  override def requires: Plugins = plugins.JvmPlugin

  object autoImport {
    val foreignCheck = taskKey[Unit]("Fails if the foreign classes in the API have changed, or consumers lack one")
    val foreignCheckUpdate = taskKey[Unit]("Writes the baseline")
    val foreignCheckReport = taskKey[Unit]("Shows the findings of all projects, and writes a page and a patch")
    val foreignCheckAccept = inputKey[Unit]("Writes the baseline, and accepts what a check would still fail for")
    val foreignCheckDeps = taskKey[Unit]("Says which dependencies consumers need")
    val foreignCheckExplain = inputKey[Unit]("Says why a class is in the API, or is not")
    val foreignCheckSettings =
      settingKey[Map[String, Any]]("Keys of foreign-check.json, and write, checkApiClasspath, extraArguments and node")
  }
  import autoImport._

  /** A key, so that all projects which depend on this one share its value. */
  private val foreignCheckPom = taskKey[Option[PublishedPom]]("The published pom").withRank(KeyRanks.Invisible)
  private val foreignCheckPart = taskKey[Option[String]]("The project's part of the report").withRank(KeyRanks.Invisible)

  override def globalSettings: Seq[Setting[_]] = Seq(foreignCheckSettings := Map.empty)

  override def projectSettings: Seq[Setting[_]] = Seq(
    foreignCheck := logged(Seq("check")).value,
    foreignCheckUpdate := logged(Seq("update")).value,
    foreignCheckAccept := Def.inputTaskDyn(logged("accept" +: Def.spaceDelimited("<option>").parsed)).evaluated,
    foreignCheckDeps := logged(Seq("deps")).value,
    foreignCheckExplain := Def.inputTaskDyn {
      logged("explain" +: (Def.spaceDelimited("<class>").parsed ++ sys.props.get("foreignClass")).take(1))
    }.evaluated,
    foreignCheckPart := unlessSkipped(Seq("report")).value,
    foreignCheckReport / aggregate := false,
    foreignCheckReport := {
      val parts = foreignCheckPart.?.all(ScopeFilter(inAnyProject)).value.flatten.flatten
      val outcome = launcher.value.report("sbt", parts.asJava, "sbt +foreignCheckAccept", (LocalRootProject / target).value)
      streams.value.log.info(reportIn(outcome, streams.value.log))
    },
    foreignCheckPom := Def.taskDyn {
      if (isPublished.value) Def.task(Option(new PublishedPom(makePom.value))) else Def.task(Option.empty[PublishedPom])
    }.value
  ) ++ Release.settings(foreignCheck)

  private val OwnKeys = Seq("checkApiClasspath", "extraArguments", "node")
  private val withScalaVersion = Def.setting(CrossVersion(scalaVersion.value, scalaBinaryVersion.value))
  private val publishedName = Def.setting(withScalaVersion.value(projectID.value).name)
  private val isPublished = Def.task(!(publish / skip).value && (Compile / packageBin / publishArtifact).value)
  private val sibling = Def.task {
    Sibling(projectID.value, publishedName.value, baseDirectory.value, foreignCheckPom.?.value.flatten)
  }
  private val resolver =
    Def.task(new Repositories(csrConfiguration.value, scalaModuleInfo.value, streams.value.log))
  private val dependencies = Def.task {
    val siblings = sibling.all(ScopeFilter(inDependencies(ThisProject, includeRoot = false))).value
    val (classpath, copies) = ((Compile / dependencyClasspath).value, crossTarget.value / "foreign-check" / "jars")
    new Dependencies(allDependencies.value, classpath, siblings, withScalaVersion.value, copies)
  }

  private val commands = Def.setting {
    val task = s"sbt ${if (crossScalaVersions.value.size > 1) "+" else ""}${thisProject.value.id}/foreignCheck"
    new BuildInfo().put("check", task).put("update", s"${task}Update").put("accept", s"${task}Accept")
      .put("deps", s"${task}Deps").put("explain", s"${task}Explain -DforeignClass=")
  }

  private def asJava(value: Any): Any = value match {
    case map: Map[_, _] => map.asJava
    case items: Iterable[_] => items.toSeq.asJava
    case other => other
  }

  /** One of the plugin's own settings. The command refuses a wrong type for the others. */
  private def own[T](settings: Map[String, Any], key: String, kind: String)(read: PartialFunction[Any, T]): Option[T] =
    settings.get(key).map(read.applyOrElse(_, (wrong: Any) =>
      throw new MessageOnlyException(s"In foreignCheckSettings, $key must be $kind, and not a ${wrong.getClass.getSimpleName}")))

  private val buildInfo = Def.task {
    val jar = (Compile / packageBin).value
    val settings = (foreignCheckSettings.value -- OwnKeys).map { case (key, value) => key -> asJava(value) }
    new BuildInfo().put("tool", "sbt").put("name", publishedName.value).put("baseName", publishedName.value)
      .put("baseNames", Seq(publishedName.value).asJava)
      .put("folder", baseDirectory.value).put("buildFolder", target.value).put("archive", jar)
      .put("scalaVersion", scalaBinaryVersion.value).put("classes", Seq(jar).asJava)
      .put("sourceRoots", (Compile / unmanagedSourceDirectories).value.asJava)
      .put("classpath", dependencies.value.whole(updateFull.value).asJava)
      .put("reportPath", crossTarget.value / "reports" / "foreign-check" / "check")
      .put("commands", commands.value).put("settings", settings.asJava)
  }

  private val launcher = Def.task {
    val cache = BuildPaths.getGlobalBase(state.value) / "foreign-check"
    val archive = (Tool.GROUP % "foreign-check-node" % Tool.NODE_VERSION).classifier(Node.platform())
    val repositories = resolver.value
    def fetch(): File = repositories.resolve(Seq(archive)).fold(error => throw error, _.head._2)
    val node = own(foreignCheckSettings.value, "node", "a String or a File") {
      case path @ (_: String | _: File) => path.toString
    }.orNull
    new Launcher(node, (ThisBuild / baseDirectory).value, cache, () => fetch())
  }

  private def logged(command: Seq[String]): Def.Initialize[Task[Unit]] = Def.task {
    val log = streams.value.log
    unlessSkipped(command).value.foreach(log.info(_))
  }

  private def reportIn(outcome: Outcome, log: Logger): String = {
    outcome.warnings.asScala.foreach(log.warn(_))
    if (outcome.exitCode != 0) {
      log.error(outcome.failure)
      throw new MessageOnlyException("foreign-check has failed")
    }
    outcome.report
  }

  private def unlessSkipped(command: Seq[String]): Def.Initialize[Task[Option[String]]] = Def.taskDyn {
    val isForJvm = !publishedName.value.matches(".*_(sjs|native)[\\d.]+_.*")
    val why = if (isPublished.value) "it is not for the JVM" else "it is not published"
    if (isPublished.value && isForJvm) run(command)
    else Def.task {
      streams.value.log.info(s"${publishedName.value} is skipped: $why.")
      Option.empty[String]
    }
  }

  private def run(command: Seq[String]): Def.Initialize[Task[Option[String]]] = Def.task {
    val (log, settings, info) = (streams.value.log, foreignCheckSettings.value, buildInfo.value)
    val (all, repositories, pom) = (dependencies.value, resolver.value, foreignCheckPom.value)
    val checksConsumers = own(settings, "checkApiClasspath", "true or false") { case flag: Boolean => flag }
    val isApplication = sbtPlugin.value && checksConsumers.isEmpty && !settings.contains("apiClasspath")
    if (isApplication) info.put("uncheckedBecause", "application")
    else if (!settings.contains("apiClasspath") && checksConsumers.getOrElse(true))
      pom.foreach(new Consumer(_, all, repositories).describeIn(info))
    info.put("checksMore", crossScalaVersions.value.size > 1)
    val extra = own(settings, "extraArguments", "a Seq of strings") {
      case words: Seq[_] => words.map(_.toString)
      case word: String => Seq(word)
    }.filter(_ => command.head.matches("report|check|update|accept")).getOrElse(Nil)
    val work = crossTarget.value / "foreign-check" / command.head
    Option(reportIn(launcher.value.run((command ++ extra).asJava, info, baseDirectory.value, work), log))
  }
}
