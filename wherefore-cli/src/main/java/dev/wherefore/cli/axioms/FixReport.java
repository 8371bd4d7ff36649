package dev.wherefore.cli.axioms;

import dev.wherefore.owl.Axiom;
import java.math.BigDecimal;
import java.util.List;

/** Also writes the axioms to remove so that the faults are gone. */
public interface FixReport extends AxiomReport {
  void fix(List<Axiom> axioms, BigDecimal cost);
}
