package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MiniZincCommandTest {
  private static final String MODEL =
      """
      int: n; array[1..n, 1..2] of var 1..3: x;
      constraint forall(i in 1..n, j in 1..2)(x[i, j] >= i);
      constraint :: "low" x[n, 1] < 2;
      """;

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void save() throws IOException {
    Path unused = Needs.program("minizinc");
    model = Files.writeString(folder.resolve("m.mzn"), MODEL);
    Files.writeString(folder.resolve("d.dzn"), "n = 2;");
  }

  @Test
  void eachMemberHasItsSource() throws IOException {
    String data = "--data=" + folder.resolve("d.dzn");
    JsonNode conflict =
        Invocation.of("mus", "" + model, data, "--format=jsonl", "--verify").results().get(0);
    assertEquals(List.of("" + model, "" + model), conflict.findValuesAsText("file"));
    assertEquals(List.of("2", "3"), conflict.findValuesAsText("line"));
    assertEquals(List.of("i=2, j=1", ""), conflict.findValuesAsText("indices"));
  }

  @Test
  void aConflictThatRestsOnAnAssumedRangeIsUncertain() throws IOException {
    Files.writeString(model, "var int: x; constraint x = 100000; constraint x * x * x * x > 0;");
    Invocation text = Invocation.of("mus", "" + model, "--verify", "--fail-on-uncertain");
    assertEquals(4, text.exit());
    assertTrue(text.out().contains("only within the assumed ranges"), text::out);
    String dimacs = Invocation.of("mus", "" + model, "--format=dimacs").out();
    assertTrue(dimacs.startsWith("s UNKNOWN"), dimacs);
    Invocation stopped = Invocation.of("mcs", "" + model, "--all", "--max=1", "--format=dimacs");
    assertTrue(stopped.out().startsWith("s UNKNOWN\nv "), stopped::out);
    assertEquals(0, stopped.exit());
  }

  @Test
  void aModelFileIsNeverReplacedByResults() throws IOException {
    Path part = Files.writeString(folder.resolve("part.mzn"), "int: k = 1;");
    Files.writeString(model, "include \"part.mzn\"; constraint k > 1;");
    assertEquals(2, Invocation.of("mus", "" + model, "--output", "" + part).exit());
    assertEquals("int: k = 1;", Files.readString(part));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher needs a shell")
  void miniZincCallsUsAsASolver() throws IOException, InterruptedException {
    Files.copy(Needs.root().resolve("wherefore.msc"), folder.resolve("wherefore.msc"));
    String script = "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 %s \"$@\"\n";
    Path launcher = folder.resolve("wherefore");
    assertTrue(
        Files.writeString(launcher, script.formatted(Main.class.getName()))
            .toFile()
            .setExecutable(true));
    ProcessBuilder builder =
        new ProcessBuilder(
            "minizinc", "--solver", "wherefore", "--repair", "--all", "-D", "n=3", "m.mzn");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("MZN_SOLVER_PATH", folder.toString());
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), printed);
    assertTrue(printed.contains("x[i, j] >= i for i=3, j=1  (#5, m.mzn:2,"), printed);
    assertTrue(printed.contains("low  (#7, m.mzn:3,"), printed);
  }
}
