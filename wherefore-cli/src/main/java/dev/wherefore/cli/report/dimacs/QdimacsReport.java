package dev.wherefore.cli.report.dimacs;

import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.ValuationReport;
import dev.wherefore.format.QAllFile;
import dev.wherefore.logic.Formula;
import dev.wherefore.quantified.Valuation;
import java.util.List;

/** The {@code s} and {@code V} lines and the exit codes of QBF solvers. */
public final class QdimacsReport implements ValuationReport {
  private final Output out;
  private String counts = " 0 0";
  private List<Integer> literals = List.of();

  public QdimacsReport(Output out) {
    this.out = out;
  }

  @Override
  public void begin(QAllFile file) {
    counts = " " + file.variables() + " " + file.clauses();
  }

  @Override
  public void valuation(Valuation valuation, Formula names) {
    literals = valuation.literals();
  }

  @Override
  public int end(Summary summary) {
    Boolean holds = summary.answers().get("holds");
    out.printable("c " + summary.verdict());
    out.line("s cnf " + (holds == null ? -1 : holds ? 1 : 0) + counts);
    literals.forEach(literal -> out.line("V " + literal + " 0"));
    return holds == null ? 0 : holds ? 10 : 20;
  }
}
