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

  /** Hears a justification or a repair. Those of one entailment come together. */
  void found(AxiomSet set);

  /** Hears that the search for one entailment has ended. */
  default void answered(Answer answer) {}
}
