package dev.wherefore.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** One conflict of each MiniZinc model, beside a deletion loop over Gecode that we wrote. */
final class MiniZincSuite implements Bench.Suite {
  private static final int NEEDED_LINES = 4;

  /** The time for each call by which Gecode confirms one of our results. */
  private static final double SECONDS_TO_CONFIRM = 3;

  /** The sum of the times, in which a model that is not answered counts as the limit. */
  private static final class Total {
    double seconds;
    int answered;

    Object add(double taken, boolean complete, double limit) {
      seconds += complete ? taken : limit;
      answered += complete ? 1 : 0;
      return complete ? (Object) taken : "-";
    }
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Table.header(
        "Model",
        "Instances",
        "Time (s)",
        "Statements",
        "With `--statements` (s)",
        "Deletion over Gecode (s)",
        "Gecode confirms");
    Total instances = new Total();
    Total statements = new Total();
    Total loop = new Total();
    double limit = bench.seconds;
    for (Known file : bench.known("minizinc")) {
      String dzn = file.columns().get(1);
      List<String> data =
          dzn.equals("-") ? List.of() : List.of("" + file.file().resolveSibling(dzn));
      GecodeModel model = new GecodeModel(file.file(), data);
      List<String> flags = new ArrayList<>(data.stream().map(one -> "--data=" + one).toList());
      Run fine = Run.wherefore(limit, "mus", file.file(), flags.toArray(String[]::new));
      flags.add("--statements");
      Run coarse = Run.wherefore(limit, "mus", file.file(), flags.toArray(String[]::new));
      Set<Integer> unused = blamed(fine, model, file, bench);
      Set<Integer> conflict = blamed(coarse, model, file, bench);

      long start = System.nanoTime();
      boolean deleted = bench.runs("gecode") && deletion(model, start + (long) (limit * 1e9));
      Object baseline = loop.add((System.nanoTime() - start) / 1e9, deleted, limit);
      Table.row(
          "`" + file.name().replace(".mzn", "") + "`",
          fine.completeWithin(limit) ? fine.members(1).length : "-",
          instances.add(fine.seconds(), fine.completeWithin(limit), limit),
          conflict.isEmpty() ? "-" : conflict.size(),
          statements.add(coarse.seconds(), coarse.completeWithin(limit), limit),
          baseline,
          conflict.isEmpty() || !bench.runs("confirm")
              ? ""
              : confirm(conflict, model, file, bench));
    }
    Table.row("Answered", "", instances.answered, "", statements.answered, loop.answered, "");
    Table.row("Total", "", instances.seconds, "", statements.seconds, loop.seconds, "");
  }

  /** Returns the statements of our conflict, which must hold those that every conflict has. */
  private static Set<Integer> blamed(Run run, GecodeModel model, Known file, Bench bench)
      throws IOException {
    Set<Integer> lines = new TreeSet<>();
    if (run.completeWithin(bench.seconds)) {
      for (JsonNode source : run.fromEnd(Math.min(1, run.lines().size() - 1)).path("sources")) {
        lines.add(model.statementAt(source.path("line").asInt()));
      }
      bench.check(!lines.isEmpty(), file, "no conflict was found");
      for (String line : file.columns().get(NEEDED_LINES).split(",", -1)) {
        boolean held = !line.matches("\\d+") || lines.contains(Integer.valueOf(line));
        bench.check(held, file, "the conflict lacks line " + line);
      }
    }
    return lines;
  }

  /** Drops each statement in turn, for good if the rest still has no solution. */
  private static boolean deletion(GecodeModel model, long end)
      throws IOException, InterruptedException {
    List<Integer> kept = new ArrayList<>(model.statements());
    for (Integer statement : model.statements()) {
      kept.remove(statement);
      Optional<Boolean> solved = model.isSatisfiable(kept, (end - System.nanoTime()) / 1e9);
      if (solved.isEmpty()) {
        return false;
      }
      if (solved.get()) {
        kept.add(statement);
      }
    }
    return true;
  }

  private static String confirm(Set<Integer> conflict, GecodeModel model, Known file, Bench bench)
      throws IOException, InterruptedException {
    Optional<Boolean> whole = model.isSatisfiable(conflict, SECONDS_TO_CONFIRM);
    bench.check(!whole.orElse(false), file, "Gecode solves the conflict");
    int decided = whole.isPresent() ? 1 : 0;
    for (Integer statement : conflict) {
      List<Integer> rest = new ArrayList<>(conflict);
      rest.remove(statement);
      Optional<Boolean> solved = model.isSatisfiable(rest, SECONDS_TO_CONFIRM);
      bench.check(solved.orElse(true), file, "the conflict does not need line " + statement);
      decided += solved.isPresent() ? 1 : 0;
    }
    return decided > conflict.size() ? "yes" : decided + " of " + (conflict.size() + 1) + " calls";
  }
}
