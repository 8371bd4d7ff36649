package dev.wherefore.internal.cutset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.family.DiagramTooLarge;
import dev.wherefore.internal.family.SetDiagram;
import dev.wherefore.internal.family.Tally;
import dev.wherefore.internal.mus.McsByCost;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Status;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The minimal cut sets and the probability of one top event: from decision diagrams or, while those
 * do not fit, by MaxSAT. Events count from 0. Each call may throw {@link Stopped}.
 */
public final class CutSetSearch {
  /** Beyond the logarithm of any positive double. */
  private static final double COST_OF_NEVER = 800;

  /** So that 0.01 times 0.01 meets a cut-off of 0.0001. */
  private static final double TOLERANCE = 1e-10;

  private final FailureLogic normal;
  private final int maxOrder;

  /** By event: the negative logarithm of its probability, in fixed point. */
  private final long[] costs;

  private final long costLimit;
  private final Set<IntBuffer> listedByMaxSat = new HashSet<>();
  private boolean listedAll;
  private long maxSteps = Threshold.DIAGRAM_STEPS.get();
  private Budget budget = Budget.unlimited();
  private @Nullable ModularBdd diagram;
  private @Nullable SetDiagram cutSets;
  private boolean overflowed;

  /** Leaves out the cut sets with more events, and those that are less probable. */
  public CutSetSearch(FailureLogic logic, int maxOrder, double cutOff) {
    normal = Rewriting.normalised(logic);
    this.maxOrder = maxOrder;
    double[] logarithms =
        Arrays.stream(logic.probabilities)
            .map(p -> p == 0 ? COST_OF_NEVER : -Math.log(p))
            .toArray();
    double scale = Math.min(0x1p44, 0x1p60 / (1 + Arrays.stream(logarithms).sum()));
    costs = Arrays.stream(logarithms).mapToLong(one -> Math.round(one * scale)).toArray();
    costLimit = cutOff > 0 ? (long) ((TOLERANCE - Math.log(cutOff)) * scale) : Long.MAX_VALUE;
  }

  /**
   * Lets the diagram grow until time or memory ends, where by itself it gives up after a few
   * seconds.
   */
  public void persevere() {
    maxSteps = Long.MAX_VALUE;
  }

  private @Nullable ModularBdd diagram(long steps, Context context) {
    budget = context.budget();
    if (diagram == null) {
      // The diagram outlives the call that starts it.
      Budget current = Budget.unlimited().until(() -> budget.isSpent());
      diagram = new ModularBdd(Rewriting.simplified(normal, budget), current);
    }
    return diagram.build(Math.min(steps, maxSteps)) ? diagram : null;
  }

  private @Nullable SetDiagram cutSets(long steps, Context context) {
    ModularBdd whole = cutSets != null || overflowed ? null : diagram(steps, context);
    if (whole != null) {
      try {
        SetDiagram all = whole.cutSets();
        cutSets = maxOrder < costs.length ? all.upToSize(maxOrder, budget) : all;
      } catch (DiagramTooLarge | StackOverflowError tooLarge) {
        overflowed = true;
      }
    }
    return cutSets;
  }

  /**
   * Passes on the cut sets by falling probability, until all are listed or {@code each} throws.
   *
   * @param wanted how many are likely to be taken
   */
  public void list(long wanted, Context context, Consumer<int[]> each) {
    SetDiagram sets = cutSets(Threshold.DIAGRAM_STEPS_ALONE.get(), context);
    if (sets == null) {
      tryMaxSat(wanted, context, each);
      sets = listedAll ? null : cutSets(Long.MAX_VALUE, context);
    }
    if (sets != null) {
      sets.byCost(
          costs,
          costLimit,
          context.budget(),
          set -> {
            if (listedByMaxSat.isEmpty() || !listedByMaxSat.contains(IntBuffer.wrap(set))) {
              each.accept(set);
            }
          });
    } else if (!listedAll) {
      byMaxSat(context, () -> false, each);
    }
  }

  /** Gives MaxSAT a short turn, as the best few are often easy where the diagram is not. */
  private void tryMaxSat(long wanted, Context context, Consumer<int[]> each) {
    AtomicLong conflicts = context.statistics().counter("SAT conflicts");
    long lastConflict = conflicts.get() + Threshold.CUT_SET_CONFLICTS.get();
    long most = Math.min(wanted, Threshold.CUT_SETS_EARLY.get());
    byMaxSat(context, () -> conflicts.get() > lastConflict || listedByMaxSat.size() >= most, each);
  }

  private void byMaxSat(Context context, BooleanSupplier enough, Consumer<int[]> each) {
    boolean[] declined = {false};
    ClauseSystem clauses = CutSetClauses.of(normal, costs, maxOrder);
    Consumer<int[]> fresh =
        set -> {
          if (Arrays.stream(set).mapToLong(event -> costs[event]).sum() > costLimit) {
            listedAll = true;
            throw new Stopped();
          }
          int[] sorted = IntArrays.sorted(set);
          if (listedByMaxSat.add(IntBuffer.wrap(sorted))) {
            declined[0] = true;
            each.accept(sorted);
            declined[0] = false;
          }
        };
    Status status =
        context
            .fork(context.budget().until(enough))
            .run(own -> new McsByCost().onClauses(clauses, own, fresh));
    listedAll |= status == Status.COMPLETE;
    if (declined[0]
        || status == Status.OUT_OF_MEMORY
        || (!listedAll && context.budget().isSpent())) {
      Stopped.unlessComplete(status);
    }
  }

  /** Returns the figures of the cut sets within the limits, or nothing if they cannot be had. */
  public <T> Optional<Family<T>> family(IntFunction<T> member, Context context) {
    Tally tally = new Tally(costs.length);
    if (listedAll) {
      listedByMaxSat.forEach(set -> tally.add(set.array()));
      return Optional.of(tally.family(member, true));
    }
    SetDiagram sets = cutSets(Long.MAX_VALUE, context);
    if (sets == null) {
      return Optional.empty();
    }
    Optional<SetDiagram> within =
        costLimit == Long.MAX_VALUE
            ? Optional.of(sets)
            : sets.upToCost(costs, costLimit, context.budget());
    if (within.isPresent()) {
      return Optional.of(within.get().family(costs.length, member, context.budget()));
    }
    sets.forEach(costs, costLimit, context.budget(), tally::add);
    return Optional.of(tally.family(member, true));
  }

  /** Returns the exact probability, whatever the limits, or nothing if the diagram does not fit. */
  public Optional<Risk> risk(Context context) {
    return Optional.ofNullable(diagram(Long.MAX_VALUE, context)).map(ModularBdd::risk);
  }
}
