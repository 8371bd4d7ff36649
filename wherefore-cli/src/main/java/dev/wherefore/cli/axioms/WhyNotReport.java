package dev.wherefore.cli.axioms;

import dev.wherefore.cli.report.Report;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Part;
import java.math.BigDecimal;

/** Writes what is missing for an entailment, and what to add. */
public interface WhyNotReport extends Report {
  /** Hears what was asked, before all else. */
  default void question(Axiom question) {}

  void parts(Part whole);

  void addition(AxiomSet addition, BigDecimal cost);

  /** Writes why a class would be unsatisfiable with the new axioms of a justification. */
  void obstacle(AxiomSet justification);
}
