package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Components;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Occurrences;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Preprocessing that keeps every MUS and MCS: propagation of hard unit clauses, and blocked clause
 * elimination. A blocked clause stays blocked in every subset.
 */
public final class Simplifier {

  private final Occurrences index;
  private final BitSet dropped = new BitSet();
  private final boolean[] forced;
  private final int[] stamps;

  public Simplifier(Instance instance, Context context) {
    int literals = 2 * instance.variables() + 2;
    index = Occurrences.of(instance);
    forced = new boolean[literals];
    stamps = new int[literals];
    propagateHardUnits();
    dropBlocked(context);
  }

  public void forEach(Components.Visitor visitor) {
    for (int id = dropped.nextClearBit(0);
        id < index.clauses.size();
        id = dropped.nextClearBit(id + 1)) {
      visitor.visit(index.owners.get(id), index.clauses.get(id));
    }
  }

  private void propagateHardUnits() {
    int[] open = new int[index.clauses.size()];
    Arrays.setAll(open, id -> index.clauses.get(id).length);
    IntList units = IntList.of(IntArrays.filter(IntArrays.range(open.length), id -> open[id] == 1));
    while (!units.isEmpty()) {
      int unit = units.pop();
      if (index.owners.get(unit) != Occurrences.HARD || open[unit] != 1 || dropped.get(unit)) {
        continue;
      }
      int literal = Clauses.index(unforced(index.clauses.get(unit))[0]);
      forced[literal] = true;
      int[] satisfied = index.clausesWith.row(literal);
      for (int i = 1; i < satisfied[0]; i++) {
        dropped.set(satisfied[i]);
      }
      int[] shortened = index.clausesWith.row(literal ^ 1);
      for (int i = 1; i < shortened[0]; i++) {
        if (--open[shortened[i]] == 1) {
          units.add(shortened[i]);
        }
      }
    }
    for (int id = 0; id < open.length; id++) {
      if (open[id] < index.clauses.get(id).length) {
        index.clauses.set(id, unforced(index.clauses.get(id)));
      }
    }
  }

  private int[] unforced(int[] clause) {
    return IntArrays.filter(clause, literal -> !forced[Clauses.index(-literal)]);
  }

  private void dropBlocked(Context context) {
    IntList queue = IntList.of(IntArrays.range(forced.length));
    boolean[] waiting = new boolean[forced.length];
    Arrays.fill(waiting, true);
    for (int steps = 1; !queue.isEmpty(); steps++) {
      if (steps % 1024 == 0) {
        context.checkBudget();
      }
      int literal = queue.pop();
      waiting[literal] = false;
      int[] partners = live(literal ^ 1);
      if (forced[literal ^ 1] || partners[0] - 1 > Threshold.MUS_BLOCKING_PARTNERS.get()) {
        continue;
      }
      int[] row = index.clausesWith.row(literal);
      for (int i = 1; i < row[0]; i++) {
        if (!dropped.get(row[i]) && isBlocked(row[i], literal, partners)) {
          dropped.set(row[i]);
          for (int other : index.clauses.get(row[i])) {
            if (!waiting[Clauses.index(-other)]) {
              waiting[Clauses.index(-other)] = true;
              queue.add(Clauses.index(-other));
            }
          }
        }
      }
    }
  }

  /** Returns a literal's row, with dropped clauses cleared from as much of it as will be read. */
  private int[] live(int literal) {
    int[] row = index.clausesWith.row(literal);
    int i = 1;
    while (i < row[0] && i <= Threshold.MUS_BLOCKING_PARTNERS.get() + 1) {
      if (dropped.get(row[i])) {
        row[i] = row[--row[0]];
      } else {
        i++;
      }
    }
    return row;
  }

  /** Tells whether every resolvent on the literal is a tautology. */
  private boolean isBlocked(int id, int literal, int[] partners) {
    for (int own : index.clauses.get(id)) {
      stamps[Clauses.index(-own)] = id + 1;
    }
    for (int i = 1; i < partners[0]; i++) {
      boolean tautology = false;
      for (int other : index.clauses.get(partners[i])) {
        int place = Clauses.index(other);
        tautology |= stamps[place] == id + 1 && place != (literal ^ 1);
      }
      if (!tautology) {
        return false;
      }
    }
    return true;
  }
}
