package dev.wherefore.internal.sat;

import dev.wherefore.internal.logic.IntList;

/** One round of the simplifications that need occurrence lists. */
final class Simplifier {
  private static final int MAX_GROWTH = 16;
  private static final int SUBSTITUTION_ROUNDS = 3;

  final Equivalences equivalences;
  private final IndexedClauses clauses;
  private final Reconstruction reconstruction;

  Simplifier(IndexedClauses clauses, Reconstruction reconstruction) {
    this.clauses = clauses;
    this.reconstruction = reconstruction;
    equivalences = new Equivalences(clauses, reconstruction);
  }

  /**
   * Simplifies until the effort or the budget is spent.
   *
   * @param learned binary clauses that follow from the others, as pairs
   * @param growth how many clauses the elimination of a variable may add
   * @return the growth for the next round
   */
  int run(IntList learned, int growth, long effort) {
    Subsumption subsumption = new Subsumption(clauses);
    equivalences.substitute(learned);
    for (int round = 0; round < SUBSTITUTION_ROUNDS; round++) {
      new GateCongruence(clauses).run(clauses.work + effort / 4);
      int before = clauses.units.size() + equivalences.count();
      equivalences.substitute(learned);
      subsumption.run(clauses.work + effort / 4);
      if (clauses.units.size() + equivalences.count() - before <= clauses.variables / 100) {
        break;
      }
    }
    boolean complete =
        new Elimination(clauses, subsumption, reconstruction).run(growth, clauses.work + effort);
    return complete ? Math.min(MAX_GROWTH, Math.max(2, 2 * growth)) : growth;
  }
}
