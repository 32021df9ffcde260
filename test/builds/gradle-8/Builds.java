import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.logging.configuration.ConsoleOutput;
import org.gradle.cli.CommandLineParser;
import org.gradle.cli.ParsedCommandLine;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.initialization.layout.BuildLayoutFactory;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.internal.service.ServiceRegistry;
import org.gradle.launcher.cli.converter.BuildLayoutConverter;
import org.gradle.launcher.cli.converter.InitialPropertiesConverter;
import org.gradle.launcher.cli.converter.LayoutToPropertiesConverter;
import org.gradle.launcher.cli.converter.StartParameterConverter;
import org.gradle.launcher.configuration.AllProperties;
import org.gradle.launcher.configuration.BuildLayoutResult;
import org.gradle.launcher.configuration.InitialProperties;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/**
 * Runs one build after another, as a daemon does: the API jar has all of Gradle but its command line and daemon. A line
 * of input is a folder and arguments, with tabs between them. Each build's output ends with a line {@code EXIT code}.
 */
public final class Builds {
    private Builds() {
    }

    private static StartParameterInternal parse(File folder, List<String> arguments) {
        CommandLineParser parser = new CommandLineParser().allowUnknownOptions().allowMixedSubcommandsAndOptions();
        InitialPropertiesConverter initials = new InitialPropertiesConverter();
        BuildLayoutConverter layouts = new BuildLayoutConverter();
        StartParameterConverter starts = new StartParameterConverter();
        initials.configure(parser);
        layouts.configure(parser);
        starts.configure(parser);
        ParsedCommandLine line = parser.parse(arguments);
        InitialProperties initial = initials.convert(line);
        BuildLayoutResult layout = layouts.convert(initial, line, folder);
        AllProperties all = new LayoutToPropertiesConverter(new BuildLayoutFactory()).convert(initial, layout);
        return starts.convert(line, layout, all, new StartParameterInternal());
    }

    private static boolean passes(BuildProcessState state, File folder, StartParameterInternal start) {
        return !state.getServices().get(BuildExecutor.class).execute(new ExecuteBuildAction(start),
            new DefaultBuildActionParameters(System.getProperties(), System.getenv(), folder, start.getLogLevel(),
                false, ClassPath.EMPTY),
            new DefaultBuildRequestContext(new DefaultBuildRequestMetaData(System.currentTimeMillis()),
                new DefaultBuildCancellationToken(), new NoOpBuildEventConsumer())).hasFailure();
    }

    public static void main(String[] args) throws IOException {
        PrintStream out = System.out;
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        NativeServices.initializeOnDaemon(new File(System.getProperty("gradle.user.home")),
            NativeServices.NativeServicesMode.ENABLED);
        ServiceRegistry logging = LoggingServiceRegistry.newCommandLineProcessLogging();
        try (BuildProcessState state = new BuildProcessState(true, AgentStatus.disabled(), ClassPath.EMPTY, logging,
            NativeServices.getInstance())) {
            for (String request = requests.readLine(); request != null; request = requests.readLine()) {
                List<String> words = List.of(request.split("\t"));
                File folder = new File(words.get(0));
                StartParameterInternal start = parse(folder, words.subList(1, words.size()));
                LoggingManagerInternal manager = logging.getFactory(LoggingManagerInternal.class).create();
                manager.setLevelInternal(start.getLogLevel());
                manager.start();
                manager.attachConsole(out, out, ConsoleOutput.Plain);
                boolean isOk = passes(state, folder, start);
                manager.stop();
                out.println("\nEXIT " + (isOk ? 0 : 1));
                out.flush();
            }
        }
        System.exit(0);
    }
}
