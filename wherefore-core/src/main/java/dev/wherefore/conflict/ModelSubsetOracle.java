package dev.wherefore.conflict;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.model.Network;
import dev.wherefore.internal.modelsolve.ModelDeletion;
import dev.wherefore.internal.modelsolve.ModelOracle;
import dev.wherefore.internal.modelsolve.Verdict;
import dev.wherefore.internal.oracle.Context;

/** Subsets of the items of a constraint model. */
final class ModelSubsetOracle implements SubsetOracle {
  private final Network network;
  private final ModelOracle oracle;
  private final Context context;
  private Verdict last = Verdict.refuted(new int[0]);

  ModelSubsetOracle(Network network, Context context) {
    this.network = network;
    this.context = context;
    oracle = new ModelOracle(network, context);
  }

  @Override
  public int size() {
    return network.items().size();
  }

  @Override
  public boolean isConsistent(int[] items) {
    last = oracle.solve(new int[0], items);
    return last.solution != null;
  }

  @Override
  public int[] shrink(int[] conflict) {
    return new ModelDeletion(oracle, /* once= */ false, context).shrink(new int[0], last.core);
  }

  @Override
  public int[] repair(int[] consistent) {
    return oracle.repair(new int[0], requireNonNull(last.solution));
  }
}
