package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds a minimal cut for each manifestation that a candidate does not entail. */
final class Cuts implements CutFinder {

  final PatchEncoding encoding;
  private final Task task;
  private final Context context;
  private final Theory theory;
  private final CdclOracle patches;
  private final @Nullable Detours detours;
  private final List<int[]> goals;
  private final int[] relevant;

  /** By goal: hypotheses that it was last seen to follow from. */
  private final int[] @Nullable [] proofs;

  Cuts(
      Task task,
      Forced forced,
      Residuals residuals,
      Theory theory,
      boolean withDetours,
      Context context) {
    this.task = task;
    this.context = context;
    this.theory = theory;
    goals = forced.goals;
    patches = new CdclOracle(0, context.budget(), context.statistics());
    encoding = new PatchEncoding(task, forced, residuals, /* confined= */ false, patches);
    detours = withDetours ? new Detours(encoding) : null;
    relevant =
        task.weights.cheapestFirst(
            IntArrays.filter(forced.hypotheses, item -> encoding.harm(item) != 0));
    proofs = new int[goals.size()][];
  }

  @Override
  public List<Cut> missedBy(int[] candidate) {
    List<Cut> cuts = new ArrayList<>();
    for (int goal = 0; goal < goals.size(); goal++) {
      int[] proof = proofs[goal];
      if (proof != null && !IntArrays.any(proof, item -> !IntArrays.contains(candidate, item))) {
        continue;
      }
      int[] failing = encoding.failing(goals.get(goal));
      if (!cuts.isEmpty() && failsToo(failing, cuts.get(cuts.size() - 1).hypotheses())) {
        continue;
      }
      if (theory.entails(candidate, goals.get(goal))) {
        proofs[goal] = theory.used(candidate);
        continue;
      }
      Cut cut = cut(candidate, failing);
      if (cuts.stream().noneMatch(other -> Arrays.equals(other.hypotheses(), cut.hypotheses()))) {
        cuts.add(cut);
      }
    }
    return cuts;
  }

  /** Manifestations often fail for one reason, and one call then saves finding its cut again. */
  private boolean failsToo(int[] failing, int[] cut) {
    int[] others = IntArrays.filter(relevant, item -> !IntArrays.contains(cut, item));
    return patches.solve(sparing(others, failing).toArray(), 0) == Answer.SATISFIABLE
        && encoding.graph.read(failing, patches).cut().length == cut.length;
  }

  /**
   * Returns cuts that add up to a good lower bound, by dual ascent: each takes its least weight
   * from its members, and avoids those that have none left.
   */
  List<Cut> byDualAscent() {
    double[] left = new double[task.weights.size()];
    Arrays.setAll(left, task.weights::approximate);
    List<Cut> cuts = new ArrayList<>();
    for (int[] goal : goals) {
      int[] failing = encoding.failing(goal);
      for (double least = 1; least < Double.POSITIVE_INFINITY; ) {
        IntList kept = sparing(IntArrays.filter(relevant, item -> left[item] == 0), failing);
        if (patches.solve(kept.toArray(), Threshold.PATCH_CONFLICTS.get()) != Answer.SATISFIABLE) {
          break;
        }
        Cut cut = shrinkPatch(kept, failing);
        cuts.add(cut);
        least = Double.POSITIVE_INFINITY;
        for (int item : cut.hypotheses()) {
          least = Math.min(least, left[item]);
        }
        for (int item : cut.hypotheses()) {
          left[item] -= least;
        }
      }
    }
    return cuts;
  }

  private IntList sparing(int[] hypotheses, int[] failing) {
    IntList kept = new IntList();
    for (int item : hypotheses) {
      if (encoding.harm(item) != 0) {
        kept.add(-encoding.harm(item));
      }
    }
    kept.addAll(failing);
    return kept;
  }

  /** Needs the theory's oracle to hold a counter-model. */
  private Cut cut(int[] candidate, int[] failing) {
    IntList kept = sparing(candidate, failing);
    if (patches.solve(kept.toArray(), Threshold.PATCH_CONFLICTS.get()) == Answer.SATISFIABLE) {
      return shrinkPatch(kept, failing);
    }
    Model counterModel = theory.oracle();
    return new Cut(shrink(kept, item -> !counterModel.satisfiesAll(task.instance.item(item))));
  }

  private Cut shrinkPatch(IntList kept, int[] failing) {
    Patch first = encoding.graph.read(failing, patches);
    int[] cut = shrink(kept, item -> IntArrays.contains(first.cut(), item));
    if (detours == null) {
      return new Cut(cut);
    }
    if (cut.length == first.cut().length) {
      return detours.around(first);
    }
    return patches.solve(kept.toArray(), Threshold.PATCH_SHRINK_CONFLICTS.get())
            == Answer.SATISFIABLE
        ? detours.around(encoding.graph.read(failing, patches))
        : new Cut(cut);
  }

  /** Spares as many hypotheses as it can, cheap ones first: a cut is as strong as its cheapest. */
  private int[] shrink(IntList kept, IntPredicate harmedAtFirst) {
    IntList cut = new IntList();
    int[] open = keepUnharmed(relevant, 0, harmedAtFirst, kept);
    int next = 0;
    while (next < open.length) {
      int item = open[next++];
      kept.add(-encoding.harm(item));
      if (patches.solve(kept.toArray(), Threshold.PATCH_SHRINK_CONFLICTS.get())
          == Answer.SATISFIABLE) {
        open = keepUnharmed(open, next, other -> patches.isTrue(encoding.harm(other)), kept);
        next = 0;
      } else {
        int tried = kept.pop();
        cut.add(item);
        // Most harm is forced by propagation alone, and needs no call of its own.
        while (next < open.length && patches.followsWithout(encoding.harm(open[next]), tried)) {
          cut.add(open[next++]);
        }
      }
    }
    context.statistics().count("cuts");
    return IntArrays.sorted(cut.toArray());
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
