package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.testing.RandomFormulas;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows. */
class SignalTest {
  @Test
  void aSignalPrintsTheBestSoFar(@TempDir Path folder) throws IOException, InterruptedException {
    Random random = new Random(1);
    StringBuilder hopeless = new StringBuilder();
    for (int i = 0; i < 5000; i++) {
      int[] clause = RandomFormulas.clause(random, 400, 3, false);
      hopeless.append("1 %d %d %d 0\n".formatted(clause[0], clause[1], clause[2]));
    }
    Path file = Files.writeString(folder.resolve("hard.wcnf"), hopeless);
    Process process = start("maxsat", file.toString(), "--format", "dimacs", "--no-mip");
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertTrue(out.readLine().startsWith("o "));
      process.toHandle().destroy();
      List<String> rest = out.lines().toList();
      assertEquals("s SATISFIABLE", rest.get(rest.size() - 2));
      assertEquals(10, process.waitFor());
    }
  }

  @Test
  void aClosedPipeEndsTheRunQuietly(@TempDir Path folder) throws IOException, InterruptedException {
    StringBuilder endless = new StringBuilder();
    for (int i = 1; i <= 120; i += 3) {
      endless.append(
          "h %1$d %2$d 0\n1 -%2$d 0\nh %1$d %3$d 0\n1 -%3$d 0\n".formatted(i, i + 1, i + 2));
      endless.append("m %d 0\n".formatted(i));
    }
    Path file = Files.writeString(folder.resolve("many.abd"), endless);
    Process process = start("abduce", file.toString(), "--all");
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertEquals("Explanation of cost 40:", out.readLine());
    }
    assertEquals(0, process.waitFor());
    assertEquals(0, process.getErrorStream().readAllBytes().length);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the compiler is a shell script")
  void aSignalEndsTheCompilerAndRemovesItsFolder(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    Path pid = folder.resolve("pid");
    Path compiler = folder.resolve("compiler");
    Files.writeString(compiler, "#!/bin/sh\necho $$ >'%s'\nexec sleep 60\n".formatted(pid));
    assertTrue(compiler.toFile().setExecutable(true));
    Path model = Files.writeString(folder.resolve("m.mzn"), "var 1..3: x;");
    Process process =
        start(
            List.of("-Djava.io.tmpdir=" + temporary, "-Dwherefore.minizinc=" + compiler),
            "mus",
            model.toString());
    while (process.isAlive() && pid.toFile().length() == 0) {
      Thread.sleep(10);
    }
    ProcessHandle running =
        ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElseThrow();
    process.toHandle().destroy();
    assertEquals(3, process.waitFor());
    assertFalse(running.isAlive());
    assertEquals(List.of(), List.of(temporary.toFile().list()));
  }

  private static Process start(String... args) throws IOException {
    return start(List.of(), args);
  }

  private static Process start(List<String> properties, String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(1, properties);
    command.addAll(List.of(args));
    command.addAll(List.of("--time-limit", "60"));
    ProcessBuilder builder = new ProcessBuilder(command);
    // Java announces these on standard error.
    builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder.start();
  }
}
