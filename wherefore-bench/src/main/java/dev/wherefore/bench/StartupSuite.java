package dev.wherefore.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The smallest runs beside a Java program that does nothing. */
final class StartupSuite implements Bench.Suite {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 31;

  private record Start(String command, String example, String expected, List<String> flags) {
    String title() {
      return "%s examples/%s %s".formatted(command, example, String.join(" ", flags)).strip();
    }

    double seconds(Bench bench) throws IOException, InterruptedException {
      String file = Bench.root().resolve("examples").resolve(example).toString();
      List<String> words = new ArrayList<>(List.of(Bench.launcher(), command, file));
      words.addAll(flags);
      Run run = Run.of(bench.seconds, words);
      bench.check(
          run.lines().stream().anyMatch(line -> line.contains(expected)),
          title(),
          "it does not print " + expected);
      return run.seconds();
    }
  }

  private static final List<Start> STARTS =
      List.of(
          new Start("abduce", "car.abd", "No explanation costs less", List.of()),
          new Start("mus", "laptop.gcnf", "Conflict", List.of()),
          new Start("maxsat", "meeting.wcnf", "costs less", List.of()),
          new Start(
              "justify",
              "bakery.ofn",
              "follows from",
              List.of("--axiom", "Croissant SubClassOf Treat")));

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Start> starts = STARTS.stream().filter(start -> bench.wants(start.example)).toList();
    List<String> nothing = doingNothing();
    double[] idle = new double[WARM_UP_ROUNDS + ROUNDS];
    double[][] ours = new double[starts.size()][idle.length];
    // In turns, so that a slow spell of the machine hits all alike.
    for (int round = 0; round < idle.length; round++) {
      idle[round] = Run.of(bench.seconds, nothing).seconds();
      for (int i = 0; i < starts.size(); i++) {
        ours[i][round] = starts.get(i).seconds(bench);
      }
    }
    Table.header("Run", "Median (ms)", "Times as long");
    Table.row("a Java program that does nothing", 1000 * median(idle), "");
    for (int i = 0; i < starts.size(); i++) {
      Table.row(
          "`" + starts.get(i).title() + "`",
          1000 * median(ours[i]),
          median(ours[i]) / median(idle));
    }
  }

  /** Opening a jar would slow the yardstick, so its class is copied into a folder. */
  private static List<String> doingNothing() throws IOException {
    String name = Nothing.class.getName().replace('.', '/') + ".class";
    Path classes = Bench.root().resolve("target/benchmark/nothing");
    Files.createDirectories(classes.resolve(name).getParent());
    try (InputStream in = Nothing.class.getResourceAsStream("/" + name)) {
      Files.write(classes.resolve(name), in.readAllBytes());
    }
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return List.of(java.toString(), "-cp", classes.toString(), Nothing.class.getName());
  }

  private static double median(double[] rounds) {
    return Arrays.stream(rounds).skip(WARM_UP_ROUNDS).sorted().toArray()[ROUNDS / 2];
  }
}
