package dev.wherefore.bench;

import dev.wherefore.format.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One conflict of each XCSP3 file beside {@link ChocoDeletion}, and the rosters. */
final class XcspSuite implements Bench.Suite {
  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Path plain =
        Files.createDirectories(Bench.root().resolve("target/benchmark")).resolve("instance.xml");
    Table.header("File", "Conflict", "Wherefore (s)", "Deletion over Choco (s)", "Confirmed");
    double[] totals = new double[2];
    int[] answered = new int[2];
    for (Known file : bench.known("xcsp")) {
      try (InputStream packed = TextInput.open(file.file())) {
        Files.copy(TextInput.decode(packed), plain, StandardCopyOption.REPLACE_EXISTING);
      }
      Run ours = Run.wherefore(bench.seconds, "mus", plain);
      Run theirs = bench.runs("choco") ? choco(bench, plain, new int[0]) : new Run(List.of(), 0, 0);
      boolean[] done = {ours.completeWithin(bench.seconds), !theirs.lines().isEmpty()};
      int[] conflict = done[0] && ours.lines().size() > 1 ? ours.members(1) : new int[0];
      if (done[0]) {
        String answer = ours.lines().size() > 1 ? "UNSATISFIABLE" : "SATISFIABLE";
        bench.check(file.allows(1, answer), file, "it is not " + answer);
      }
      Object[] cells = new Object[2];
      for (int side = 0; side < 2; side++) {
        double seconds = (side == 0 ? ours : theirs).seconds();
        totals[side] += done[side] ? seconds : bench.seconds;
        answered[side] += done[side] ? 1 : 0;
        cells[side] = done[side] ? seconds : "-";
      }
      Table.row(
          "`" + file.name().replace(".xml.xz", "") + "`",
          !done[0] ? "-" : ours.lines().size() > 1 ? conflict.length : "none",
          cells[0],
          cells[1],
          conflict.length > 0 && bench.runs("choco")
              ? confirmation(bench, file, plain, conflict)
              : "");
    }
    Table.row("answered", "", answered[0], answered[1], "");
    Table.row("in all", "", totals[0], totals[1], "");
    rosters(bench);
  }

  private static String confirmation(Bench bench, Known file, Path plain, int[] conflict)
      throws IOException, InterruptedException {
    List<String> lines = choco(bench, plain, conflict).lines();
    if (lines.isEmpty()) {
      return "-";
    }
    boolean same = lines.get(lines.size() - 1).equals(Arrays.toString(conflict));
    bench.check(same, file, "Choco shrinks " + Arrays.toString(conflict) + " to " + lines);
    return same ? "yes" : "no";
  }

  private static Run choco(Bench bench, Path file, int[] items)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx2g",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                ChocoDeletion.class.getName(),
                file.toString()));
    Arrays.stream(items).forEach(item -> command.add(Integer.toString(item)));
    return Run.killedAfter(bench.seconds, command);
  }

  private static void rosters(Bench bench) throws IOException, InterruptedException {
    System.out.println();
    Table.header("Roster", "`mus` (s)", "`mcs --optimal` (s)", "Cost of the repair");
    for (String name : List.of("understaffed.why", "leave.why", "feasible.why")) {
      if (bench.wants(name)) {
        Path file = bench.data("rosters/" + name);
        Run conflict = Run.wherefore(bench.seconds, "mus", file);
        Run repair = Run.wherefore(bench.seconds, "mcs", file, "--optimal");
        boolean found = conflict.completeWithin(bench.seconds);
        boolean repaired = repair.completeWithin(bench.seconds);
        bench.check(
            !found || (conflict.lines().size() > 1) != name.startsWith("feasible"),
            name,
            "the verdict is wrong");
        Table.row(
            "`" + name + "`",
            found ? conflict.seconds() : "-",
            repaired ? repair.seconds() : "-",
            repaired ? repair.cost() : "-");
      }
    }
  }
}
