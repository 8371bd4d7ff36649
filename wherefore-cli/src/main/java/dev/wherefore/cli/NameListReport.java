package dev.wherefore.cli;

import dev.wherefore.owl.Fault;
import java.util.List;

/** The unsatisfiable classes alone, as sorted CURIEs. */
final class NameListReport extends AxiomTextReport {

  private final Output out;

  NameListReport(Output out) {
    super(out);
    this.out = out;
  }

  void names(List<Fault> faults) {
    faults.stream().map(fault -> fault.entity().curie()).sorted().forEach(out::line);
  }

  @Override
  public int end(Summary summary) {
    return ExitCode.of(summary.status());
  }
}
