package dev.wherefore.cli.report.dimacs;

import dev.wherefore.cli.report.ItemReport;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Satisfiability;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Status;
import dev.wherefore.model.ConstraintModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The {@code s} and {@code v} lines and the exit codes of MUS extractors. */
public final class SubsetDimacsReport implements ItemReport {
  private final Output out;

  /** The results that may rest on an assumed range wait for the {@code s} line. */
  private final List<StringBuilder> held = new ArrayList<>();

  private boolean answered;

  public SubsetDimacsReport(Output out) {
    this.out = out;
  }

  @Override
  public void items(
      Kind kind,
      List<Item> items,
      BigDecimal cost,
      Optional<BigDecimal> probability,
      Formula formula) {
    if (kind == Kind.MUS || !items.isEmpty()) {
      StringBuilder line = ItemWords.numbers("v", items).append(" 0");
      if (ConstraintModel.of(formula).filter(ConstraintModel::restsOnAssumedRanges).isPresent()) {
        held.add(line);
      } else {
        answer(Satisfiability.UNSATISFIABLE);
        out.line(line);
      }
    }
  }

  @Override
  public int end(Summary summary) {
    answer(summary.formula());
    held.forEach(out::line);
    if (summary.status() != Status.COMPLETE) {
      out.printable("c " + summary.verdict());
    }
    return switch (summary.formula()) {
      case UNSATISFIABLE -> 20;
      case SATISFIABLE -> 10;
      case UNKNOWN -> 0;
    };
  }

  private void answer(Satisfiability formula) {
    if (!answered) {
      answered = true;
      out.line("s " + formula);
    }
  }
}
