package dev.wherefore.bench;

import static java.util.Objects.requireNonNull;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.bench.Scores.Score;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The cheapest explanation: each of our algorithms, and clingo. */
final class AbductionSuite implements Bench.Suite {
  private static final int COST = 1;
  private static final int PYSAT_SECONDS = 2;
  private static final int CLINGO_SECONDS = 3;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Known> files = bench.known("abduction");
    Map<String, Scores> all = new LinkedHashMap<>();
    for (String name : List.of("auto", "hyper-star", "abhs-plus")) {
      all.put(name, Scores.of(bench, "abduction", name, files, file -> ours(bench, file, name)));
    }
    all.put("clingo", Scores.of(bench, "abduction", "clingo", files, file -> clingo(bench, file)));
    all.forEach((name, scores) -> scores.check(bench, name, files, COST));
    for (Known file : files) {
      Set<String> answers = new TreeSet<>();
      all.values().forEach(scores -> answers.add(scores.on(file).answer()));
      answers.remove(Scores.UNSOLVED);
      bench.check(answers.size() <= 1, file, "the solvers disagree: " + answers);
    }
    Cactus.write("abduction", files, all, bench.seconds);
    Scores auto = requireNonNull(all.get("auto"));
    Table.header("Solver", "Solved", "Of these, not by `auto`", "Seconds in all");
    all.forEach(
        (name, scores) -> {
          long missed = files.stream().filter(f -> scores.solved(f) && !auto.solved(f)).count();
          Table.row(name, scores.solvedCount(), missed, scores.totalSeconds());
        });
    recorded("Hyper on PySAT", PYSAT_SECONDS, files, auto);
    recorded("clingo", CLINGO_SECONDS, files, auto);
  }

  private static void recorded(String name, int column, List<Known> files, Scores auto) {
    List<Known> solved = files.stream().filter(file -> file.finished(column)).toList();
    long missed = solved.stream().filter(file -> !auto.solved(file)).count();
    Table.row(
        name + ", as recorded with the data", solved.size() + " of " + files.size(), missed, "");
  }

  private static Score ours(Bench bench, Known file, String algorithm)
      throws IOException, InterruptedException {
    Run run = Run.wherefore(bench.seconds, "abduce", file.file(), "--algorithm", algorithm);
    if (run.lines().size() > 1) {
      AbductionProblem problem = AbductionReader.read(file.file(), List.of(), Options.defaults());
      bench.check(
          explains(problem, run.members(1), run.cost()), file, algorithm + " explains nothing");
    }
    return new Score(
        run.completeWithin(bench.seconds) ? run.cost() : Scores.UNSOLVED, run.seconds());
  }

  /** Checks an explanation with LogicNG, which shares no code with us. */
  private static boolean explains(AbductionProblem problem, int[] members, String cost) {
    PeerSolver solver = PeerSolver.logicNg();
    problem.formula().hardClauses().forEach(solver::add);
    BigDecimal sum = BigDecimal.ZERO;
    for (int member : members) {
      Item item = problem.formula().items().get(member - 1);
      item.clauses().forEach(solver::add);
      sum = sum.add(item.weight());
    }
    return sum.compareTo(new BigDecimal(cost)) == 0
        && solver.solve(new int[0])
        && problem.manifestations().stream().noneMatch(m -> solver.solve(IntArrays.negated(m)));
  }

  private static Score clingo(Bench bench, Known file) throws IOException, InterruptedException {
    String driver = bench.peer("clingo-abduce").toString();
    String limit = Double.toString(bench.seconds);
    Run run =
        Run.of(
            bench.seconds,
            List.of("python3", driver, file.file().toString(), limit, "--opt-strategy=usc"));
    if (run.lines().isEmpty()) {
      throw new IOException("the clingo driver failed; is clingo installed?");
    }
    String[] words = run.lines().get(0).split(" ", -1);
    return new Score(words[0], Double.parseDouble(words[1]));
  }
}
