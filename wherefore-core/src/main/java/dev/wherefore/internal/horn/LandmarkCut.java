package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Finds landmarks: sets of items of which every derivation of the goal needs one. They come from
 * LM-cut (Helmert and Domshlak 2009), and are made minimal by growing the set of all other items
 * for as long as the goal does not follow (Haslum, Slaney and Thiébaux 2012).
 */
public final class LandmarkCut {
  private final Actions actions;
  private final Context context;
  private final Random random;
  private final AtomCosts estimates;
  private final ForwardChaining chaining;

  /** The atoms of the goal zone, and the items of the cut into it. */
  private final boolean[] marked;

  /** Needs a goal that follows from all items together. */
  public LandmarkCut(Actions actions, Random random, Context context) {
    this.actions = actions;
    this.context = context;
    this.random = random;
    estimates = new AtomCosts(actions);
    chaining = new ForwardChaining(actions);
    marked = new boolean[actions.atoms];
  }

  /**
   * Returns minimal landmarks without an item of cost 0, in rising order each. Each takes its least
   * cost from its members in {@code costs}, until the items of cost 0 derive the goal.
   */
  public List<int[]> find(double[] costs) {
    List<int[]> landmarks = new ArrayList<>();
    while (true) {
      context.checkBudget();
      estimates.estimate(costs, /* additive= */ false);
      if (estimates.ofAtom[actions.goal] == 0) {
        return landmarks;
      }
      int[] landmark = minimal(cut(costs));
      double least = Double.POSITIVE_INFINITY;
      for (int item : landmark) {
        least = Math.min(least, costs[item]);
      }
      for (int item : landmark) {
        costs[item] -= least;
      }
      landmarks.add(landmark);
      context.statistics().count("landmarks");
    }
  }

  /**
   * The goal zone holds the costliest precondition of each free action that leads into it. So the
   * first action of a derivation to enter it is not free, and one of its items stands for it.
   */
  private IntList cut(double[] costs) {
    Arrays.fill(marked, false);
    marked[actions.goal] = true;
    IntList entering = new IntList();
    for (IntList zone = IntList.of(actions.goal); !zone.isEmpty(); ) {
      int[] row = actions.achieving.row(zone.pop());
      for (int i = 1; i < row[0]; i++) {
        int before = estimates.costliest[row[i]];
        if (IntArrays.any(actions.needs[row[i]], item -> costs[item] > 0)) {
          entering.add(row[i]);
        } else if (!marked[before]) {
          marked[before] = true;
          zone.add(before);
        }
      }
    }
    IntList cut = new IntList();
    for (int action : entering.toArray()) {
      if (!IntArrays.any(actions.preconditions[action], atom -> marked[atom])
          && !IntArrays.any(actions.needs[action], item -> marked[item])) {
        int dearest = actions.needs[action][0];
        for (int item : actions.needs[action]) {
          dearest = costs[item] > costs[dearest] ? item : dearest;
        }
        marked[dearest] = true;
        cut.add(dearest);
      }
    }
    return cut;
  }

  private int[] minimal(IntList cut) {
    if (chaining.reachesGoal()) {
      throw new IllegalStateException("the goal needs no landmark");
    }
    int start = chaining.mark();
    for (int item = 0; item < actions.items; item++) {
      if (!marked[item]) {
        chaining.give(item);
      }
    }
    if (chaining.reachesGoal()) {
      throw new IllegalStateException("a cut is no landmark");
    }
    IntList needed = new IntList();
    while (!cut.isEmpty()) {
      context.checkBudget();
      int place = random.nextInt(cut.size());
      int item = cut.get(place);
      cut.swapRemove(place);
      int before = chaining.mark();
      chaining.give(item);
      if (chaining.reachesGoal()) {
        chaining.backTo(before);
        needed.add(item);
      }
    }
    chaining.backTo(start);
    return IntArrays.sorted(needed.toArray());
  }
}
