package dev.wherefore.maxsat;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cp.encode.Encoding;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.solve.Handover;
import dev.wherefore.internal.optimise.portfolio.Portfolio;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A solution of a constraint model that violates items of the least weight. */
final class ModelMaxSat {
  private final ModelClauses model;
  private final Network network;
  private final Weights weights;
  private final Bounds<Assignment> bounds;

  ModelMaxSat(Formula formula, ModelClauses model, Options options) {
    this.model = model;
    network = model.network();
    weights = new Weights(formula.items().stream().map(Item::weight).toList());
    bounds = new Bounds<>(weights, options.progress());
  }

  /** Each solution is evaluated, so there is nothing left to verify. */
  Outcome<Assignment> solve(Portfolio.Method method, Context context) {
    BiConsumer<Encoding, Context> onClauses =
        (encoding, own) -> {
          Instance instance = new Instance(encoding.formula, List.of());
          Consumer<Model> onModel =
              found -> {
                // The clauses of an item may fail where it holds, so this cost is an upper bound.
                int[] paid = instance.violated(IntArrays.range(weights.size()), found);
                if (weights.sum(paid).compareTo(bounds.upper()) < 0) {
                  offer(encoding.decode(instance.original(found)));
                }
              };
          Stopped.unlessComplete(new Portfolio(instance, bounds, onModel).run(own, method));
        };
    Status status =
        context.run(
            own -> {
              if (method == Portfolio.Method.AUTO && !network.isClausal()) {
                new Handover(model, own)
                    .minimize(
                        bounds, onClauses, this::offer, (cheapest, unused) -> offer(cheapest));
              } else {
                onClauses.accept(model.encodeWhole(own.budget()), own);
              }
            });
    Outcome<Assignment> outcome =
        bounds.end(status, () -> "the hard clauses conflict", context.statistics());
    return status != Status.COMPLETE || isProved(outcome.best().orElse(null), context.options())
        ? outcome
        : Ending.uncertain(outcome);
  }

  private boolean isProved(@Nullable Assignment best, Options options) {
    Assumption ranges = model.unprovedRanges();
    if (ranges == null) {
      return true;
    }
    return best == null
        ? ranges.provesConflict(new BitSet(), options)
        : ranges.provesCheapestRepair(best.cost(), weights, options);
  }

  private void offer(long[] values) {
    network.check(values, new int[0]);
    BigInteger cost = weights.sum(network.violated(values));
    bounds.offer(cost, () -> new Assignment(model, values, weights.decimal(cost)));
  }
}
