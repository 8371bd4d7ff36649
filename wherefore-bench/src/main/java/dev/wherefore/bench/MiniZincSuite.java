package dev.wherefore.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.bench.GecodeInstances.Instance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** One conflict of each MiniZinc model, beside a deletion loop over Gecode that we wrote. */
final class MiniZincSuite implements Bench.Suite {
  private static final int NEEDED_LINES = 4;

  /** The time for each call by which Gecode confirms one of our results. */
  private static final double SECONDS_TO_CONFIRM = 3;

  private interface Solver<T> {
    Optional<Boolean> isSatisfiable(List<T> kept, double seconds)
        throws IOException, InterruptedException;
  }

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
        "Ours (s)",
        "Gecode loop (s)",
        "Statements",
        "Ours (s)",
        "Gecode loop (s)",
        "Gecode confirms");
    Total instances = new Total();
    Total statements = new Total();
    Total fineLoop = new Total();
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
      boolean narrowed = deletesInstances(model, limit);
      Object fineBaseline = fineLoop.add((System.nanoTime() - start) / 1e9, narrowed, limit);
      start = System.nanoTime();
      List<Integer> kept = new ArrayList<>(model.statements());
      boolean deleted =
          deletes(kept, line -> line, model::isSatisfiable, start + (long) (limit * 1e9));
      Object baseline = loop.add((System.nanoTime() - start) / 1e9, deleted, limit);
      Table.row(
          "`" + file.name().replace(".mzn", "") + "`",
          fine.completeWithin(limit) ? fine.members(1).length : "-",
          instances.add(fine.seconds(), fine.completeWithin(limit), limit),
          fineBaseline,
          conflict.isEmpty() ? "-" : conflict.size(),
          statements.add(coarse.seconds(), coarse.completeWithin(limit), limit),
          baseline,
          conflict.isEmpty() || !bench.runs("confirm")
              ? ""
              : confirm(conflict, model, file, bench));
    }
    Table.row(
        "Answered",
        "",
        instances.answered,
        fineLoop.answered,
        "",
        statements.answered,
        loop.answered,
        "");
    Table.row(
        "Total", "", instances.seconds, fineLoop.seconds, "", statements.seconds, loop.seconds, "");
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

  /** Narrows the statements down, and then their instances, in the FlatZinc of one compilation. */
  private static boolean deletesInstances(GecodeModel model, double seconds)
      throws IOException, InterruptedException {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    GecodeInstances flat = model.flatten(seconds);
    List<Instance> kept = new ArrayList<>(flat.instances());
    return !kept.isEmpty()
        && deletes(kept, Instance::statement, flat::isSatisfiable, end)
        && deletes(kept, instance -> instance, flat::isSatisfiable, end);
  }

  /** Drops each group in turn, for good if the rest has no solution. False if the time ends. */
  private static <T> boolean deletes(List<T> kept, Function<T, ?> group, Solver<T> solver, long end)
      throws IOException, InterruptedException {
    for (Object dropped : kept.stream().map(group).distinct().toList()) {
      List<T> rest = kept.stream().filter(one -> !group.apply(one).equals(dropped)).toList();
      Optional<Boolean> solved = solver.isSatisfiable(rest, (end - System.nanoTime()) / 1e9);
      if (solved.isEmpty()) {
        return false;
      }
      if (!solved.get()) {
        kept.clear();
        kept.addAll(rest);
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
