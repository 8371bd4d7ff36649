package dev.wherefore.owl;

import java.util.List;

/**
 * One claim on the way to the axiom of {@link Query#whyNot}.
 *
 * @param axioms a justification of the claim if it holds. If it is contradicted, one of its two
 *     sides being disjoint, unless a part of its definition shows that
 * @param routes ways in which it would follow, the nearest first. A missing link has none
 */
public record Part(Axiom claim, State state, List<Axiom> axioms, List<Route> routes) {
  /** Later releases may add constants. */
  public enum State {
    /** It follows. */
    HOLDS,
    /** It does not follow. */
    MISSING,
    /** It does not follow, and cannot without making its subject unsatisfiable. */
    CONTRADICTED,
    /** The reasoning could not tell whether it follows. */
    UNDECIDED
  }

  /**
   * Claims from which another follows.
   *
   * @param axioms those of the ontology that it takes besides, starting with the definition
   */
  public record Route(List<Axiom> axioms, List<Part> parts) {}
}
