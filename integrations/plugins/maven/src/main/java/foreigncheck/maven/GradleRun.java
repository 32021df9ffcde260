package foreigncheck.maven;

import foreigncheck.launcher.BuildInfo;
import foreigncheck.launcher.UrlCredentials;
import foreigncheck.resolver.Artifacts;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.settings.Proxy;
import org.eclipse.aether.repository.RemoteRepository;

/** One run of a real Gradle, which resolves releases as its consumers do. It gets no credentials. */
final class GradleRun implements AutoCloseable {
    private static final String JVM = "-Xmx1g -XX:MaxMetaspaceSize=512m -XX:TieredStopAtLevel=1";

    private final File folder;
    private final List<String> command = new ArrayList<>();
    private final List<String> urls;
    private final boolean isNamed;
    private Process process;
    private BuildInfo answer;
    /** Why there is no answer, as a clause. */
    private String absence;

    /** {@code named} is the value of -Dgradle. {@code rereads} if the first repository may have changed a release. */
    GradleRun(String named, MavenSession session, List<RemoteRepository> repositories, boolean rereads, File folder) {
        this.folder = folder;
        isNamed = named != null && !named.isEmpty();
        urls = repositories.stream().filter(place -> !Artifacts.isBlocker(place)).map(RemoteRepository::getUrl)
            .filter(url -> url.matches("(?i)(https?|file):.*")).map(UrlCredentials::removedFrom)
            .collect(Collectors.toList());
        Optional<File> gradle = isNamed ? Optional.of(new File(named)) : onPath();
        if ("false".equals(named) || !gradle.isPresent()) {
            absence = isNamed ? "-Dgradle=false is given" : "no Gradle is on the PATH, and -Dgradle names none";
            return;
        }
        // In a home of its own, it runs none of the user's init scripts.
        Collections.addAll(command, launcherAt(gradle.get()).getAbsolutePath(), "--no-daemon", "--quiet",
            "--gradle-user-home", new File(Command.cacheOf(session), "gradle").getPath(),
            "-Dorg.gradle.jvmargs=" + JVM);
        Stream.of(session.isOffline() ? "--offline" : rereads ? "--refresh-dependencies" : null)
            .filter(Objects::nonNull).forEach(command::add);
        Optional.ofNullable(session.getSettings().getActiveProxy()).ifPresent(this::addProxy);
    }

    private static String launcherName() {
        return File.separatorChar == '/' ? "gradle" : "gradle.bat";
    }

    /** A relative entry would run whatever lies in the current folder. */
    private static Optional<File> onPath() {
        return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator)).map(File::new)
            .filter(File::isAbsolute).map(entry -> new File(entry, launcherName())).filter(File::isFile).findFirst();
    }

    private static File launcherAt(File place) {
        return place.isDirectory() ? new File(place, "bin/" + launcherName()) : place;
    }

    private void addProxy(Proxy proxy) {
        Stream.of("-Dhttp", "-Dhttps").forEach(start -> Collections.addAll(command,
            start + ".proxyHost=" + proxy.getHost(), start + ".proxyPort=" + proxy.getPort(),
            start + ".nonProxyHosts=" + Objects.toString(proxy.getNonProxyHosts(), "")));
    }

    private Path file(String name) {
        return folder.toPath().resolve(name);
    }

    /** It runs while Maven resolves the same modules. */
    void start(Collection<String> modules) throws MojoExecutionException {
        if (absence != null || modules.isEmpty()) {
            return;
        }
        try (InputStream script = GradleRun.class.getResourceAsStream("consumer.gradle")) {
            Files.createDirectories(folder.toPath());
            Files.copy(script, file("build.gradle"));
            Files.createFile(file("settings.gradle"));
            BuildInfo request = new BuildInfo().put("repositories", urls).put("modules", modules);
            Files.write(file("request.json"), request.toString().getBytes(StandardCharsets.UTF_8));
            process = new ProcessBuilder(command).directory(folder).redirectErrorStream(true)
                .redirectOutput(file("log").toFile()).start();
            process.getOutputStream().close();
        } catch (IOException error) {
            fail(error.getMessage());
        }
    }

    /** A Gradle that was only found must not stop the goal. */
    private void fail(String why) throws MojoExecutionException {
        absence = command.get(0) + " has failed: " + UrlCredentials.removedFrom(why).replaceFirst("\\.$", "");
        if (isNamed) {
            throw new MojoExecutionException("The Gradle " + absence);
        }
    }

    private void await() throws IOException, InterruptedException, MojoExecutionException {
        process.waitFor();
        if (Files.exists(file("answer.json"))) {
            answer = BuildInfo.parse(new String(Files.readAllBytes(file("answer.json")), "UTF-8"));
            return;
        }
        String log = new String(Files.readAllBytes(file("log")), "UTF-8");
        Matcher cause = Pattern.compile("What went wrong:\\R(?:.+\\R)*?>? *(.+)\\R\\R").matcher(log);
        fail(cause.find() ? cause.group(1) : log.trim().split("\\R")[0]);
    }

    /** Waits for Gradle. Null if it has not resolved the module. */
    Map<?, ?> answerFor(String module) throws MojoExecutionException {
        try {
            if (process != null && answer == null && absence == null) {
                await();
            }
        } catch (IOException error) {
            fail(error.getMessage());
        } catch (InterruptedException error) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("foreign-check was interrupted", error);
        }
        return answer == null ? null : (Map<?, ?>) answer.get(module);
    }

    /** Null if Gradle has answered. */
    String absence() {
        return absence;
    }

    /** The JVM that Gradle forks ends when its client does. */
    @Override
    public void close() {
        Optional.ofNullable(process).ifPresent(Process::destroy);
    }
}
