package dev.wherefore.bench;

import dev.wherefore.bench.Scores.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Our results beside the peers' on one track, and the figures that sum them up. */
record Standings(List<Known> files, Column ours, List<Column> peers, double limit) {
  /** On quicker files a ratio of times would only measure the start of the JVM. */
  private static final double HARD_SECONDS = 0.5;

  record Column(String title, Function<Known, Score> scores) {
    String answer(Known file) {
      return scores.apply(file).answer();
    }

    boolean solved(Known file) {
      return !answer(file).equals(Scores.UNSOLVED);
    }

    double seconds(Known file) {
      return scores.apply(file).seconds();
    }

    long count(Known file) {
      return Long.parseLong(answer(file));
    }
  }

  List<Column> columns() {
    List<Column> all = new ArrayList<>(List.of(ours));
    all.addAll(peers);
    return all;
  }

  void printTimes() {
    header("Seconds");
    for (Known file : files) {
      row("`" + file.name() + "`", column -> column.solved(file) ? column.seconds(file) : "-");
    }
    row("solved, of " + files.size(), column -> where(column::solved).size());
    figures();
    Table.row("files that some peer solves", where(this::peerSolved).size());
    Table.row("of these, not solved by us", named(missed()));
    Table.row("solved by us alone", named(where(file -> ours.solved(file) && !peerSolved(file))));
    List<Known> hard = hard();
    if (!hard.isEmpty()) {
      Table.row(
          "our time over the best peer's, geometric mean of the %d files where it needs %s s or more"
              .formatted(hard.size(), HARD_SECONDS),
          String.format(
              Locale.ROOT,
              hard.stream().allMatch(ours::solved) ? "%.2f" : "over %.2f",
              timeRatio()));
    }
  }

  void printCounts() {
    header("MUSes listed");
    for (Known file : files) {
      row("`" + file.name() + "`", column -> column.count(file));
    }
    figures();
    Table.row("our count over the better peer's, geometric mean", countRatio());
    Table.row("files where we list fewer", named(where(file -> ours.count(file) < most(file))));
  }

  List<Known> missed() {
    return where(file -> peerSolved(file) && !ours.solved(file));
  }

  /** A file that we do not solve counts with the limit. */
  double timeRatio() {
    return geometricMean(
        hard(), file -> (ours.solved(file) ? ours.seconds(file) : limit) / bestSeconds(file));
  }

  /** No MUS counts as one, or a single file would decide the mean. */
  double countRatio() {
    return geometricMean(
        files, file -> Math.max(1.0, (double) ours.count(file)) / Math.max(1, most(file)));
  }

  private List<Known> hard() {
    return where(file -> peerSolved(file) && bestSeconds(file) >= HARD_SECONDS);
  }

  private boolean peerSolved(Known file) {
    return peers.stream().anyMatch(peer -> peer.solved(file));
  }

  private double bestSeconds(Known file) {
    return peers.stream()
        .filter(peer -> peer.solved(file))
        .mapToDouble(peer -> peer.seconds(file))
        .min()
        .orElseThrow();
  }

  private long most(Known file) {
    return peers.stream().mapToLong(peer -> peer.count(file)).max().orElseThrow();
  }

  private List<Known> where(Predicate<Known> holds) {
    return files.stream().filter(holds).toList();
  }

  private static double geometricMean(List<Known> files, ToDoubleFunction<Known> ratio) {
    return Math.exp(files.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
  }

  private static String named(List<Known> files) {
    List<String> names = files.stream().map(file -> "`" + file.name() + "`").toList();
    return names.isEmpty() ? "0" : names.size() + ": " + String.join(", ", names);
  }

  private void header(String first) {
    List<String> titles = new ArrayList<>(List.of(first));
    columns().forEach(column -> titles.add(column.title()));
    Table.header(titles.toArray(String[]::new));
  }

  private void row(String first, Function<Column, Object> cell) {
    List<Object> cells = new ArrayList<>(List.of(first));
    columns().forEach(column -> cells.add(cell.apply(column)));
    Table.row(cells.toArray());
  }

  private static void figures() {
    System.out.println();
    Table.header("Figure", "Value");
  }
}
