package dev.wherefore.models.internal.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Formula;
import dev.wherefore.models.internal.flatzinc.Points;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The solver that comes with MiniZinc, as a judge. */
final class Gecode {
  private Gecode() {}

  /** Checks each statement on {@code x} with its selectors on, and all with their selectors off. */
  static void assertSameSolutions(Path folder, String definitions, List<String> statements)
      throws IOException, InterruptedException {
    Points points = new Points(3, -1, 3);
    String head =
        "array[1..3] of var -1..3: x; " + definitions.replace('\n', ' ') + "\nconstraint ";
    Formula formula = Models.read(folder, head + String.join(";\nconstraint ", statements));
    assertEquals(points.all(), points.solutions(formula, item -> false));
    for (int place = 0; place < statements.size(); place++) {
      String statement = statements.get(place);
      List<String> printed = solve(folder, head + statement + "; output [show(x)];", "-a");
      List<List<Integer>> expected =
          points.where(point -> printed.contains(Arrays.toString(point)));
      assertTrue(0 < expected.size() && expected.size() < points.all().size(), statement);
      int line = place + 2;
      assertEquals(expected, points.solutions(formula, item -> item.line() == line), statement);
    }
  }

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
