package dev.wherefore.internal.qbf;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.concurrent.atomic.AtomicLong;

/** An oracle whose models are those of its clauses that S does not allow. It starts empty. */
public final class QuantifiedOracle implements SatOracle {
  private final SatOracle outer;
  private final Refiner refiner;
  private final AtomicLong iterations;

  public QuantifiedOracle(TwoLevel formula, boolean expanding, Context context) {
    outer = context.newOracle(formula.variables);
    iterations = context.statistics().counter("refinements");
    refiner = Refiner.of(formula, expanding, outer, context);
  }

  /** A refinement counts as a conflict. */
  @Override
  public Answer solve(int[] assumptions, long maxConflicts) {
    for (long left = maxConflicts; left >= 0; left--) {
      Answer answer = outer.solve(assumptions, left);
      if (answer != Answer.SATISFIABLE || !refiner.rulesOut(outer)) {
        return answer;
      }
      iterations.incrementAndGet();
    }
    return Answer.UNKNOWN;
  }

  @Override
  public int newVariable() {
    return outer.newVariable();
  }

  @Override
  public void addClause(int... literals) {
    outer.addClause(literals);
  }

  @Override
  public boolean isTrue(int literal) {
    return outer.isTrue(literal);
  }

  @Override
  public int[] core() {
    return outer.core();
  }

  @Override
  public void setPhase(int literal) {
    outer.setPhase(literal);
  }

  @Override
  public int[] implied(int literal) {
    return outer.implied(literal);
  }
}
