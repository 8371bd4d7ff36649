package dev.wherefore.conflict;

import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.IntLists;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Drops clauses and literals without changing which sets of items are consistent: what hard unit
 * clauses settle, and blocked clauses, which stay blocked in every subset.
 */
final class Simplifier {
  static final int HARD = -1;

  /** Testing a literal is quadratic in its occurrences, and a frequent one rarely blocks. */
  private static final int MAX_PARTNERS = 20;

  private final List<int[]> clauses = new ArrayList<>();
  private final IntList owners = new IntList();
  private final IntLists clausesWith;
  private final BitSet dropped = new BitSet();
  private final boolean[] forced;
  private final int[] stamps;

  /** Hears of a clause that is left. */
  interface Visitor {
    void visit(int owner, int[] clause);
  }

  Simplifier(Instance instance, Context context) {
    int literals = 2 * instance.variables() + 2;
    clausesWith = new IntLists(literals);
    forced = new boolean[literals];
    stamps = new int[literals];
    index(instance.hard(), HARD);
    for (int item = 0; item < instance.itemCount(); item++) {
      index(instance.item(item), item);
    }
    propagateHardUnits();
    dropBlocked(context);
  }

  void forEach(Visitor visitor) {
    for (int id = dropped.nextClearBit(0); id < clauses.size(); id = dropped.nextClearBit(id + 1)) {
      visitor.visit(owners.get(id), clauses.get(id));
    }
  }

  private void index(List<int[]> more, int owner) {
    for (int[] clause : more) {
      for (int literal : clause) {
        clausesWith.add(Clauses.index(literal), clauses.size());
      }
      clauses.add(clause);
      owners.add(owner);
    }
  }

  private void propagateHardUnits() {
    int[] open = new int[clauses.size()];
    Arrays.setAll(open, id -> clauses.get(id).length);
    IntList units = IntList.of(IntArrays.filter(IntArrays.range(open.length), id -> open[id] == 1));
    while (!units.isEmpty()) {
      int unit = units.pop();
      if (owners.get(unit) != HARD || open[unit] != 1 || dropped.get(unit)) {
        continue;
      }
      int literal = Clauses.index(unforced(clauses.get(unit))[0]);
      forced[literal] = true;
      int[] satisfied = clausesWith.row(literal);
      for (int i = 1; i < satisfied[0]; i++) {
        dropped.set(satisfied[i]);
      }
      int[] shortened = clausesWith.row(literal ^ 1);
      for (int i = 1; i < shortened[0]; i++) {
        if (--open[shortened[i]] == 1) {
          units.add(shortened[i]);
        }
      }
    }
    for (int id = 0; id < open.length; id++) {
      if (open[id] < clauses.get(id).length) {
        clauses.set(id, unforced(clauses.get(id)));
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
      if (forced[literal ^ 1] || partners[0] - 1 > MAX_PARTNERS) {
        continue;
      }
      int[] row = clausesWith.row(literal);
      for (int i = 1; i < row[0]; i++) {
        if (!dropped.get(row[i]) && isBlocked(row[i], literal, partners)) {
          dropped.set(row[i]);
          for (int other : clauses.get(row[i])) {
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
    int[] row = clausesWith.row(literal);
    int i = 1;
    while (i < row[0] && i <= MAX_PARTNERS + 1) {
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
    for (int own : clauses.get(id)) {
      stamps[Clauses.index(-own)] = id + 1;
    }
    for (int i = 1; i < partners[0]; i++) {
      boolean tautology = false;
      for (int other : clauses.get(partners[i])) {
        int index = Clauses.index(other);
        tautology |= stamps[index] == id + 1 && index != (literal ^ 1);
      }
      if (!tautology) {
        return false;
      }
    }
    return true;
  }
}
