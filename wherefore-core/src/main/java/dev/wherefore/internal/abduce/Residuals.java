package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Remainders of clauses that the theory and the manifestations entail. A patch that falsifies the
 * clause's other literal may leave such a remainder to the model under it. Otherwise it would have
 * to choose one of its literals, and k such choices make exponentially many cuts out of one.
 */
public final class Residuals {
  private static final int CONFLICTS = 10;

  private static final int[] NONE = {};

  /** A clause without one of its literals. */
  record Residual(int clause, int without) {}

  private final SatOracle observed;
  private final Map<Residual, int[]> entailed = new HashMap<>();

  public Residuals(SatOracle observed) {
    this.observed = observed;
  }

  /** Returns literals of a residual of which one always holds, or none if that is not known. */
  int[] entailedPart(int clause, int without) {
    return entailed.isEmpty() ? NONE : entailed.getOrDefault(new Residual(clause, without), NONE);
  }

  /** Tells whether any of these residuals is newly seen to be entailed. */
  boolean examine(List<Residual> residuals, List<int[]> clauses) {
    boolean news = false;
    boolean hasModel = false;
    int undecided = 0;
    for (int i = 0; i < residuals.size() && undecided < Threshold.RESIDUALS_UNDECIDED.get(); i++) {
      Residual residual = residuals.get(i);
      int[] clause = clauses.get(residual.clause);
      if (clause.length <= Threshold.RESIDUAL_LENGTH.get() && !entailed.containsKey(residual)) {
        int[] literals = IntArrays.filter(clause, one -> one != residual.without);
        Answer answer =
            hasModel && !observed.satisfies(literals)
                ? Answer.SATISFIABLE
                : observed.solve(IntArrays.negated(literals), CONFLICTS);
        hasModel = answer == Answer.SATISFIABLE;
        undecided += answer == Answer.UNKNOWN ? 1 : 0;
        boolean holds = answer == Answer.UNSATISFIABLE && observed.core().length > 1;
        entailed.put(residual, holds ? IntArrays.negated(observed.core()) : NONE);
        news |= holds;
      }
    }
    return news;
  }
}
