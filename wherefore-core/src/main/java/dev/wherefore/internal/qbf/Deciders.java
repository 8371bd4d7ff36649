package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.internal.qbf.Definitions.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Expansion and incremental determinisation on one formula: side by side, or in turns. */
public final class Deciders {

  private static final int PROBE_PRICE = 4;

  // Work is estimated in passes over a circuit.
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
   * Expands and, while no other thread does, determinises, in turns of about equal work. Expansion
   * in the other orders gets a few turns, as a lucky order ends it at once. Returns null once it is
   * no longer needed.
   */
  public @Nullable Decision lead(Context context, BooleanSupplier needed) {
    Player expansion =
        new Player(() -> new ExpansionSearch(formula, definitions(), context), false);
    Player determinisation = new Player(() -> determinisation(context), false);
    List<Player> players = new ArrayList<>(List.of(expansion, determinisation));
    for (Order order : List.of(Order.NUMBERS, Order.INPUTS_REVERSED)) {
      players.add(
          new Player(
              () -> new ExpansionSearch(formula, new Definitions(formula, order), context), true));
    }
    Decision decision = null;
    while (decision == null && needed.getAsBoolean()) {
      Player next = expansion;
      for (Player player : players) {
        boolean waits =
            expansion.steps < Threshold.QBF_HEAD_START.get()
                || (helped && player == determinisation);
        next = !waits && player.work < next.work ? player : next;
      }
      decision = next.play(context.statistics());
      if (next.isProbe && next.steps == Threshold.QBF_PROBE_STEPS.get()) {
        players.remove(next);
      }
    }
    return decision;
  }

  /** A search that is built at its first turn, and the work charged to it. */
  private final class Player {
    final Supplier<Decider> builder;
    final boolean isProbe;
    @Nullable Decider decider;
    long work;
    long steps;

    Player(Supplier<Decider> builder, boolean isProbe) {
      this.builder = builder;
      this.isProbe = isProbe;
      work =
          isProbe ? (long) PROBE_PRICE * Threshold.QBF_PASSES_TO_BUILD.get() * formula.s.size() : 0;
    }

    @Nullable Decision play(Statistics statistics) {
      if (decider == null) {
        decider = builder.get();
      }
      long before = passes(statistics);
      Decision decision = step(decider);
      long size = Math.min(decider.size(), 4L * formula.s.size());
      work += (1 + passes(statistics) - before) * size * (isProbe ? PROBE_PRICE : 1);
      steps++;
      return decision;
    }
  }

  /** Counts, and not time, keep a run on one thread repeatable. */
  private static long passes(Statistics statistics) {
    return statistics.counter("SAT conflicts").get() / CONFLICTS_PER_PASS
        + statistics.counter("SAT calls").get() / CALLS_PER_PASS;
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
