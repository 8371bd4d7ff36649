package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.cardinality.Watchdog;
import dev.wherefore.internal.optimise.CoreGuidedMinimizer;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.portfolio.MaxHs;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.qbf.QuantifiedOracle;
import dev.wherefore.internal.qbf.TwoLevel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Abduction as quantified MaxSAT: the searches of section 3.2 of Ignatiev, Morgado and
 * Marques-Silva (2016), on the 2QBF solver. They are cross-checks.
 */
public final class QuantifiedSearch {
  private final Task task;
  private final Context context;
  private final Theory theory;
  private final SatOracle oracle;

  /** R as hard clauses, and as items the wishes not to pick each hypothesis. */
  private final Instance wishes;

  public QuantifiedSearch(Task task, Context context) {
    this.task = task;
    this.context = context;
    theory = new Theory(task, context);
    TwoLevel formula = TwoLevel.ofAbduction(task.instance, task.manifestations);
    oracle = new QuantifiedOracle(formula, /* expanding= */ false, context);
    wishes =
        new Instance(
            formula.variables,
            formula.r,
            Arrays.stream(formula.shared).mapToObj(pick -> List.of(new int[] {-pick})).toList(),
            task.weights);
  }

  public void iteratively() {
    int[] picks = IntArrays.negated(wishes.load(oracle));
    while (!task.bounds.isClosed() && oracle.isSatisfiable()) {
      offer(oracle);
      Watchdog.atMostGlobally(
          oracle, task.bounds.upper().subtract(BigInteger.ONE), task.weights, picks);
    }
    task.bounds.close();
  }

  public void byCores() {
    Minimizer minimizer = new CoreGuidedMinimizer(context, oracle);
    int[] unused = minimizer.addSoftly(wishes);
    Optional.ofNullable(minimizer.minimize(task.bounds, this::offer)).ifPresent(this::offer);
  }

  public void byHittingSets() {
    new MaxHs(context, oracle, wishes, task.bounds, this::offer).run();
  }

  private void offer(Model model) {
    task.offer(theory.shrink(wishes.violated(task.hypotheses(), model), task.manifestations));
  }
}
