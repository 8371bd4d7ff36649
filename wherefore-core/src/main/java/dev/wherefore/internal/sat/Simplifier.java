package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;

/** The simplifications that need occurrence lists. Each round goes further than the last. */
final class Simplifier {
  private static final int MAX_GROWTH = 16;
  private static final int SUBSTITUTION_ROUNDS = 3;
  private static final long EFFORT_PER_LITERAL = 30;

  /**
   * Beyond this the effort grows slowly, so that the search of a huge formula still gets to start.
   */
  private static final long LARGE_EFFORT = 30_000_000;

  private final Reconstruction reconstruction;
  private final Sweeper sweeper = new Sweeper();

  /** How many clauses the elimination of a variable may add. */
  int growth;

  Simplifier(Reconstruction reconstruction) {
    this.reconstruction = reconstruction;
  }

  /**
   * Runs one round on clauses that were just loaded, with work linear in their size.
   *
   * @param learned binary clauses that follow from the others, as pairs
   * @param sweeping the work to spend on sweeping, besides
   */
  Equivalences run(IndexedClauses clauses, IntList learned, long sweeping) {
    long effort =
        Threshold.SAT_SIMPLIFY_EFFORT.get()
            + Math.min(EFFORT_PER_LITERAL * clauses.work, LARGE_EFFORT + 4 * clauses.work);
    Subsumption subsumption = new Subsumption(clauses);
    Equivalences equivalences = new Equivalences(clauses, reconstruction);
    equivalences.substitute(learned);
    for (int round = 0; round < SUBSTITUTION_ROUNDS; round++) {
      int before = clauses.units.size() + equivalences.count();
      new GateCongruence(clauses).run(clauses.work + effort / 4);
      equivalences.substitute(learned);
      subsumption.run(clauses.work + effort / 4);
      if (clauses.units.size() + equivalences.count() - before <= clauses.variables / 100) {
        break;
      }
    }
    if (sweeping > 0) {
      sweeper.run(clauses, equivalences, reconstruction.frozen, sweeping);
      subsumption.run(clauses.work + effort / 4);
    }
    if (new Elimination(clauses, subsumption, reconstruction).run(growth, clauses.work + effort)) {
      growth = Math.min(MAX_GROWTH, Math.max(2, 2 * growth));
    }
    return equivalences;
  }
}
