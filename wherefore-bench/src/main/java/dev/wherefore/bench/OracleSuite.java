package dev.wherefore.bench;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.bench.Recorder.Step;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.maxsat.MaxSat;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Replays the oracle calls of real searches on our CDCL solver, LogicNG and Sat4j. */
final class OracleSuite implements Bench.Suite {
  @Override
  public void run(Bench bench) throws IOException {
    Table.header("Calls of", "Calls", "Ours (s)", "LogicNG (s)", "Sat4j (s)", "Lead on the better");
    Load maxSat = new Load();
    for (Known file : bench.known("maxsat")) {
      Formula formula = FormulaReader.read(file.file(), Options.defaults());
      maxSat.replay(bench, file, options -> MaxSat.solve(formula, options));
    }
    maxSat.print("`maxsat`");
    Load abduction = new Load();
    for (Known file : bench.known("abduction")) {
      AbductionProblem problem = AbductionReader.read(file.file(), List.of(), Options.defaults());
      abduction.replay(
          bench, file, options -> Abduction.cheapest(problem, Abduction.Algorithm.HYPER, options));
    }
    abduction.print("`abduce --algorithm hyper`");
  }

  private static final class Load {
    private long calls;
    private double ours;
    private double logicNg;
    private double sat4j;

    void replay(Bench bench, Known file, Consumer<Options> search) {
      for (List<Step> trace : Recorder.record(search)) {
        calls += trace.stream().filter(step -> step.answer != null).count();
        ours += seconds(bench, file, trace, new Ours());
        logicNg += seconds(bench, file, trace, PeerSolver.logicNg());
        sat4j += seconds(bench, file, trace, PeerSolver.sat4j());
      }
      System.err.printf("%s\t%.2f\t%.2f\t%.2f%n", file.name(), ours, logicNg, sat4j);
    }

    void print(String name) {
      Table.row(name, calls, ours, logicNg, sat4j, Math.min(logicNg, sat4j) / ours);
    }
  }

  private static double seconds(Bench bench, Known file, List<Step> trace, PeerSolver solver) {
    long start = System.nanoTime();
    for (Step step : trace) {
      if (step.answer == null) {
        solver.add(step.literals);
      } else {
        boolean agrees = solver.solve(step.literals) == (step.answer == Answer.SATISFIABLE);
        bench.check(agrees, file, "the solvers disagree on a call");
      }
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static final class Ours implements PeerSolver {
    private final SatOracle oracle = new CdclOracle(0, Budget.unlimited(), new Statistics());
    private int variables;

    @Override
    public void add(int[] clause) {
      oracle.addClause(declared(clause));
    }

    @Override
    public boolean solve(int[] assumptions) {
      return oracle.isSatisfiable(declared(assumptions));
    }

    private int[] declared(int[] literals) {
      for (int literal : literals) {
        while (variables < Math.abs(literal)) {
          variables = oracle.newVariable();
        }
      }
      return literals;
    }
  }
}
