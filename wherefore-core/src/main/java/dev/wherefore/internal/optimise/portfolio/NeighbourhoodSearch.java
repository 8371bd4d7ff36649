package dev.wherefore.internal.optimise.portfolio;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Local search for upper bounds, with the SAT solver making the moves, so that hard clauses never
 * stand in its way. A move satisfies one more item, and gives up a member of each core that arises.
 */
final class NeighbourhoodSearch {
  private static final int MAX_GIVEN_UP = 8;

  /** The search ends after this many calls in a row that find nothing cheaper. */
  private static final int PATIENCE = 3000;

  /** A call that reaches its limit counts as this many. */
  private static final int UNDECIDED_CALLS = 500;

  /** Each assumption of a call adds this fraction of a call. */
  private static final double CALLS_PER_ITEM = 0.002;

  private final Instance instance;
  private final Weights weights;
  private final Bounds<?> bounds;
  private final Consumer<Model> onModel;
  private final SatOracle oracle;
  private final int[] selectors;
  private final int[] items;
  private final Random random = new Random(0);
  private int[] violated;
  private double idleCalls;
  private double cost = Double.POSITIVE_INFINITY;

  NeighbourhoodSearch(
      Instance instance, Bounds<?> bounds, Consumer<Model> onModel, Context context) {
    this.instance = instance;
    this.bounds = bounds;
    this.onModel = onModel;
    weights = instance.weights();
    oracle = context.newOracle(instance.variables());
    selectors = instance.load(oracle);
    items = IntArrays.range(selectors.length);
    violated = items;
  }

  void run() {
    Arrays.stream(weights.cheapestFirst(items)).forEach(item -> oracle.setPhase(selectors[item]));
    if (!oracle.isSatisfiable()) {
      bounds.close();
      return;
    }
    adopt();
    while (idleCalls < PATIENCE && violated.length > 0 && !bounds.isClosed()) {
      move(violated[random.nextInt(violated.length)]);
    }
  }

  private void move(int wanted) {
    int[] kept = IntArrays.concat(IntArrays.complement(violated, items.length), wanted);
    double spare = weights.approximate(wanted) * (random.nextInt(4) == 0 ? 3 : 1);
    for (int givenUp = 0; givenUp <= MAX_GIVEN_UP && spare >= 0; givenUp++) {
      Answer answer =
          oracle.solve(IntArrays.select(selectors, kept), Threshold.NEIGHBOURHOOD_CONFLICTS.get());
      idleCalls += (answer == Answer.UNKNOWN ? UNDECIDED_CALLS : 1) + CALLS_PER_ITEM * kept.length;
      if (answer == Answer.SATISFIABLE) {
        adopt();
      }
      if (answer != Answer.UNSATISFIABLE) {
        return;
      }
      int[] core = IntArrays.sorted(oracle.core());
      double affordable = spare;
      int[] culprits =
          IntArrays.filter(
              kept,
              item ->
                  item != wanted
                      && weights.approximate(item) <= affordable
                      && IntArrays.contains(core, selectors[item]));
      if (culprits.length == 0) {
        return;
      }
      int dropped = culprits[random.nextInt(culprits.length)];
      spare -= weights.approximate(dropped);
      kept = IntArrays.filter(kept, item -> item != dropped);
    }
  }

  /** Goes on from the oracle's model unless it is worse. */
  private void adopt() {
    int[] now = instance.violated(items, oracle);
    double sum = Arrays.stream(now).mapToDouble(weights::approximate).sum();
    if (sum < cost) {
      onModel.accept(oracle);
      idleCalls = 0;
    }
    if (sum <= cost) {
      cost = sum;
      violated = now;
    }
  }
}
