package dev.wherefore.internal.horn;

import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.IntLists;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Lists the minimal sets of items that derive the goal, smallest first.
 *
 * <p>Each atom collects its own minimal sets, and a rule joins those of its premises. As sets are
 * taken up by rising size, one that has no subset at its atom yet is minimal for good.
 */
public final class MinimalSupports {
  private final Inferences inferences;
  private final IntLists using;
  private final SetTries known;
  private final IntLists labels;
  private final List<int[]> sets = new ArrayList<>();
  private final boolean[] members;

  /** By size: an atom and two sets whose union derives it. */
  private final List<IntList> waiting = new ArrayList<>();

  private MinimalSupports(Inferences inferences) {
    this.inferences = inferences;
    using = inferences.rulesByPremise();
    known = new SetTries(inferences.atoms);
    labels = new IntLists(inferences.atoms);
    members = new boolean[inferences.items];
  }

  /**
   * Passes on each set, in rising order.
   *
   * @param allowed holds for all subsets of a set that it holds for
   */
  public static void list(
      Inferences inferences, Predicate<int[]> allowed, Budget budget, Consumer<int[]> each) {
    new MinimalSupports(withTwoPremises(inferences.cone())).run(allowed, budget, each);
  }

  public static void list(Inferences inferences, Context context, Consumer<int[]> each) {
    list(inferences, set -> true, context.budget(), each);
  }

  private static Inferences withTwoPremises(Inferences inferences) {
    Map<Long, Integer> pairs = new HashMap<>();
    List<int[]> rules = new ArrayList<>();
    for (int[] rule : inferences.rules) {
      int[] premises = IntArrays.distinct(Arrays.copyOfRange(rule, 1, rule.length));
      if (premises.length <= 2) {
        rules.add(IntArrays.concat(new int[] {rule[0]}, premises));
        continue;
      }
      int joined = premises[0];
      for (int k = 1; k < premises.length - 1; k++) {
        int[] step = {inferences.atoms + pairs.size(), joined, premises[k]};
        Integer shared = pairs.putIfAbsent((long) joined << 32 | premises[k], step[0]);
        if (shared == null) {
          rules.add(step);
        }
        joined = shared == null ? step[0] : shared;
      }
      rules.add(new int[] {rule[0], joined, premises[premises.length - 1]});
    }
    return new Inferences(
        inferences.items, inferences.atoms + pairs.size(), inferences.goal, rules);
  }

  private void run(Predicate<int[]> allowed, Budget budget, Consumer<int[]> each) {
    sets.add(new int[0]);
    for (int[] rule : inferences.rules) {
      if (rule.length == 1) {
        await(rule[0], 0, 0, 0);
      }
    }
    for (int item = 0; item < inferences.items; item++) {
      sets.add(new int[] {item});
      await(item, item + 1, 0, 1);
    }
    for (int size = 0; size < waiting.size(); size++) {
      IntList queue = waiting.get(size);
      while (!queue.isEmpty()) {
        if (queue.size() % 64 == 0) {
          Stopped.check(budget);
        }
        int[] set =
            IntArrays.distinct(IntArrays.concat(sets.get(queue.pop()), sets.get(queue.pop())));
        int atom = queue.pop();
        mark(set, true);
        if (!known.holdsSubset(atom, members) && !known.holdsSubset(inferences.goal, members)) {
          known.add(atom, set);
          if (allowed.test(set)) {
            if (atom == inferences.goal) {
              each.accept(set);
            } else {
              propagate(atom, set);
            }
          }
        }
        mark(set, false);
      }
      waiting.set(size, new IntList());
    }
  }

  private void mark(int[] set, boolean value) {
    for (int item : set) {
      members[item] = value;
    }
  }

  private void propagate(int atom, int[] set) {
    int id = sets.size();
    sets.add(set);
    labels.add(atom, id);
    int[] row = using.row(atom);
    for (int i = 1; i < row[0]; i++) {
      int[] rule = inferences.rules.get(row[i]);
      if (known.holdsSubset(rule[0], members)) {
        continue;
      }
      int other = rule.length == 2 ? atom : rule[1] + rule[2] - atom;
      if (other == atom || known.holdsSubset(other, members)) {
        await(rule[0], id, 0, set.length);
        continue;
      }
      int[] partners = labels.row(other);
      for (int k = 1; k < partners[0]; k++) {
        int size = set.length;
        for (int item : sets.get(partners[k])) {
          size += members[item] ? 0 : 1;
        }
        await(rule[0], id, partners[k], size);
      }
    }
  }

  private void await(int atom, int first, int second, int size) {
    while (waiting.size() <= size) {
      waiting.add(new IntList());
    }
    IntList queue = waiting.get(size);
    queue.add(atom);
    queue.add(first);
    queue.add(second);
  }
}
