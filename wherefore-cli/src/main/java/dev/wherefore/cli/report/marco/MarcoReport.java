package dev.wherefore.cli.report.marco;

import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.ItemReport;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** MARCO's lines: {@code U} for a conflict and {@code C} for a repair. It has no summary. */
public final class MarcoReport implements ItemReport {
  private final Output out;

  public MarcoReport(Output out) {
    this.out = out;
  }

  @Override
  public void items(
      Kind kind,
      List<Item> items,
      BigDecimal cost,
      Optional<BigDecimal> probability,
      Formula formula) {
    out.line(ItemWords.numbers(kind == Kind.MUS ? "U" : "C", items));
  }

  @Override
  public int end(Summary summary) {
    return ExitCode.of(summary.status());
  }
}
