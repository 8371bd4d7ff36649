package dev.wherefore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * Each command on a generated input and on one ten times as large. The inputs are easy, and their
 * answers grow linearly, so any faster growth is the program's own.
 */
final class ScalingSuite implements Bench.Suite {
  private static final double SECONDS = 60;

  /** An input of some parts. Each adds {@code perPart} to a field of the answer. */
  private record Job(
      String command, int parts, IntFunction<String> input, String field, int perPart) {}

  private static final List<Job> JOBS =
      List.of(
          new Job(
              "abduce",
              300,
              n -> repeat(n, 4, "h -a -b d 0\nh -c d a 0\n1 a 0\n2 b 0\n4 c 0\nm d 0\n"),
              "cost",
              3),
          new Job(
              "maxsat",
              3000,
              n -> repeat(n, 3, "h a b 0\nh b c 0\nh a c 0\n1 -a 0\n2 -b 0\n3 -c 0\n"),
              "cost",
              3),
          new Job(
              "mus",
              3000,
              n -> "h 1 0\nh -" + (2 * n + 1) + " 0\n" + repeat(n, 2, "1 -a b c 0\n1 -b c 0\n"),
              "cost",
              2),
          new Job("mus --all", 3000, n -> repeat(n, 2, "1 a b 0\n1 -a 0\n1 -b 0\n"), "count", 1),
          new Job("mcs --optimal", 3000, n -> repeat(n, 2, "1 a b 0\n2 -a 0\n2 -b 0\n"), "cost", 1),
          new Job("steps", 100, n -> "c given 1 0\n" + repeat(n, 1, "5 -a b 0\n"), "count", 1),
          new Job(
              "solve vertex-cover",
              3000,
              n -> "p td " + 3 * n + " " + 3 * n + "\n" + repeat(n, 3, "a b\nb c\na c\n"),
              "value",
              2),
          new Job(
              "qall",
              1000,
              n ->
                  "p qall "
                      + 3 * n
                      + "\n"
                      + repeat(n, 3, "q a b 0\nr a b 0\ns -a c 0\ns a -c 0\ns c b 0\n"),
              "count",
              0),
          new Job("justify --unsatisfiable", 300, ScalingSuite::faults, "count", 3),
          new Job("justify --fix", 300, ScalingSuite::faults, "cost", 1),
          new Job("explain -M unsatisfiability -i", 300, ScalingSuite::faults, "count", 3));

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Table.header(
        "Command", "Parts", "Seconds", "Ten times as many", "Peak MB", "Ten times as many");
    for (Job job : JOBS) {
      if (bench.wants(job.command())) {
        Run usual = run(bench, job, job.parts());
        Run large = run(bench, job, 10 * job.parts());
        Table.row(
            "`" + job.command() + "`",
            job.parts(),
            usual.seconds(),
            large.seconds(),
            usual.peakMegabytes(),
            large.peakMegabytes());
      }
    }
  }

  private static Run run(Bench bench, Job job, int parts) throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile("scaling", ""), job.input().apply(parts));
    try {
      Run run = Run.wherefore(SECONDS, job.command(), file);
      long found =
          run.fromEnd(job.field().equals("count") || run.lines().size() < 2 ? 0 : 1)
              .path(job.field())
              .asLong(-1);
      bench.check(
          !run.completeWithin(SECONDS) || found == (long) parts * job.perPart(),
          job.command(),
          "gives " + found);
      return run;
    } finally {
      Files.delete(file);
    }
  }

  private static String faults(int parts) {
    return "Prefix(:=<urn:t#>) Ontology(\n"
        + repeat(
            parts,
            4,
            "SubClassOf(:a :b) SubClassOf(:a :X) DisjointClasses(:b :X) SubClassOf(:c :a)"
                + " SubClassOf(:d ObjectSomeValuesFrom(:part :c))\n")
        + ")";
  }

  /** Repeats a text with numbers for the words a to d. Each copy starts {@code step} later. */
  private static String repeat(int copies, int step, String text) {
    Pattern letter = Pattern.compile("\\b[a-d]\\b");
    StringBuilder all = new StringBuilder();
    for (int copy = 0; copy < copies; copy++) {
      int first = 1 + copy * step;
      all.append(
          letter
              .matcher(text)
              .replaceAll(found -> Integer.toString(first + found.group().charAt(0) - 'a')));
    }
    return all.toString();
  }
}
