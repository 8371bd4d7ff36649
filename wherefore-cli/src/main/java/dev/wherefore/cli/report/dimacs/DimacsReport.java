package dev.wherefore.cli.report.dimacs;

import dev.wherefore.cli.report.AssignmentReport;
import dev.wherefore.cli.report.ItemReport;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.Assignment;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code o}, {@code s} and {@code v} lines and the exit codes of the MaxSAT Evaluation. */
public final class DimacsReport implements ItemReport, AssignmentReport {
  private final Output out;
  private final boolean listing;

  /** An optimum's line, which must follow the {@code s} line. */
  private @Nullable String values;

  public DimacsReport(Output out, boolean listing) {
    this.out = out;
    this.listing = listing;
  }

  @Override
  public void improved(BigDecimal cost) {
    out.line("o " + cost.toPlainString());
  }

  @Override
  public void items(
      Kind kind,
      List<Item> items,
      BigDecimal cost,
      Optional<BigDecimal> probability,
      Formula formula) {
    StringBuilder line = ItemWords.numbers("v", items).append(" 0");
    if (listing) {
      out.line(line);
    } else {
      values = line.toString();
    }
  }

  @Override
  public void assignment(Assignment assignment, Formula formula) {
    values = "v " + ItemWords.bits(assignment);
  }

  @Override
  public int end(Summary summary) {
    out.printable("c " + summary.verdict());
    boolean complete = summary.status() == Status.COMPLETE;
    if (summary.count() == 0) {
      return complete ? answer("UNSATISFIABLE", 20) : answer("UNKNOWN", 0);
    }
    return complete && !listing ? answer("OPTIMUM FOUND", 30) : answer("SATISFIABLE", 10);
  }

  private int answer(String word, int exitCode) {
    out.line("s " + word);
    if (values != null) {
      out.line(values);
    }
    return exitCode;
  }
}
