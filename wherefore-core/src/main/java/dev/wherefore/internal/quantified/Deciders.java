package dev.wherefore.internal.quantified;

import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Expansion and incremental determinisation on one formula: side by side, or in turns. */
public final class Deciders {
  /** Expansion settles most circuits in a few rounds, so it has this many steps alone. */
  private static final int HEAD_START = 16;

  private static final int CONFLICTS_PER_PASS = 20;
  private static final int CALLS_PER_PASS = 8;

  /**
   * How a search ended.
   *
   * @param counterexample null if the formula holds
   * @param nontrivial whether both R and S are known to have models
   */
  public record Decision(@Nullable Model counterexample, boolean nontrivial) {}

  private final TwoLevel formula;
  private @Nullable Definitions definitions;

  /** Whether a second thread has begun, which a busy executor may never let it. */
  private volatile boolean helped;

  public Deciders(TwoLevel formula) {
    this.formula = formula;
  }

  private synchronized Definitions definitions() {
    if (definitions == null) {
      definitions = new Definitions(formula);
    }
    return definitions;
  }

  private Decider determinisation(Context context) {
    TwoLevel moved = Premise.movedToR(formula, definitions());
    return moved == null
        ? new Determinisation(formula, definitions(), context)
        : new Determinisation(moved, new Definitions(moved), context);
  }

  /**
   * Expands and, while no other thread does, determinises in turns of about equal work. Returns
   * null once it is no longer needed.
   */
  public @Nullable Decision lead(Context context, BooleanSupplier needed) {
    AtomicLong conflicts = context.statistics().counter("SAT conflicts");
    AtomicLong calls = context.statistics().counter("SAT calls");
    Decider expansion = new ExpansionSearch(formula, definitions(), context);
    Decider determinisation = null;
    long lead = 0;
    for (int steps = 0; needed.getAsBoolean(); steps++) {
      boolean expanding = helped || lead <= 0 || steps < HEAD_START;
      if (!expanding && determinisation == null) {
        determinisation = determinisation(context);
      }
      Decider next = expanding || determinisation == null ? expansion : determinisation;
      long before = conflicts.get() / CONFLICTS_PER_PASS + calls.get() / CALLS_PER_PASS;
      Decision decision = step(next);
      if (decision != null) {
        return decision;
      }
      long passes =
          1 + conflicts.get() / CONFLICTS_PER_PASS + calls.get() / CALLS_PER_PASS - before;
      lead += (expanding ? passes : -passes) * Math.min(next.size(), 4L * formula.s.size());
    }
    return null;
  }

  /** Determinises, on a second thread. Returns null once it is no longer needed. */
  public @Nullable Decision help(Context context, BooleanSupplier needed) {
    helped = true;
    try {
      Decider determinisation = determinisation(context);
      Decision decision = null;
      while (decision == null && needed.getAsBoolean()) {
        decision = step(determinisation);
      }
      return decision;
    } finally {
      helped = false;
    }
  }

  private static @Nullable Decision step(Decider decider) {
    Answer answer = decider.step();
    return answer == Answer.UNKNOWN
        ? null
        : new Decision(
            answer == Answer.SATISFIABLE ? decider.counterexample() : null,
            decider.hasSeenModels());
  }
}
