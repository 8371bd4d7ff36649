package dev.wherefore.abduction;

import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds cuts: sets of hypotheses of which every explanation holds one.
 *
 * <p>A patch (see {@link PatchEncoding}) that makes a manifestation false refutes every consistent
 * set of hypotheses that it does not harm. So what it harms is a cut. A whole counter-model is a
 * patch too, but it also violates hypotheses that have nothing to do with the manifestation.
 */
final class Cuts {
  private static final int PATCH_CONFLICTS = 1000;
  private static final int SHRINK_CONFLICTS = 100;

  private final Task task;
  private final Context context;
  private final Theory theory;
  private final SatOracle patches;
  private final PatchEncoding encoding;
  private final List<int[]> goals;
  private final int[] relevant;

  /** By goal: hypotheses that it was last seen to follow from. */
  private final int[] @Nullable [] proofs;

  Cuts(Task task, Forced forced, Theory theory, Context context) {
    this.task = task;
    this.context = context;
    this.theory = theory;
    goals = forced.goals;
    patches = CdclOracle.sparse(0, context.budget(), context.statistics());
    encoding = new PatchEncoding(task, forced, patches);
    relevant =
        task.weights.cheapestFirst(
            IntArrays.filter(forced.hypotheses, item -> encoding.harm(item) != 0));
    proofs = new int[goals.size()][];
  }

  /**
   * Returns cuts that a consistent candidate misses: none if it is an explanation.
   *
   * @param candidate in rising order
   */
  List<int[]> missedBy(int[] candidate) {
    List<int[]> cuts = new ArrayList<>();
    for (int goal = 0; goal < goals.size(); goal++) {
      int[] proof = proofs[goal];
      if (proof != null && !IntArrays.any(proof, item -> !IntArrays.contains(candidate, item))) {
        continue;
      }
      if (theory.entails(candidate, goals.get(goal))) {
        proofs[goal] = theory.used(candidate);
        continue;
      }
      int[] cut = IntArrays.sorted(cut(candidate, goals.get(goal)));
      if (cuts.stream().noneMatch(other -> Arrays.equals(other, cut))) {
        cuts.add(cut);
      }
    }
    return cuts;
  }

  private IntList sparing(int[] hypotheses, int[] goal) {
    IntList kept = IntList.of(encoding.failing(goal));
    for (int item : hypotheses) {
      if (encoding.harm(item) != 0) {
        kept.add(-encoding.harm(item));
      }
    }
    return kept;
  }

  /** Needs the theory's oracle to hold a counter-model. */
  private int[] cut(int[] candidate, int[] goal) {
    IntList kept = sparing(candidate, goal);
    if (patches.solve(kept.toArray(), PATCH_CONFLICTS) == Answer.SATISFIABLE) {
      return shrink(kept, this::isHarmed);
    }
    Model counterModel = theory.oracle();
    return shrink(kept, item -> !counterModel.satisfiesAll(task.instance.item(item)));
  }

  private boolean isHarmed(int item) {
    return patches.isTrue(encoding.harm(item));
  }

  /** Spares as many hypotheses as it can, cheap ones first: a cut is as strong as its cheapest. */
  private int[] shrink(IntList kept, IntPredicate harmedAtFirst) {
    IntList cut = new IntList();
    int[] open = keepUnharmed(relevant, 0, harmedAtFirst, kept);
    int next = 0;
    while (next < open.length) {
      int item = open[next++];
      kept.add(-encoding.harm(item));
      if (patches.solve(kept.toArray(), SHRINK_CONFLICTS) == Answer.SATISFIABLE) {
        open = keepUnharmed(open, next, this::isHarmed, kept);
        next = 0;
      } else {
        kept.pop();
        cut.add(item);
      }
    }
    context.statistics().count("cuts");
    return cut.toArray();
  }

  /** Assumes that the unharmed hypotheses stay so, and returns the others. */
  private int[] keepUnharmed(int[] items, int from, IntPredicate harmed, IntList kept) {
    IntList open = new IntList();
    for (int i = from; i < items.length; i++) {
      if (harmed.test(items[i])) {
        open.add(items[i]);
      } else {
        kept.add(-encoding.harm(items[i]));
      }
    }
    return open.toArray();
  }
}
