package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.oracle.Context;

/** Finds cheap sets of items that derive the goal, as FF does (Hoffmann and Nebel 2001). */
public final class RelaxedPlans {
  private final Actions actions;
  private final Context context;
  private final AtomCosts estimates;

  /** Needs a goal that follows from all items together. */
  public RelaxedPlans(Actions actions, Context context) {
    this.actions = actions;
    this.context = context;
    estimates = new AtomCosts(actions);
  }

  /** Returns the items of the derivation that takes each atom's cheapest action by h-add. */
  public int[] find(double[] costs) {
    estimates.estimate(costs, /* additive= */ true);
    boolean[] seen = new boolean[actions.atoms];
    IntList items = new IntList();
    for (IntList wanted = IntList.of(actions.goal); !wanted.isEmpty(); ) {
      int action = estimates.supporter[wanted.pop()];
      addUnseen(actions.needs[action], seen, items);
      addUnseen(actions.preconditions[action], seen, wanted);
    }
    context.statistics().count("relaxed plans");
    return items.toArray();
  }

  private static void addUnseen(int[] atoms, boolean[] seen, IntList list) {
    for (int atom : atoms) {
      if (!seen[atom]) {
        seen[atom] = true;
        list.add(atom);
      }
    }
  }

  /** Returns a minimal part that derives the goal, in rising order. Later items go first. */
  public int[] shrink(int[] items) {
    IntList kept = new IntList();
    keepNeeded(items, 0, items.length, new ForwardChaining(actions.within(items)), kept);
    return IntArrays.sorted(kept.toArray());
  }

  /** QuickXplain, with all items before the range given, and the needed ones after it. */
  private void keepNeeded(int[] items, int from, int to, ForwardChaining given, IntList kept) {
    context.checkBudget();
    if (given.reachesGoal()) {
      return;
    }
    if (to - from == 1) {
      kept.add(items[from]);
      return;
    }
    int middle = (from + to) >>> 1;
    int mark = given.mark();
    int keptBefore = kept.size();
    for (int i = from; i < middle; i++) {
      given.give(items[i]);
    }
    keepNeeded(items, middle, to, given, kept);
    given.backTo(mark);
    for (int i = keptBefore; i < kept.size(); i++) {
      given.give(kept.get(i));
    }
    keepNeeded(items, from, middle, given, kept);
  }
}
