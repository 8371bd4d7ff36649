package dev.wherefore.internal.oracle;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;

/**
 * An incremental SAT solver, for one thread. A model or a core is valid until the oracle is next
 * changed or asked. A call throws {@link Stopped} when the oracle's budget is spent.
 */
public interface SatOracle extends ClauseSink, Model, AutoCloseable {
  /** What a call found. */
  enum Answer {
    SATISFIABLE,
    UNSATISFIABLE,
    /** The conflict limit was reached. */
    UNKNOWN
  }

  /** Solves under assumptions, and gives up after about {@code maxConflicts} conflicts. */
  Answer solve(int[] assumptions, long maxConflicts);

  default boolean isSatisfiable(int... assumptions) {
    return solve(assumptions, Long.MAX_VALUE) == Answer.SATISFIABLE;
  }

  /** Returns assumptions of the last call that cannot hold together. They need not be minimal. */
  int[] core();

  /** Suggests that the next call make a literal true. The oracle may ignore it. */
  void setPhase(int literal);

  /**
   * Returns some of the literals that follow from {@code literal}, found without search. They
   * include its negation if it is seen to be impossible.
   */
  int[] implied(int literal);

  /**
   * Hands an oracle that outlives one search over to the next. Only the embedded ones can do so.
   */
  default void setBudget(Budget budget) {
    throw new UnsupportedOperationException("this oracle keeps its budget");
  }

  /** Frees native memory. */
  @Override
  default void close() {}
}
