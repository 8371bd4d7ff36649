package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import java.util.function.Consumer;

/**
 * Reports each rule once it can fire and can lead to the goal, as more and more items are given.
 */
final class GrowingCone {
  private final Inferences inferences;
  private final Consumer<int[]> onRule;
  private final IntLists using;
  private final IntLists deriving;
  private final int[] missing;
  private final boolean[] derived;
  private final boolean[] wanted;
  private final IntList toDerive = new IntList();
  private final IntList toReport = new IntList();

  GrowingCone(Inferences inferences, Consumer<int[]> onRule) {
    this.inferences = inferences;
    this.onRule = onRule;
    using = inferences.rulesByPremise();
    deriving = inferences.rulesByConclusion();
    missing = new int[inferences.rules.size()];
    derived = new boolean[inferences.atoms];
    wanted = new boolean[inferences.atoms];
    wanted[inferences.goal] = true;
    for (int rule = 0; rule < missing.length; rule++) {
      missing[rule] = inferences.rules.get(rule).length - 1;
      if (missing[rule] == 0) {
        fire(rule);
      }
    }
  }

  void give(int[] items) {
    toDerive.addAll(items);
    while (!toDerive.isEmpty()) {
      int atom = toDerive.pop();
      if (!derived[atom]) {
        derived[atom] = true;
        int[] row = using.row(atom);
        for (int i = 1; i < row[0]; i++) {
          if (--missing[row[i]] == 0) {
            fire(row[i]);
          }
        }
      }
    }
    while (!toReport.isEmpty()) {
      int[] rule = inferences.rules.get(toReport.pop());
      onRule.accept(rule);
      for (int atom : rule) {
        want(atom);
      }
    }
  }

  boolean isDerived(int atom) {
    return derived[atom];
  }

  private void fire(int rule) {
    int conclusion = inferences.rules.get(rule)[0];
    toDerive.add(conclusion);
    if (wanted[conclusion]) {
      toReport.add(rule);
    }
  }

  private void want(int atom) {
    if (!wanted[atom]) {
      wanted[atom] = true;
      int[] row = deriving.row(atom);
      for (int i = 1; i < row[0]; i++) {
        if (missing[row[i]] == 0) {
          toReport.add(row[i]);
        }
      }
    }
  }
}
