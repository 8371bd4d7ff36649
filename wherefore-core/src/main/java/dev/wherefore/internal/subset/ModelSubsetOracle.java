package dev.wherefore.internal.subset;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Rotation;
import dev.wherefore.internal.cp.solve.Growth;
import dev.wherefore.internal.cp.solve.ModelDeletion;
import dev.wherefore.internal.cp.solve.ModelOracle;
import dev.wherefore.internal.cp.solve.Verdict;
import dev.wherefore.internal.oracle.Context;
import java.util.BitSet;

/** Subsets of the items of a constraint model. */
public final class ModelSubsetOracle implements SubsetOracle {
  private final Network network;
  private final ModelOracle oracle;
  private final Context context;
  private final BitSet critical = new BitSet();
  private final IntList unreported = new IntList();
  private Verdict last = Verdict.refuted(new int[0]);

  public ModelSubsetOracle(Network network, Context context) {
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
    return Growth.minimalRepair(oracle, new int[0], requireNonNull(last.solution));
  }

  @Override
  public int[] repairToHit(int[] consistent) {
    long[] solution = Growth.quickly(oracle, new int[0], requireNonNull(last.solution));
    int[] repair = network.violated(solution);
    if (repair.length == 1) {
      BitSet before = (BitSet) critical.clone();
      critical.set(repair[0]);
      new Rotation(network, IntArrays.range(size())).explore(solution, critical, context.budget());
      before.set(repair[0]);
      critical.stream().filter(item -> !before.get(item)).forEach(unreported::add);
    }
    return repair;
  }

  @Override
  public int[] newCriticalItems() {
    int[] items = unreported.toArray();
    unreported.clear();
    return items;
  }
}
