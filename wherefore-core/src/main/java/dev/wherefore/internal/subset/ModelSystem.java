package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.encode.Encoding;
import dev.wherefore.internal.cp.graph.Conditions;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.solve.Growth;
import dev.wherefore.internal.cp.solve.Handover;
import dev.wherefore.internal.cp.solve.ModelOracle;
import dev.wherefore.internal.optimise.portfolio.Portfolio;
import dev.wherefore.internal.oracle.Context;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * The items of a constraint model. A search starts on its clauses, and goes on with CP-SAT if they
 * stall.
 */
final class ModelSystem implements ItemSystem {
  private final Network network;
  private final Weights weights;

  /** Abduction needs the exact style, as it negates what is observed. */
  private final Style style;

  ModelSystem(Network network, Weights weights, Style style) {
    this.network = network;
    this.weights = weights;
    this.style = style;
  }

  ModelSystem withObserved() {
    return new ModelSystem(network.requiring(network.observed()), weights, Style.STRONG);
  }

  ModelSystem withDenied() {
    return new ModelSystem(
        network.requiring(Conditions.not(network.observed())), weights, Style.STRONG);
  }

  @Override
  public Weights weights() {
    return weights;
  }

  @Override
  public ModelSystem withWeights(Weights others) {
    return new ModelSystem(network, others, style);
  }

  @Override
  public ItemSystem select(int[] places, Context context) {
    return new ModelSystem(network.select(places), weights.select(places), style);
  }

  @Override
  public SubsetOracle oracle(Context context) {
    return new ModelSubsetOracle(network, context);
  }

  private ClauseSystem clauses(Encoding encoding) {
    return ClauseSystem.of(encoding.formula, encoding.observed, weights);
  }

  @Override
  public void search(Search search, Context context, Consumer<int[]> each) {
    new Handover(network, context)
        .list(
            style,
            each,
            (encoding, own, found) -> search.onClauses(clauses(encoding), own, found),
            found -> search.onOracle(this, context, found));
  }

  /** What a cheapest solution violates is minimal, unless some of it costs nothing. */
  @Override
  public void repair(Search search, Bounds<?> bounds, Context context, Consumer<int[]> offer) {
    new Handover(network, context)
        .minimize(
            bounds,
            (encoding, own) -> search.onClauses(clauses(encoding), own, offer),
            onTheWay -> {},
            (cheapest, own) -> {
              int[] repair = network.violated(cheapest);
              offer.accept(
                  IntArrays.any(repair, item -> weights.of(item).signum() == 0)
                      ? Growth.minimalRepair(new ModelOracle(network, own), new int[0], cheapest)
                      : repair);
            });
  }

  /** Passes on the values of the nodes in ever cheaper solutions, until the bounds are closed. */
  void solve(Portfolio.Method method, Bounds<?> bounds, Context context, Consumer<long[]> offer) {
    BiConsumer<Encoding, Context> onClauses =
        (encoding, own) -> {
          Instance instance = clauses(encoding).instance;
          Consumer<Model> onModel =
              found -> {
                // The clauses of an item may fail where it holds, so this cost is an upper bound.
                int[] paid = instance.violated(IntArrays.range(weights.size()), found);
                if (weights.sum(paid).compareTo(bounds.upper()) < 0) {
                  offer.accept(encoding.decode(instance.original(found)));
                }
              };
          Stopped.unlessComplete(new Portfolio(instance, bounds, onModel).run(own, method));
        };
    if (method == Portfolio.Method.AUTO && !network.isClausal()) {
      new Handover(network, context)
          .minimize(bounds, onClauses, offer, (cheapest, unused) -> offer.accept(cheapest));
    } else {
      onClauses.accept(Encoding.whole(network, context.budget()), context);
    }
  }
}
