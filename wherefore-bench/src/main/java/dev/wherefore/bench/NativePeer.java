package dev.wherefore.bench;

import dev.wherefore.bench.Scores.Score;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The native solvers: how each is called, and how it gives its answer. */
enum NativePeer {
  CADICAL("CaDiCaL", Track.SAT, 2, "cadical -q"),
  KISSAT("Kissat", Track.SAT, 3, "kissat -q"),
  MUSER2("MUSer2", Track.MUS, 2, "muser2 -comp"),
  MCSMUS("mcsmus", Track.MUS, 3, "mcsmus -verb=0"),
  UNIMUS("UNIMUS", Track.MUSES, 1, "unimus -a unimus"),
  REMUS("ReMUS", Track.MUSES, 2, "unimus -a remus"),
  EVALMAXSAT("EvalMaxSAT", Track.MAXSAT, 2, "EvalMaxSAT_bin"),
  // By default SCIP would start after two minutes.
  UWRMAXSAT("UWrMaxSat with SCIP", Track.MAXSAT, 3, "uwrmaxsat -m -v0 -bm -no-bin -scip-delay=0"),
  CADET("CADET", Track.QBF, 2, "cadet");

  final String title;
  private final Track track;

  /** Where the track's table has this solver's seconds or count. */
  private final int column;

  private final String command;

  NativePeer(String title, Track track, int column, String command) {
    this.title = title;
    this.track = track;
    this.column = column;
    this.command = command;
  }

  static List<NativePeer> of(Track track) {
    return Arrays.stream(values()).filter(peer -> peer.track == track).toList();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isInstalled() {
    String program = command.split(" ", -1)[0];
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
  }

  Score recorded(Known file, double limit) {
    String figure = file.columns().get(column);
    if (track == Track.MUSES) {
      return new Score(figure, limit);
    }
    return file.finished(column) && Double.parseDouble(figure) <= limit
        ? new Score(file.columns().get(1), Double.parseDouble(figure))
        : new Score(Scores.UNSOLVED, limit);
  }

  Score solve(Known file, double limit) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
    if (this == MUSER2 && file.file().toString().endsWith(".gcnf")) {
      words.add("-grp");
    }
    if (this == EVALMAXSAT) {
      // It would otherwise plan for an hour, and spend seconds on the cores of easy files.
      words.addAll(List.of("--TCT", Long.toString((long) Math.ceil(limit))));
    }
    words.add(file.file().toString());
    Run run = Run.killedAfter(limit, words);
    boolean inTime = run.seconds() < limit;
    String answer = inTime || track == Track.MUSES ? answer(run.lines()) : Scores.UNSOLVED;
    boolean gaveUp =
        track == Track.MUSES
            ? !run.lines().contains("Enumeration completed")
            : answer.equals(Scores.UNSOLVED);
    if (inTime && gaveUp) {
      System.out.println("Note: " + title + " ended early without finishing " + file.name());
    }
    return new Score(answer, run.seconds());
  }

  /** Returns the answer in the words of the data's tables. */
  String answer(List<String> lines) {
    return switch (this) {
      case CADICAL, KISSAT -> either(lines, "s SATISFIABLE", "sat", "s UNSATISFIABLE", "unsat");
      case CADET -> either(lines, "SAT", "true", "UNSAT", "false");
      case MUSER2 -> starting(lines, "v ").findAny().isPresent() ? "unsat" : Scores.UNSOLVED;
      case MCSMUS -> lines.contains("MINIMAL") ? "unsat" : Scores.UNSOLVED;
      case UNIMUS, REMUS -> Long.toString(starting(lines, "Found MUS #").count());
      case EVALMAXSAT, UWRMAXSAT ->
          lines.contains("s OPTIMUM FOUND")
              ? starting(lines, "o ").reduce(Scores.UNSOLVED, (earlier, later) -> later)
              : lines.contains("s UNSATISFIABLE") ? "none" : Scores.UNSOLVED;
    };
  }

  private static String either(
      List<String> lines, String yes, String ifYes, String no, String ifNo) {
    return lines.contains(yes) ? ifYes : lines.contains(no) ? ifNo : Scores.UNSOLVED;
  }

  private static Stream<String> starting(List<String> lines, String prefix) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()).strip());
  }
}
