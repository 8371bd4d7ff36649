package dev.wherefore.cli.report;

import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
import java.util.List;

/** Writes the justifications or repairs that are found in an ontology. */
public interface AxiomReport extends Report {
  /** Hears of the root causes before their justifications. */
  default void roots(List<Fault> faults) {}

  void axioms(AxiomSet set);

  /** Hears of the faults and the ranked axioms once the query has ended. */
  default void findings(Findings findings) {}
}
