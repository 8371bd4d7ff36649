package dev.wherefore.internal.oracle;

import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.internal.sat.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides clauses about which there is only one question. They are simplified first, and with a
 * second thread two solvers search in different modes and share what they learn.
 */
public final class SingleCall {

  private SingleCall() {}

  /** Returns a model, or nothing if there is none, or throws {@link Stopped}. */
  public static Optional<Model> solve(Context context, int variables, List<int[]> clauses) {
    if (context.options().satLibrary().isPresent()) {
      SatOracle oracle = context.newOracle(variables);
      oracle.addClauses(clauses);
      return modelOf(oracle, variables);
    }
    return solve(context, new Solver(variables, true), variables, clauses);
  }

  static Optional<Model> solve(Context context, Solver solver, int variables, List<int[]> clauses) {
    for (int i = 0; i < clauses.size(); i++) {
      if (i % 4096 == 0) {
        context.checkBudget();
      }
      solver.addClause(clauses.get(i));
    }
    SatOracle oracle = oracle(solver, context);
    if (solver.guess(context.budget())) {
      return Optional.of(oracle.snapshot(variables));
    }
    if (oracle.solve(new int[0], Threshold.SAT_EASY_CONFLICTS.get()) != Answer.UNKNOWN) {
      return modelOf(oracle, variables);
    }
    solver.simplify(context.budget());
    return context.options().threads() == 1
        ? modelOf(oracle, variables)
        : race(context, solver, solver.twin(), variables);
  }

  private static Optional<Model> race(Context context, Solver solver, Solver twin, int variables) {
    AtomicReference<@Nullable Model> found = new AtomicReference<>();
    Consumer<Context> first = own -> modelOf(oracle(solver, own), variables).ifPresent(found::set);
    Consumer<Context> second = own -> modelOf(oracle(twin, own), variables).ifPresent(found::set);
    Stopped.unlessComplete(Race.run(context, first, Duration.ZERO, Race.toTheEnd(second)));
    return Optional.ofNullable(found.get());
  }

  private static SatOracle oracle(Solver solver, Context context) {
    return new CdclOracle(solver, context.budget(), context.statistics());
  }

  private static Optional<Model> modelOf(SatOracle oracle, int variables) {
    return oracle.isSatisfiable() ? Optional.of(oracle.snapshot(variables)) : Optional.empty();
  }
}
