package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseOracle;
import dev.wherefore.internal.subset.ModelRotation;
import org.jspecify.annotations.Nullable;

/** Shrinks many similar sets, and asks the solver only what the models so far do not tell. */
final class SeedShrinker {
  final ClauseOracle oracle;
  final CorrectionSets corrections;

  SeedShrinker(Instance instance, Context context) {
    oracle = new ClauseOracle(instance, context);
    corrections = new CorrectionSets(instance.itemCount());
  }

  /** Returns a MUS within the seed, or null if that is satisfiable. */
  int @Nullable [] musWithin(int[] seed) {
    if (corrections.provesSatisfiable(seed)) {
      return null;
    }
    oracle.preferAll();
    if (oracle.isConsistent(seed)) {
      learn(oracle.model(), IntArrays.range(oracle.size()));
      return null;
    }
    return shrink(seed);
  }

  /** Deletion from the last item to the first. */
  private int[] shrink(int[] seed) {
    int[] conflict = oracle.withinCore(seed);
    int[] open = corrections.unproved(conflict);
    while (open.length > 0) {
      int candidate = open[open.length - 1];
      int[] rest = IntArrays.filter(conflict, item -> item != candidate);
      int[] negation = oracle.negation(candidate);
      boolean[] critical = new boolean[oracle.size()];
      for (int item : IntArrays.without(conflict, open)) {
        critical[item] = true;
      }
      oracle.preferAll();
      if (oracle.isConsistent(new int[0], rest, negation)) {
        int[] outside = IntArrays.complement(conflict, oracle.size());
        ModelRotation rotation = oracle.rotation();
        rotation.restrictTo(conflict);
        rotation.explore(
            oracle.model(),
            critical,
            0,
            item -> {
              critical[item] = true;
              learn(rotation.model(), IntArrays.concat(outside, item));
            });
      } else {
        conflict = oracle.coreHasAny(negation) ? rest : oracle.withinCore(rest);
      }
      open = IntArrays.filter(corrections.unproved(conflict), item -> !critical[item]);
    }
    return conflict;
  }

  private void learn(Model model, int[] items) {
    corrections.add(oracle.instance().violated(items, model));
  }
}
