package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Bounded variable elimination: removes atoms by resolution where that leaves few more rules, and
 * keeps the supports of the goal. Each atom that goes is one whose sets need not be computed.
 * Chains collapse into one rule, and a rule that only serves a cycle ends up with its conclusion
 * among its premises, and is dropped.
 */
final class Contraction {

  private final Inferences inferences;

  /** Premises in rising order, so the items come first. */
  private final List<int[]> premises = new ArrayList<>();

  private final IntList conclusions = new IntList();
  private final BitSet dropped = new BitSet();
  private final IntLists deriving;
  private final IntLists using;

  private Contraction(Inferences inferences) {
    this.inferences = inferences;
    deriving = new IntLists(inferences.atoms);
    using = new IntLists(inferences.atoms);
    for (int[] rule : inferences.rules) {
      add(rule[0], IntArrays.distinct(Arrays.copyOfRange(rule, 1, rule.length)));
    }
  }

  /** Removing one atom may add up to {@code slack} rules. */
  static Inferences of(Inferences inferences, int slack, Context context) {
    Contraction contraction = new Contraction(inferences);
    for (int allowed = 0; allowed <= slack; allowed = 2 * allowed + 1) {
      boolean changed = true;
      while (changed) {
        context.checkBudget();
        changed = false;
        for (int atom = inferences.items; atom < inferences.atoms; atom++) {
          changed |= atom != inferences.goal && contraction.remove(atom, allowed);
        }
      }
    }
    return contraction.result();
  }

  private Inferences result() {
    List<int[]> rules = new ArrayList<>();
    for (int id = dropped.nextClearBit(0);
        id < premises.size();
        id = dropped.nextClearBit(id + 1)) {
      rules.add(IntArrays.concat(new int[] {conclusions.get(id)}, premises.get(id)));
    }
    return inferences.with(rules);
  }

  private boolean remove(int atom, int slack) {
    int[] sources = live(deriving, atom);
    int[] uses = live(using, atom);
    long sourceCount = sources[0] - 1L;
    long useCount = uses[0] - 1L;
    if (sourceCount + useCount == 0
        || sourceCount * useCount > sourceCount + useCount + slack
        || (mostAtoms(sources) > 1 && mostAtoms(uses) > 1)) {
      return false;
    }
    for (int i = 1; i < sources[0]; i++) {
      dropped.set(sources[i]);
    }
    for (int k = 1; k < uses[0]; k++) {
      dropped.set(uses[k]);
    }
    for (int k = 1; k < uses[0]; k++) {
      for (int i = 1; i < sources[0]; i++) {
        add(
            conclusions.get(uses[k]),
            resolve(premises.get(uses[k]), premises.get(sources[i]), atom));
      }
    }
    return true;
  }

  /** Rules with three atoms among their premises would only be split up again. */
  private int mostAtoms(int[] row) {
    int most = 0;
    for (int i = 1; i < row[0] && most < 2; i++) {
      int[] body = premises.get(row[i]);
      int count = 0;
      while (count < body.length && body[body.length - 1 - count] >= inferences.items) {
        count++;
      }
      most = Math.max(most, count);
    }
    return most;
  }

  private static int[] resolve(int[] first, int[] second, int pivot) {
    int[] merged = new int[first.length + second.length];
    int size = 0;
    for (int i = 0, k = 0; i < first.length || k < second.length; ) {
      boolean fromFirst = k == second.length || (i < first.length && first[i] < second[k]);
      int next = fromFirst ? first[i++] : second[k++];
      if (next != pivot && (size == 0 || merged[size - 1] != next)) {
        merged[size++] = next;
      }
    }
    return Arrays.copyOf(merged, size);
  }

  private void add(int conclusion, int[] body) {
    if (IntArrays.contains(body, conclusion) || IntArrays.contains(body, inferences.goal)) {
      return;
    }
    int[] rivals = deriving.row(conclusion);
    for (int i = Math.max(1, rivals[0] - Threshold.HORN_RULES_COMPARED.get()); i < rivals[0]; i++) {
      if (!dropped.get(rivals[i])) {
        if (isSubset(premises.get(rivals[i]), body)) {
          return;
        }
        if (isSubset(body, premises.get(rivals[i]))) {
          dropped.set(rivals[i]);
        }
      }
    }
    deriving.add(conclusion, premises.size());
    for (int k = body.length - 1; k >= 0 && body[k] >= inferences.items; k--) {
      using.add(body[k], premises.size());
    }
    conclusions.add(conclusion);
    premises.add(body);
  }

  private static boolean isSubset(int[] small, int[] large) {
    int i = 0;
    for (int k = 0;
        i < small.length && small.length - i <= large.length - k && large[k] <= small[i];
        k++) {
      i += large[k] == small[i] ? 1 : 0;
    }
    return i == small.length;
  }

  private int[] live(IntLists lists, int atom) {
    int[] row = lists.row(atom);
    for (int i = row[0] - 1; i >= 1; i--) {
      if (dropped.get(row[i])) {
        row[i] = row[--row[0]];
      }
    }
    return row;
  }
}
