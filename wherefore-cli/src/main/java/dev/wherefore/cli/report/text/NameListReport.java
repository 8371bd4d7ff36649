package dev.wherefore.cli.report.text;

import dev.wherefore.cli.axioms.AxiomReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Findings;

/** The unsatisfiable classes alone, as sorted CURIEs. */
public final class NameListReport implements AxiomReport {

  private final Output out;

  public NameListReport(Output out) {

    this.out = out;
  }

  @Override
  public void axioms(AxiomSet set) {}

  @Override
  public void findings(Findings findings) {
    findings.faults().stream()
        .map(fault -> fault.entity().curie())
        .sorted()
        .forEach(out::printable);
  }

  @Override
  public int end(Summary summary) {
    return ExitCode.of(summary.status());
  }
}
