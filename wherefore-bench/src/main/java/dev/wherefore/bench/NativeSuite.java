package dev.wherefore.bench;

import dev.wherefore.bench.Scores.Score;
import dev.wherefore.bench.Standings.Column;
import dev.wherefore.internal.text.Decoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** SAT, MUS, MaxSAT and QBF beside the native solvers that experts would pick. */
final class NativeSuite implements Bench.Suite {
  private static final int ANSWER = 1;
  private static final int RECORDED_SECONDS = 10;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    for (Track track : bench.tracks) {
      List<Known> files =
          track == Track.MUSES
              ? bench.known("native/mus", "counts.tsv")
              : bench.known("native/" + track.label());
      if (!files.isEmpty()) {
        System.out.println("### " + track.label() + "\n");
        compare(bench, track, files);
        System.out.println();
      }
    }
  }

  private static void compare(Bench bench, Track track, List<Known> files)
      throws IOException, InterruptedException {
    String suite = "native-" + track.label();
    CheckedRuns runs = new CheckedRuns(bench, track);
    Scores ours = Scores.of(bench, suite, "auto", files, file -> unpacked(file, runs::solve));
    List<Column> peers = new ArrayList<>();
    for (NativePeer peer : NativePeer.of(track)) {
      peers.add(column(bench, suite, peer, files));
    }
    if (!ours.covers(files)) {
      System.out.println("No table: `auto` has not yet run on these files.");
      return;
    }
    Column us = new Column("Wherefore" + (bench.runs("auto") ? "" : " (earlier run)"), ours::on);
    Standings standings = new Standings(files, us, peers, bench.seconds);
    if (track == Track.MUSES) {
      standings.printCounts();
    } else {
      files.forEach(file -> checkAgreement(bench, file, standings.columns()));
      standings.printTimes();
    }
    runs.printChecks();
  }

  private static Column column(Bench bench, String suite, NativePeer peer, List<Known> files)
      throws IOException, InterruptedException {
    if (!bench.recorded && peer.isInstalled()) {
      Scores.Solver solver = plain -> peer.solve(plain, bench.seconds);
      Scores scores = Scores.of(bench, suite, peer.label(), files, file -> unpacked(file, solver));
      if (scores.covers(files)) {
        String mark = bench.runs(peer.label()) ? "" : " (earlier run)";
        return new Column(peer.title + mark, scores::on);
      }
    }
    String when = bench.seconds == RECORDED_SECONDS ? "" : " in " + RECORDED_SECONDS + " s";
    return new Column(
        peer.title + " (recorded" + when + ")", file -> peer.recorded(file, bench.seconds));
  }

  /** Where no answer is known, the solvers still check each other. */
  private static void checkAgreement(Bench bench, Known file, List<Column> columns) {
    Map<String, String> answers = new TreeMap<>();
    if (!file.columns().get(ANSWER).equals(Scores.UNSOLVED)) {
      answers.put("known", file.columns().get(ANSWER));
    }
    for (Column column : columns) {
      if (column.solved(file)) {
        answers.put(column.title(), column.answer(file));
      }
    }
    bench.check(answers.values().stream().distinct().count() <= 1, file, "they differ: " + answers);
  }

  /** Few peers read xz, so everyone gets a plain file, with the ending that tells its format. */
  private static Score unpacked(Known file, Scores.Solver solver)
      throws IOException, InterruptedException {
    Path plain = Files.createTempFile("benchmark", "-" + file.name().replaceFirst("\\.xz$", ""));
    try (InputStream in = Decoding.text(Files.newInputStream(file.file()))) {
      Files.write(plain, in.readAllBytes());
      return solver.solve(new Known(file.name(), plain, file.columns()));
    } finally {
      Files.delete(plain);
    }
  }
}
