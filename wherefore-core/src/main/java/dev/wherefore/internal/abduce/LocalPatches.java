package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a patch in time that depends on its own size: it is told to spare a hypothesis only after
 * it has harmed it.
 */
final class LocalPatches {
  private static final int SHRINK_ATTEMPTS = 6;

  final PatchEncoding encoding;
  private final Task task;
  private final SatOracle patches;
  private long work;

  LocalPatches(Task task, Forced forced, Residuals residuals, boolean confined, Context context) {
    this.task = task;
    patches = CdclOracle.sparse(0, context.budget(), context.statistics());
    encoding = new PatchEncoding(task, forced, residuals, confined, patches);
  }

  void beginRound() {
    work = 0;
  }

  boolean isRoundOver() {
    return work > Threshold.LOCAL_PATCH_PASSES.get() * encoding.graph.size();
  }

  /** Returns a patch with a small cut that spares a candidate, if a few attempts find one. */
  @Nullable Patch quickly(int[] failing, int[] candidate) {
    IntPredicate picked = item -> IntArrays.contains(candidate, item);
    Patch patch =
        avoiding(picked, failing, IntList.of(failing), Threshold.LOCAL_PATCH_ATTEMPTS.get());
    if (patch != null && patch.cut().length <= Threshold.LOCAL_PATCH_SHRUNK.get()) {
      for (int item : task.weights.cheapestFirst(patch.cut())) {
        int[] cut = patch.cut();
        if (cut.length > 1 && IntArrays.contains(cut, item)) {
          IntList trial = IntList.of(failing);
          trial.add(-encoding.harm(item));
          Patch smaller =
              avoiding(other -> !IntArrays.contains(cut, other), failing, trial, SHRINK_ATTEMPTS);
          patch = smaller == null ? patch : smaller;
        }
      }
    }
    return patch;
  }

  /** Assumes the whole candidate where that fails. */
  @Nullable Patch thoroughly(int[] failing, int[] candidate) {
    Patch patch = quickly(failing, candidate);
    if (patch != null) {
      return patch;
    }
    IntList kept = IntList.of(failing);
    spare(candidate, kept);
    work += task.instance.itemCount();
    return avoiding(item -> false, failing, kept, 1);
  }

  private @Nullable Patch avoiding(IntPredicate spared, int[] failing, IntList kept, int attempts) {
    for (int attempt = 0; attempt < attempts; attempt++) {
      if (patches.solve(kept.toArray(), Threshold.LOCAL_PATCH_CONFLICTS.get())
          != Answer.SATISFIABLE) {
        break;
      }
      Patch patch = encoding.graph.read(failing, patches);
      work += patch.variables().length;
      int[] wronged = IntArrays.filter(patch.cut(), spared);
      if (wronged.length == 0) {
        return patch;
      }
      spare(wronged, kept);
    }
    return null;
  }

  private void spare(int[] hypotheses, IntList kept) {
    for (int item : hypotheses) {
      if (encoding.harm(item) != 0) {
        kept.add(-encoding.harm(item));
      }
    }
  }
}
