package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.concurrent.atomic.AtomicLong;

/** Decides a formula by {@link Expansion}, one candidate in each step. */
final class ExpansionSearch implements Decider {
  private final TwoLevel formula;
  private final SatOracle outer;
  private final Expansion expansion;
  private final AtomicLong refinements;
  private boolean refined;

  ExpansionSearch(TwoLevel formula, Definitions definitions, Context context) {
    this.formula = formula;
    outer = formula.oracle(context, formula.r);
    expansion = new Expansion(formula, definitions, outer, context);
    refinements = context.statistics().counter("refinements");
  }

  @Override
  public Answer step() {
    Answer answer = outer.solve(new int[0], CONFLICTS_PER_STEP);
    if (answer != Answer.SATISFIABLE || !expansion.rulesOut(outer)) {
      return answer;
    }
    refined = true;
    refinements.incrementAndGet();
    return Answer.UNKNOWN;
  }

  @Override
  public Model counterexample() {
    return outer.snapshot(formula.variables);
  }

  @Override
  public int size() {
    return expansion.size();
  }

  @Override
  public boolean hasSeenModels() {
    return refined;
  }
}
