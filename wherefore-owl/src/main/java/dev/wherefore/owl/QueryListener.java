package dev.wherefore.owl;

import java.util.List;

/** Hears the results of a {@link Query} as they come, in their order and on the calling thread. */
@FunctionalInterface
public interface QueryListener {
  /** Hears each reason why the results may not be all, at the start or else at the end. */
  default void incomplete(Incompleteness reason) {}

  /** Hears that the ontology is inconsistent, and so entails everything, unless that was asked. */
  default void inconsistent() {}

  /** Hears all that is unsatisfiable, before any is selected or explained. */
  default void faults(List<Fault> faults) {}

  /** Hears {@link Findings#equivalentClasses}, before any pair is explained. */
  default void equivalentClasses(List<List<Entity>> groups) {}

  /** Hears which parts of the axiom of {@link Query#whyNot} hold, before any addition. */
  default void parts(Part whole) {}

  /**
   * Hears, if there is no addition, why some were ruled out: a justification of a class that would
   * become unsatisfiable. Its {@link AxiomSet#newAxioms} are those that cannot be added together.
   */
  default void obstacle(AxiomSet justification) {}

  /** Hears a justification, a repair or an addition. Those of one entailment come together. */
  void found(AxiomSet set);

  /** Hears that the search for one entailment has ended. */
  default void answered(Answer answer) {}
}
