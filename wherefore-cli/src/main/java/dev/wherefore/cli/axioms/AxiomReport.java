package dev.wherefore.cli.axioms;

import dev.wherefore.cli.report.Report;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
import java.util.List;

/** Writes the justifications or repairs that are found in an ontology. */
public interface AxiomReport extends Report {
  /** Hears, before all else, that only what an older ontology lacks is reported. */
  default void onlyNew() {}

  /** Hears of the groups of equivalent classes before the justifications of their pairs. */
  default void equivalentClasses(List<List<Entity>> groups) {}

  /** Hears of the root causes before their justifications. */
  default void roots(List<Fault> faults) {}

  void axioms(AxiomSet set);

  /** Hears of the faults and the ranked axioms once the query has ended. */
  default void findings(Findings findings) {}
}
