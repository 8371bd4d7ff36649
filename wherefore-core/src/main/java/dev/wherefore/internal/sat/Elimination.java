package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.IndexedClauses.HEADER;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;

/**
 * Bounded variable elimination (Eén and Biere, 2005). Where some clauses of a variable define it as
 * an AND or an if-then-else gate, only those are resolved with the others.
 */
final class Elimination {
  private static final int MAX_OCCURRENCES = 1000;
  private static final int MAX_TERNARIES = 30;

  private final int maxSize = Threshold.SAT_ELIMINATE_SIZE.get();
  private final IndexedClauses clauses;
  private final Subsumption subsumption;
  private final Reconstruction reconstruction;
  private final ActivityHeap cheapest = new ActivityHeap();

  /** By sign: the clauses of the variable at hand, those of its gate first. */
  private final IntList[] sides = {new IntList(), new IntList()};

  private final int[] gateSizes = new int[2];
  private final boolean[] marked;
  private final IntList literals = new IntList();

  /** The pairs of clauses whose resolvent does not always hold. */
  private final IntList pairs = new IntList();

  Elimination(IndexedClauses clauses, Subsumption subsumption, Reconstruction reconstruction) {
    this.clauses = clauses;
    this.subsumption = subsumption;
    this.reconstruction = reconstruction;
    marked = new boolean[clauses.values.length];
    cheapest.grow(clauses.variables + 1);
  }

  /**
   * Eliminates variables, each of which may add {@code growth} clauses.
   *
   * @return whether none is left to try
   */
  boolean run(int growth, long limit) {
    for (int variable = 1; variable <= clauses.variables; variable++) {
      clauses.touch(variable);
    }
    while (clauses.work < limit && !clauses.isOver()) {
      schedule();
      if (cheapest.isEmpty()) {
        return true;
      }
      int variable = cheapest.pop();
      if (collect(variable) && isBounded(variable, growth)) {
        eliminate(variable);
        subsumption.run(limit);
      }
    }
    return false;
  }

  private void schedule() {
    while (!clauses.touched.isEmpty()) {
      int variable = clauses.touched.pop();
      clauses.isTouched[variable] = false;
      double positive = clauses.counts[2 * variable];
      double negative = clauses.counts[2 * variable + 1];
      if (!reconstruction.frozen[variable] && positive + negative > 0) {
        cheapest.put(variable, -(positive * negative + positive + negative));
        clauses.work += 4;
      }
    }
  }

  private boolean collect(int variable) {
    long positive = clauses.counts[2 * variable];
    long negative = clauses.counts[2 * variable + 1];
    if (positive + negative == 0
        || positive * negative > Threshold.SAT_ELIMINATE_PAIRS.get()
        || (positive * negative > 0 && positive + negative > MAX_OCCURRENCES)) {
      return false;
    }
    for (int sign = 0; sign < 2; sign++) {
      sides[sign].clear();
      gateSizes[sign] = 0;
      int[] row = clauses.liveRow(2 * variable + sign);
      for (int i = 1; i < row[0]; i += 2) {
        sides[sign].add(row[i]);
      }
    }
    clauses.work += positive + negative;
    if (!findAnd(2 * variable) && !findAnd(2 * variable + 1)) {
      findIfThenElse(2 * variable);
    }
    return true;
  }

  private int partner(int binary, int literal) {
    return clauses.literal(binary, 0) ^ clauses.literal(binary, 1) ^ literal;
  }

  private void markImplied(int output, boolean mark) {
    IntList side = sides[~output & 1];
    for (int i = 0; i < side.size(); i++) {
      if (clauses.size(side.get(i)) == 2) {
        marked[partner(side.get(i), output ^ 1) ^ 1] = mark;
      }
    }
    marked[output] = mark;
  }

  private boolean findAnd(int output) {
    markImplied(output, true);
    IntList side = sides[output & 1];
    int found = 0;
    while (found < side.size() && !isAllMarked(side.get(found))) {
      found++;
    }
    markImplied(output, false);
    if (found == side.size()) {
      return false;
    }
    int base = side.get(found);
    moveToGate(output & 1, found);
    mark(base, true);
    IntList binaries = sides[~output & 1];
    for (int i = 0; i < binaries.size(); i++) {
      if (clauses.size(binaries.get(i)) == 2 && marked[partner(binaries.get(i), output ^ 1) ^ 1]) {
        moveToGate(~output & 1, i);
      }
    }
    mark(base, false);
    return true;
  }

  private boolean isAllMarked(int clause) {
    for (int i = 0; i < clauses.size(clause); i++) {
      if (!marked[clauses.literal(clause, i)]) {
        return false;
      }
    }
    return true;
  }

  /** Looks for (x a b), (-x a -b), (x -a c) and (-x -a -c), which covers exclusive or. */
  private void findIfThenElse(int output) {
    IntList side = sides[0];
    if (side.size() > MAX_TERNARIES || sides[1].size() > MAX_TERNARIES) {
      return;
    }
    literals.clear();
    for (int i = 0; i < side.size(); i++) {
      int clause = side.get(i);
      for (int place = 0; place < 3 && clauses.size(clause) == 3; place++) {
        int condition = clauses.literal(clause, place);
        int branch = partner(clause, output) ^ clauses.literal(clause, 2) ^ condition;
        int mirror = condition == output ? -1 : findNegativeTernary(condition, branch ^ 1);
        if (mirror < 0) {
          continue;
        }
        for (int k = 0; k < literals.size(); k += 3) {
          if (literals.get(k) == (condition ^ 1)) {
            moveToGate(0, literals.get(k + 1));
            moveToGate(0, i);
            moveToGate(1, Math.min(mirror, literals.get(k + 2)));
            moveToGate(1, Math.max(mirror, literals.get(k + 2)));
            return;
          }
        }
        literals.add(condition);
        literals.add(i);
        literals.add(mirror);
      }
    }
  }

  private int findNegativeTernary(int first, int second) {
    IntList side = sides[1];
    clauses.work += side.size() / 2;
    for (int i = 0; i < side.size(); i++) {
      int clause = side.get(i);
      if (clauses.size(clause) == 3 && holds(clause, first) && holds(clause, second)) {
        return i;
      }
    }
    return -1;
  }

  private boolean holds(int ternary, int literal) {
    return clauses.literal(ternary, 0) == literal
        || clauses.literal(ternary, 1) == literal
        || clauses.literal(ternary, 2) == literal;
  }

  private void moveToGate(int sign, int place) {
    IntList side = sides[sign];
    int clause = side.get(place);
    side.set(place, side.get(gateSizes[sign]));
    side.set(gateSizes[sign]++, clause);
  }

  private void mark(int clause, boolean mark) {
    int[] data = clauses.data;
    for (int k = clause + HEADER, stop = k + data[clause]; k < stop; k++) {
      marked[data[k]] = mark;
    }
    clauses.work += 1 + data[clause] / 8;
  }

  private boolean isBounded(int variable, int growth) {
    int allowed = 2 * (sides[0].size() + sides[1].size() + growth);
    boolean bounded = true;
    pairs.clear();
    for (int i = 0; i < sides[0].size() && bounded; i++) {
      int first = sides[0].get(i);
      boolean inGate = i < gateSizes[0];
      int to = inGate || gateSizes[0] == 0 ? sides[1].size() : gateSizes[1];
      mark(first, true);
      marked[2 * variable] = false;
      for (int k = inGate ? gateSizes[1] : 0; k < to && bounded; k++) {
        int added = newLiterals(sides[1].get(k));
        if (added >= 0) {
          pairs.add(first);
          pairs.add(sides[1].get(k));
          bounded = pairs.size() <= allowed && clauses.size(first) + added - 2 <= maxSize;
        }
      }
      mark(first, false);
    }
    return bounded;
  }

  /** Counts the literals that are not marked, or returns -1 if the negation of one is. */
  private int newLiterals(int clause) {
    int[] data = clauses.data;
    int count = 0;
    clauses.work += 1 + data[clause] / 8;
    for (int k = clause + HEADER, stop = k + data[clause]; k < stop; k++) {
      if (marked[data[k] ^ 1]) {
        return -1;
      }
      count += marked[data[k]] ? 0 : 1;
    }
    return count;
  }

  private void eliminate(int variable) {
    for (int i = 0; i < pairs.size(); i += 2) {
      literals.clear();
      appendWithout(pairs.get(i), variable);
      appendWithout(pairs.get(i + 1), variable);
      clauses.derive(literals);
    }
    reconstruction.eliminate(variable);
    for (int sign = 0; sign < 2; sign++) {
      for (int i = 0; i < sides[sign].size(); i++) {
        clauses.copy(sides[sign].get(i), literals);
        reconstruction.keep(2 * variable + sign, literals);
        clauses.remove(sides[sign].get(i));
      }
    }
  }

  private void appendWithout(int clause, int variable) {
    for (int i = 0; i < clauses.size(clause); i++) {
      if (clauses.literal(clause, i) >> 1 != variable) {
        literals.add(clauses.literal(clause, i));
      }
    }
  }
}
