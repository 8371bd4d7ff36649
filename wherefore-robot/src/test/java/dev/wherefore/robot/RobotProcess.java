package dev.wherefore.robot;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finished run of the real ROBOT, which has nothing of ours but the plug-in's jar. */
record RobotProcess(int exitCode, String printed) {
  private static final Path PLUGINS = Path.of("target/plugins").toAbsolutePath();

  /** Splits the call at the blanks outside double quotes. */
  static RobotProcess run(Path folder, String call) throws IOException, InterruptedException {
    String robot =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar"))
            .filter(jar -> !new File(jar).getName().matches("(wherefore|jspecify)-.*"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Drobot.pluginsdir=" + PLUGINS));
    command.addAll(List.of("-cp", robot, "org.obolibrary.robot.CommandLineInterface"));
    Pattern.compile("\"[^\"]*\"|\\S+")
        .matcher(call)
        .results()
        .forEach(word -> command.add(word.group().replace("\"", "")));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    try {
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new RobotProcess(process.waitFor(), printed);
    } finally {
      process.destroyForcibly();
    }
  }
}
