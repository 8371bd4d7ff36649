package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.MinimalSupports;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The minimal sets of hypotheses that derive each atom of a Horn theory, or a contradiction: the
 * labels and nogoods of an assumption-based truth maintenance system (ATMS). A cheapest explanation
 * is a consistent union of one set for each observed atom.
 */
final class AtmsLabels {

  private final int maxWork = Threshold.ATMS_WORK.get();
  private final long[] weights;

  /** By variable; at 0, the sets that contradict the theory. */
  private final List<List<int[]>> sets;

  private AtmsLabels(long[] weights, List<List<int[]>> sets) {
    this.weights = weights;
    this.sets = sets;
  }

  static @Nullable AtmsLabels of(Task task, Context context) {
    if (!task.horn || task.weights.total().bitLength() >= Long.SIZE - 1) {
      return null;
    }
    int items = task.weights.size();
    int[] atoms = IntStream.rangeClosed(items, items + task.instance.variables()).toArray();
    List<List<int[]>> sets =
        MinimalSupports.ofEach(
            Inferences.ofConflicts(task.instance), atoms, Threshold.ATMS_STEPS.get(), context);
    return sets == null
        ? null
        : new AtmsLabels(
            IntStream.range(0, items)
                .mapToLong(item -> task.weights.of(item).longValue())
                .toArray(),
            sets);
  }

  /** Closes the task's bounds, or gives up and returns false. */
  boolean solve(Task task, int[] goals) {
    if (IntArrays.any(goals, goal -> goal < 0)) {
      return false;
    }
    Union union = new Union(goals);
    if (!union.extend(0)) {
      return false;
    }
    if (union.best != null) {
      task.offer(union.withoutSpare(union.best));
    }
    task.bounds.close();
    return true;
  }

  /** Branch and bound, on the goal whose cheapest set adds the most. */
  private final class Union {
    private final int[] goals;
    private final boolean[] taken = new boolean[weights.length];
    private final IntList members = new IntList();
    private int @Nullable [] best;
    private long bestCost = Long.MAX_VALUE;
    private long work;

    Union(int[] goals) {
      this.goals = goals;
    }

    boolean extend(long cost) {
      if (derives(0)) {
        return work < maxWork;
      }
      int hardest = 0;
      long bound = -1;
      for (int goal : goals) {
        if (!derives(goal)) {
          long least = Long.MAX_VALUE;
          for (int[] set : sets.get(goal)) {
            least = Math.min(least, extra(set));
          }
          hardest = least > bound ? goal : hardest;
          bound = Math.max(bound, least);
        }
      }
      if (hardest == 0) {
        best = members.toArray();
        bestCost = cost;
        return true;
      }
      List<int[]> options = new ArrayList<>(sets.get(hardest));
      options.sort(Comparator.comparingLong(this::extra));
      for (int i = 0; i < options.size() && work < maxWork; i++) {
        long more = extra(options.get(i));
        if (more >= bestCost - cost) {
          break;
        }
        int size = members.size();
        for (int item : options.get(i)) {
          if (!taken[item]) {
            taken[item] = true;
            members.add(item);
          }
        }
        boolean finished = extend(cost + more);
        while (members.size() > size) {
          taken[members.pop()] = false;
        }
        if (!finished) {
          return false;
        }
      }
      return work < maxWork;
    }

    private long extra(int[] set) {
      long sum = 0;
      for (int item : set) {
        sum += taken[item] ? 0 : weights[item];
      }
      return sum;
    }

    private boolean derives(int atom) {
      work += 1 + sets.get(atom).size();
      for (int[] set : sets.get(atom)) {
        if (!IntArrays.any(set, item -> !taken[item])) {
          return true;
        }
      }
      return false;
    }

    /** Only hypotheses of cost 0 can be spare in a cheapest union. */
    int[] withoutSpare(int[] union) {
      Arrays.stream(union).forEach(item -> taken[item] = true);
      for (int item : IntArrays.filter(union, member -> weights[member] == 0)) {
        taken[item] = false;
        taken[item] = IntArrays.any(goals, goal -> !derives(goal));
      }
      return IntArrays.filter(union, item -> taken[item]);
    }
  }
}
