package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a matrix of the form "A(Q) implies B(Q, Y)", and moves the circuit of A into R. Then B is
 * asserted, and unit propagation turns the equations in it into gates.
 */
final class Premise {
  private static final int MAX_CANDIDATES = 64;

  private final TwoLevel formula;
  private final Definitions definitions;
  private final GateTest test;

  /** By variable: whether it is shared, or exactly defined by such variables. */
  private final boolean[] isOuter;

  private Premise(TwoLevel formula, Definitions definitions) {
    this.formula = formula;
    this.definitions = definitions;
    test = new GateTest(formula.variables, definitions.clauses);
    isOuter = new boolean[formula.variables + 1];
    boolean[] inR = new boolean[isOuter.length];
    for (int[] clause : formula.r) {
      for (int literal : clause) {
        inR[Math.abs(literal)] = true;
      }
    }
    for (int variable : formula.shared) {
      isOuter[variable] = true;
    }
    for (int place = 0; place < definitions.firstChoice; place++) {
      int variable = definitions.order[place];
      // Its own clauses hold the variable itself.
      isOuter[variable] = true;
      isOuter[variable] =
          !inR[variable]
              && definitions.isTotal[variable]
              && isOverOuter(definitions.ownedBy(variable))
              && isOverOuter(definitions.ownedBy(-variable))
              && test.isDefined(
                  variable, definitions.ownedBy(variable), definitions.ownedBy(-variable));
    }
  }

  /**
   * Returns a formula whose counterexamples, read on the given R and shared variables, are those of
   * this one. Returns null if it sees no premise.
   */
  static @Nullable TwoLevel movedToR(TwoLevel formula, Definitions definitions) {
    Premise premise = new Premise(formula, definitions);
    int escape = premise.escape();
    return escape == 0 ? null : premise.without(escape);
  }

  private boolean isOverOuter(int[] row) {
    for (int i = 1; i < row[0]; i++) {
      for (int literal : definitions.clauses[row[i]]) {
        if (!isOuter[Math.abs(literal)]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns an outer literal under which every variable of S can always take a value, or 0. */
  private int escape() {
    int[] constrained = IntArrays.filter(definitions.order, each -> !definitions.isTotal[each]);
    if (constrained.length == 0) {
      return 0;
    }
    IntList candidates = new IntList();
    for (int sign = -1; sign <= 1; sign += 2) {
      int[] row = definitions.ownedBy(sign * constrained[0]);
      for (int i = 1; i < row[0]; i++) {
        candidates.addAll(
            IntArrays.filter(definitions.clauses[row[i]], each -> isOuter[Math.abs(each)]));
      }
    }
    int[] distinct = IntArrays.distinct(candidates.toArray());
    for (int i = 0; i < Math.min(distinct.length, MAX_CANDIDATES); i++) {
      int literal = distinct[i];
      if (lacking(definitions.ownerless, literal)[0] == 1
          && !IntArrays.any(constrained, variable -> !isTotalUnder(variable, literal))) {
        return literal;
      }
    }
    return 0;
  }

  private boolean isTotalUnder(int variable, int literal) {
    return test.isTotal(
        variable,
        lacking(definitions.ownedBy(variable), literal),
        lacking(definitions.ownedBy(-variable), literal));
  }

  /** Returns the row of those clauses that do not have a literal. */
  private int[] lacking(int[] row, int literal) {
    int[] kept = new int[row[0]];
    kept[0] = 1;
    for (int i = 1; i < row[0]; i++) {
      if (!IntArrays.any(definitions.clauses[row[i]], other -> other == literal)) {
        kept[kept[0]++] = row[i];
      }
    }
    return kept;
  }

  private TwoLevel without(int escape) {
    List<int[]> r = new ArrayList<>(formula.r);
    r.add(new int[] {-escape});
    List<int[]> s = new ArrayList<>();
    addAll(definitions.ownerless, s);
    for (int variable : definitions.order) {
      addAll(definitions.ownedBy(variable), isOuter[variable] ? r : s);
      addAll(definitions.ownedBy(-variable), isOuter[variable] ? r : s);
    }
    s.removeIf(clause -> IntArrays.any(clause, literal -> literal == -escape));
    s.replaceAll(clause -> IntArrays.filter(clause, literal -> literal != escape));
    boolean[] inS = new boolean[isOuter.length];
    for (int[] clause : s) {
      for (int literal : clause) {
        inS[Math.abs(literal)] = true;
      }
    }
    int[] shared =
        IntArrays.filter(IntArrays.range(inS.length), each -> isOuter[each] && inS[each]);
    return new TwoLevel(formula.variables, shared, r, s);
  }

  private void addAll(int[] row, List<int[]> clauses) {
    for (int i = 1; i < row[0]; i++) {
      clauses.add(definitions.clauses[row[i]]);
    }
  }
}
