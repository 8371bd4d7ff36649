package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;

/**
 * Gate extraction: orders the variables of S so that a gate follows its inputs. A clause belongs to
 * its last variable. A variable is a <i>gate</i> if its own clauses always force its value, or if
 * it owns all clauses of one sign, as in the encoding of Plaisted and Greenbaum. Each other one is
 * a <i>choice</i>. Values for the variables before a gate that extend to a model of S still do so
 * with the gate's value. No answer depends on a good order, only the speed.
 */
final class Definitions {

  /** The clauses of S after unit propagation, and the units. */
  final int[][] clauses;

  final int[] order;

  /** By variable: its place in the order, or -1 for a shared one. */
  final int[] places;

  /** The gates before this place depend on shared variables alone. */
  final int firstChoice;

  /** By variable: the literal that a gate has unless a clause forces the other; 0 for a choice. */
  final int[] resting;

  /** By variable: whether its own clauses can always be satisfied. */
  final boolean[] isTotal;

  /** The clauses that have shared variables only, as a row of {@link IntLists}. */
  final int[] ownerless;

  private final IntLists owned;
  private final IntLists using;
  private final int[] unplaced;
  private final boolean[] placed;
  private final boolean[] queued;
  private final IntList sequence = new IntList();
  private final IntList touched = new IntList();
  private final IntList pure = new IntList();
  private final GateTest test;

  /** Which variable becomes a choice where no gate is ready. */
  enum Order {
    /** The inputs that {@link Peeling} finds, from the lowest. Most encoders number them first. */
    INPUTS,
    /** The same, from the highest. */
    INPUTS_REVERSED,
    /** Any variable, from the lowest. If those are outputs, their inputs may follow from them. */
    NUMBERS
  }

  Definitions(TwoLevel formula) {
    this(formula, Order.INPUTS);
  }

  Definitions(TwoLevel formula, Order preferred) {
    int size = formula.variables + 1;
    clauses = formula.s.toArray(new int[0][]);
    boolean[] looksLikeGate =
        preferred == Order.NUMBERS ? new boolean[size] : Peeling.gates(formula, clauses);
    resting = new int[size];
    isTotal = new boolean[size];
    placed = new boolean[size];
    queued = new boolean[size];
    places = new int[size];
    owned = new IntLists(2 * size);
    using = new IntLists(2 * size);
    unplaced = new int[clauses.length];
    test = new GateTest(formula.variables, clauses);
    for (int variable : formula.shared) {
      placed[variable] = true;
      places[variable] = -1;
    }
    index(new boolean[clauses.length]);
    boolean[] satisfied = propagateUnits(formula);
    using.clearAll();
    index(satisfied);
    for (int id = 0; id < clauses.length; id++) {
      if (!satisfied[id] && unplaced[id] == 0) {
        owned.add(0, id);
      } else if (!satisfied[id] && unplaced[id] == 1) {
        assign(id);
      }
    }
    ownerless = owned.row(0);
    for (int variable = 1; variable < size; variable++) {
      touch(variable);
    }
    placeGates();
    firstChoice = sequence.size();
    int[] all = IntArrays.range(size);
    int[] ranked =
        preferred == Order.INPUTS_REVERSED ? IntArrays.map(all, each -> size - 1 - each) : all;
    for (int[] choices :
        new int[][] {IntArrays.filter(ranked, variable -> !looksLikeGate[variable]), all}) {
      for (int variable : choices) {
        if (variable > 0 && !placed[variable]) {
          place(variable, 0);
          placeGates();
        }
      }
    }
    order = sequence.toArray();
  }

  /** Returns the clauses that a literal owns, as a row of {@link IntLists}. */
  int[] ownedBy(int literal) {
    return owned.row(Clauses.index(literal));
  }

  /** Tells whether a clause holds without one of its literals. */
  static boolean holdsWithout(int[] clause, int without, Model model) {
    for (int literal : clause) {
      if (literal != without && model.isTrue(literal)) {
        return true;
      }
    }
    return false;
  }

  private void index(boolean[] satisfied) {
    for (int id = 0; id < clauses.length; id++) {
      unplaced[id] = 0;
      if (!satisfied[id]) {
        for (int literal : clauses[id]) {
          if (!placed[Math.abs(literal)]) {
            using.add(Clauses.index(literal), id);
            unplaced[id]++;
          }
        }
      }
    }
  }

  /** Places the constants, shortens the clauses, and tells which are satisfied. */
  private boolean[] propagateUnits(TwoLevel formula) {
    boolean[] satisfied = new boolean[clauses.length];
    int[] open = new int[clauses.length];
    IntList units = new IntList();
    for (int id = 0; id < clauses.length; id++) {
      open[id] = clauses[id].length;
      if (open[id] == 1) {
        units.add(id);
      }
    }
    while (!units.isEmpty()) {
      int id = units.pop();
      int[] rest = satisfied[id] ? new int[0] : withoutFalse(clauses[id]);
      if (rest.length == 1 && !formula.isShared(rest[0])) {
        clauses[id] = rest;
        owned.add(Clauses.index(rest[0]), id);
        note(Math.abs(rest[0]), rest[0]);
        int[] row = using.row(Clauses.index(rest[0]));
        for (int i = 1; i < row[0]; i++) {
          satisfied[row[i]] = true;
        }
        row = using.row(Clauses.index(-rest[0]));
        for (int i = 1; i < row[0]; i++) {
          if (--open[row[i]] == 1) {
            units.add(row[i]);
          }
        }
      }
    }
    for (int id = 0; id < clauses.length; id++) {
      if (!satisfied[id] && open[id] < clauses[id].length) {
        clauses[id] = withoutFalse(clauses[id]);
      }
    }
    return satisfied;
  }

  private int[] withoutFalse(int[] clause) {
    return IntArrays.filter(clause, literal -> resting[Math.abs(literal)] != -literal);
  }

  private void assign(int id) {
    for (int owner : clauses[id]) {
      if (!placed[Math.abs(owner)]) {
        owned.add(Clauses.index(owner), id);
        touch(Math.abs(owner));
        return;
      }
    }
  }

  private void touch(int variable) {
    if (!queued[variable] && !placed[variable]) {
      queued[variable] = true;
      touched.add(variable);
    }
  }

  private void placeGates() {
    while (!touched.isEmpty() || !pure.isEmpty()) {
      if (touched.isEmpty()) {
        int literal = pure.pop();
        if (!placed[Math.abs(literal)]) {
          place(Math.abs(literal), literal);
        }
        continue;
      }
      int variable = touched.pop();
      queued[variable] = false;
      int[] up = ownedBy(variable);
      int[] down = ownedBy(-variable);
      if (placed[variable]) {
        continue;
      }
      if (up[0] + down[0] <= Threshold.QBF_DEFINITION_CLAUSES.get()
          && test.isDefined(variable, up, down)) {
        place(variable, down[0] <= up[0] ? variable : -variable);
      } else if (down[0] == using.row(2 * variable + 1)[0]) {
        pure.add(variable);
      } else if (up[0] == using.row(2 * variable)[0]) {
        pure.add(-variable);
      }
    }
  }

  private void note(int variable, int rest) {
    placed[variable] = true;
    resting[variable] = rest;
    isTotal[variable] = test.isTotal(variable, ownedBy(variable), ownedBy(-variable));
    places[variable] = sequence.size();
    sequence.add(variable);
  }

  private void place(int variable, int rest) {
    note(variable, rest);
    for (int index = 2 * variable; index < 2 * variable + 2; index++) {
      int[] row = using.row(index);
      for (int i = 1; i < row[0]; i++) {
        if (--unplaced[row[i]] == 1) {
          assign(row[i]);
        }
      }
    }
  }
}
