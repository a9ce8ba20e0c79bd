package spantruss.local;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Starts other JVMs, and finds jars on this one's class path. */
public final class Jvm {
    private Jvm() {}

    /** The entries of the class path whose file names pass the test. */
    public static List<Path> jars(Predicate<String> name) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> name.test(entry.getFileName().toString()))
                .toList();
    }

    /** A command for this JVM's Java and class path. */
    public static ProcessBuilder command(List<String> arguments) {
        return command(Path.of(System.getProperty("java.home")), jars(name -> true), arguments);
    }

    public static ProcessBuilder command(Path javaHome, List<Path> classPath, List<String> arguments) {
        List<String> command =
                new ArrayList<>(List.of(javaHome.resolve("bin/java").toString()));
        command.add("-Dfile.encoding=UTF-8");
        command.add("-Dplugin.jar=" + System.getProperty("plugin.jar"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment()
                .put(
                        "CLASSPATH",
                        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        return builder;
    }
}
