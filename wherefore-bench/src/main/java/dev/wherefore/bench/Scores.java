package dev.wherefore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One solver's answers on the files of a suite. They are stored under target/benchmark. */
final class Scores {
  /** The answer of a solver that did not finish. */
  static final String UNSOLVED = "?";

  /** The answer for a file that the solver cannot be given. */
  static final String NOT_RUN = "-";

  record Score(String answer, double seconds) {}

  interface Solver {
    Score solve(Known file) throws IOException, InterruptedException;
  }

  private final Map<String, Score> scores = new LinkedHashMap<>();

  private Scores() {}

  /** Runs a solver on the files or, if it was not asked for, loads its last results. */
  static Scores of(Bench bench, String suite, String name, List<Known> files, Solver solver)
      throws IOException, InterruptedException {
    Path store = Bench.root().resolve("target/benchmark/" + suite + "-" + name + ".tsv");
    Scores result = new Scores();
    if (bench.runs(name)) {
      List<String> lines = new ArrayList<>();
      for (Known file : files) {
        Score score = solver.solve(file);
        lines.add(file.name() + "\t" + score.answer() + "\t" + score.seconds());
        System.err.println(name + "\t" + lines.get(lines.size() - 1));
      }
      Files.createDirectories(store.getParent());
      Files.write(store, lines);
    }
    if (Files.exists(store)) {
      Set<String> names = files.stream().map(Known::name).collect(Collectors.toSet());
      for (String line : Files.readAllLines(store)) {
        String[] columns = line.split("\t", -1);
        if (names.contains(columns[0])) {
          result.scores.put(columns[0], new Score(columns[1], Double.parseDouble(columns[2])));
        }
      }
    }
    return result;
  }

  boolean covers(List<Known> files) {
    return files.stream().map(Known::name).allMatch(scores::containsKey);
  }

  Score on(Known file) {
    return scores.getOrDefault(file.name(), new Score(UNSOLVED, Double.NaN));
  }

  boolean solved(Known file) {
    return isAnswer(on(file));
  }

  boolean ran(Known file) {
    return !on(file).answer().equals(NOT_RUN);
  }

  private static boolean isAnswer(Score score) {
    return !score.answer().equals(UNSOLVED) && !score.answer().equals(NOT_RUN);
  }

  String solvedCount() {
    long solved = scores.values().stream().filter(Scores::isAnswer).count();
    return solved + " of " + scores.size();
  }

  double totalSeconds() {
    return scores.values().stream().mapToDouble(Score::seconds).sum();
  }

  /** Checks every answer against a column of the known ones. */
  void check(Bench bench, String name, List<Known> files, int column) {
    for (Known file : files) {
      String answer = on(file).answer();
      bench.check(!solved(file) || file.allows(column, answer), file, name + " says " + answer);
    }
  }
}
