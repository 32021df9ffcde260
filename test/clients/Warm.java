import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import javax.tools.ToolProvider;

/**
 * Keeps the compiler of the given language warm. A line of input is its arguments, with tabs between them. What it says
 * ends with a line {@code EXIT code}.
 */
public class Warm {
    static boolean compile(String language, String[] args, PrintStream out) throws Exception {
        switch (language) {
            case "java":
                return ToolProvider.getSystemJavaCompiler().run(null, out, out, args) == 0;
            case "kotlin":
                Class<?> kotlinc = Class.forName("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler");
                return kotlinc.getMethod("exec", PrintStream.class, String[].class)
                    .invoke(kotlinc.getConstructor().newInstance(), out, args).toString().equals("OK");
            case "scala2":
                Class<?> scalac = Class.forName("scala.tools.nsc.MainClass");
                return (Boolean) scalac.getMethod("process", String[].class)
                    .invoke(scalac.getConstructor().newInstance(), (Object) args);
            default:
                Object reporter =
                    Class.forName("dotty.tools.dotc.Main").getMethod("process", String[].class).invoke(null, (Object) args);
                return !(Boolean) reporter.getClass().getMethod("hasErrors").invoke(reporter);
        }
    }

    public static void main(String[] args) throws Exception {
        PrintStream out = System.out;
        System.setErr(out);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String request = requests.readLine(); request != null; request = requests.readLine()) {
            boolean isOk = false;
            try {
                isOk = compile(args[0], request.split("\t"), out);
            } catch (java.lang.reflect.InvocationTargetException crash) {
                out.println("crash: " + crash.getCause());
            }
            out.println("\nEXIT " + (isOk ? 0 : 1));
        }
        System.exit(0);
    }
}
