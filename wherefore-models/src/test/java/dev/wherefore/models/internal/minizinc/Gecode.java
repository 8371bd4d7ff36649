package dev.wherefore.models.internal.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The solver that comes with MiniZinc, as a judge. */
final class Gecode {
  private Gecode() {}

  static List<String> solve(Path folder, String model, String... flags)
      throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("judged.mzn"), model);
    Path errors = folder.resolve("errors");
    List<String> command =
        new ArrayList<>(List.of("" + Needs.program("minizinc"), "--solver", "gecode", "" + file));
    // Debian's library for Gecode is older than its MiniZinc, and fails on globals.mzn.
    command.addAll(List.of("-G", "std"));
    command.addAll(List.of(flags));
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), model + Files.readString(errors));
    return printed.lines().toList();
  }
}
