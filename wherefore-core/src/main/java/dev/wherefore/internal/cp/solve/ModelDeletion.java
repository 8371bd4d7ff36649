package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Rotation;
import dev.wherefore.internal.oracle.Context;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a conflict among the conditions of a model, by deletion with core refinement and model
 * rotation. Where cores do not help, it deletes ever more at once (progression).
 */
public final class ModelDeletion {
  /** A core with this share of the items has dropped little. */
  private static final double IDLE_CORE = 0.8;

  private final ModelOracle oracle;
  private final Network network;
  private final Context context;

  /** Whether the oracle is asked nothing afterwards, and so can be told what is settled. */
  private final boolean once;

  private boolean negating;

  public ModelDeletion(ModelOracle oracle, boolean once, Context context) {
    this.oracle = oracle;
    this.once = once;
    this.context = context;
    network = oracle.network();
  }

  /** Returns a minimal part of the core that conflicts with the given conditions. */
  public int[] shrink(int[] given, int[] core) {
    Rotation rotation = new Rotation(network, IntArrays.concat(given, core));
    BitSet needed = new BitSet();
    Arrays.stream(given).forEach(needed::set);
    BitSet postponed = new BitSet();
    int[] kept = given;
    int[] open = core;
    int width = 1;
    while (open.length > 0) {
      width = Math.min(width, open.length);
      int[] tested = Arrays.copyOfRange(open, open.length - width, open.length);
      int[] rest = Arrays.copyOf(open, open.length - width);
      Verdict verdict = test(kept, rest, tested, !IntArrays.any(tested, postponed::get));
      if (verdict == null) {
        if (width == 1) {
          postponed.set(tested[0]);
          open = IntArrays.concat(tested, rest);
        }
        width = 1;
        continue;
      }
      long[] solution = verdict.solution;
      if (solution == null) {
        int[] left = verdict.needsFailure ? rest : verdict.core;
        int[] dropped = IntArrays.without(open, left);
        Arrays.stream(dropped).forEach(rotation::drop);
        width = left.length == rest.length ? 2 * width : width;
        open = left;
        settle(new int[0], dropped, kept.length + open.length);
        continue;
      }
      int[] violated = IntArrays.filter(tested, item -> solution[network.condition(item).id] == 0);
      if (violated.length > 1) {
        // One of these is needed. The others of the test are not known to be.
        open = IntArrays.concat(IntArrays.without(open, violated), violated);
        width = violated.length / 2;
        continue;
      }
      needed.set(violated[0]);
      rotation.explore(solution, needed, context.budget());
      int[] found = IntArrays.filter(open, needed::get);
      context.statistics().counter("items found by rotation").addAndGet(found.length - 1L);
      kept = IntArrays.concat(kept, found);
      open = IntArrays.filter(open, item -> !needed.get(item));
      width = Math.max(1, width / 2);
      settle(found, new int[0], kept.length + open.length);
    }
    return Arrays.copyOfRange(kept, given.length, kept.length);
  }

  /**
   * The rest can hold only where something tested fails. Saying so spares the oracle the proof that
   * it has made before (redundancy removal), but its core then drops nothing else. So this starts
   * when a hard call has dropped little.
   */
  Verdict test(int[] given, int[] rest, int... tested) {
    Verdict verdict = oracle.solve(new Query(given, rest, negating ? tested : new int[0]));
    negating |=
        verdict.solution == null
            && oracle.wasHard()
            && verdict.core.length >= rest.length * IDLE_CORE;
    return verdict;
  }

  /**
   * Where tests are hard, one that may wait gets only a moment, and is null if that is too little.
   * What helps the proof then stays the longest.
   */
  @Nullable Verdict test(int[] given, int[] rest, int[] tested, boolean mayWait) {
    return negating && mayWait
        ? oracle.probe(new Query(given, rest, tested))
        : test(given, rest, tested);
  }

  void settle(int[] kept, int[] dropped, int left) {
    if (once) {
      oracle.settle(kept, dropped, left);
    }
  }
}
